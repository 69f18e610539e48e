; From a translated term back to a form that a person would write.

(defconst lockstep::*variadic-macros*
  '((binary-+ . +) (binary-* . *) (binary-append . append)
    (binary-logand . logand) (binary-logior . logior) (binary-logxor . logxor)))

; (OPERATOR FIRST REST), with REST spliced in when it is a call of OPERATOR too.
(defun lockstep::splice-call (operator first rest)
  (declare (xargs :mode :program))
  (if (ffn-symb-p rest operator)
      (list* operator first (cdr rest))
    (list operator first rest)))

(mutual-recursion
  (defun untranslate (term iff-flg wrld)
    (declare (xargs :mode :program))
    (case-match term
      (('quote x) (maybe-kwote x))
      (('if a b ''nil) (lockstep::splice-call 'and (untranslate a t wrld) (untranslate b iff-flg wrld)))
      (('if a b c)
       (if (or (equal a b) (and iff-flg (equal b *t*)))
           (lockstep::splice-call 'or (untranslate a iff-flg wrld) (untranslate c iff-flg wrld))
         (list 'if (untranslate a t wrld) (untranslate b iff-flg wrld) (untranslate c iff-flg wrld))))
      (('not ('< a b)) (list '<= (untranslate b nil wrld) (untranslate a nil wrld)))
      (('not a) (list 'not (untranslate a t wrld)))
      (('implies a b) (list 'implies (untranslate a t wrld) (untranslate b t wrld)))
      (('unary-- a) (list '- (untranslate a nil wrld)))
      (('unary-/ a) (list '/ (untranslate a nil wrld)))
      (('cons a b)
       (let ((head (untranslate a nil wrld))
             (tail (untranslate b nil wrld)))
         (cond ((null tail) (list 'list head))
               ((ffn-symb-p tail 'list) (list* 'list head (cdr tail)))
               (t (list 'cons head tail)))))
      ((('lambda vars body) . args)
       `(let ,(lockstep::changed-bindings vars (untranslate-lst args nil wrld))
          ,(untranslate body iff-flg wrld)))
      ((fn . args)
       (let ((macro (cdr (assoc-equal fn lockstep::*variadic-macros*)))
             (args (untranslate-lst args nil wrld)))
         (if macro (lockstep::splice-call macro (car args) (cadr args)) (cons fn args))))
      (& term)))
  (defun untranslate-lst (lst iff-flg wrld)
    (declare (xargs :mode :program))
    (and lst (cons (untranslate (car lst) iff-flg wrld) (untranslate-lst (cdr lst) iff-flg wrld)))))

(defun lockstep::changed-bindings (vars forms)
  (declare (xargs :mode :program))
  (cond ((atom vars) nil)
        ((equal (car vars) (car forms)) (lockstep::changed-bindings (cdr vars) (cdr forms)))
        (t (cons (list (car vars) (car forms)) (lockstep::changed-bindings (cdr vars) (cdr forms))))))

(defmacro untranslate* (term iff-flg wrld)
  `(untranslate ,term ,iff-flg ,wrld))

(defmacro untranslate*-lst (lst iff-flg wrld)
  `(untranslate-lst ,lst ,iff-flg ,wrld))

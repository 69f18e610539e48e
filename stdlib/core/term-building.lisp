; Building translated terms: calls, substitutions and propositional combinations.

; A call of FN, computed at once if FN is a common primitive and the arguments are constants within its guard.
(defun cons-term (fn args)
  (declare (xargs :guard (pseudo-term-listp args)))
  (if (quote-listp args)
      (let ((x (unquote (car args)))
            (y (unquote (cadr args)))
            (call (cons fn args)))
        (case fn
          (if (kwote (if x y (unquote (caddr args)))))
          (not (kwote (not x)))
          (cons (kwote (cons x y)))
          (car (if (listp x) (kwote (car x)) call))
          (cdr (if (listp x) (kwote (cdr x)) call))
          (equal (kwote (equal x y)))
          (consp (kwote (consp x)))
          (acl2-numberp (kwote (acl2-numberp x)))
          (rationalp (kwote (rationalp x)))
          (integerp (kwote (integerp x)))
          (complex-rationalp (kwote (complex-rationalp x)))
          (characterp (kwote (characterp x)))
          (stringp (kwote (stringp x)))
          (symbolp (kwote (symbolp x)))
          (binary-+ (if (and (acl2-numberp x) (acl2-numberp y)) (kwote (+ x y)) call))
          (binary-* (if (and (acl2-numberp x) (acl2-numberp y)) (kwote (* x y)) call))
          (unary-- (if (acl2-numberp x) (kwote (- x)) call))
          (unary-/ (if (equal (fix x) 0) call (kwote (/ x))))
          (< (if (and (rationalp x) (rationalp y)) (kwote (< x y)) call))
          (otherwise call)))
    (cons fn args)))

(defmacro cons-term* (fn &rest args)
  `(cons-term ,fn (list . ,args)))

(mutual-recursion
  (defun sublis-var (alist form)
    (declare (xargs :guard (and (symbol-alistp alist) (pseudo-term-listp (strip-cdrs alist)) (pseudo-termp form))))
    (cond ((atom form) (let ((binding (assoc-equal form alist))) (if binding (cdr binding) form)))
          ((quotep form) form)
          (t (cons-term (car form) (sublis-var-lst alist (cdr form))))))
  (defun sublis-var-lst (alist l)
    (declare (xargs :guard (and (symbol-alistp alist) (pseudo-term-listp (strip-cdrs alist)) (pseudo-term-listp l))))
    (if (consp l) (cons (sublis-var alist (car l)) (sublis-var-lst alist (cdr l))) l)))

(defun subcor-var (vars terms form)
  (declare (xargs :guard (and (symbol-listp vars)
                              (pseudo-term-listp terms)
                              (equal (length vars) (length terms))
                              (pseudo-termp form))))
  (sublis-var (pairlis$ vars terms) form))

(defun subst-var (new old form)
  (declare (xargs :guard (and (pseudo-termp new) (atom old) (pseudo-termp form))))
  (sublis-var (and (symbolp old) (list (cons old new))) form))

; Replaces whole subterms, outside the bodies of lambdas.
(mutual-recursion
  (defun sublis-expr (alist term)
    (declare (xargs :mode :program))
    (cond ((assoc-equal term alist) (cdr (assoc-equal term alist)))
          ((or (atom term) (quotep term)) term)
          (t (cons-term (car term) (sublis-expr-lst alist (cdr term))))))
  (defun sublis-expr-lst (alist lst)
    (declare (xargs :mode :program))
    (and lst (cons (sublis-expr alist (car lst)) (sublis-expr-lst alist (cdr lst))))))

(mutual-recursion
  (defun sublis-fn-simple (alist term)
    (declare (xargs :mode :program))
    (if (or (atom term) (quotep term))
        term
      (let ((fn (car term)))
        (cons-term (if (consp fn)
                       (make-lambda (lambda-formals fn) (sublis-fn-simple alist (lambda-body fn)))
                     (or (cdr (assoc-equal fn alist)) fn))
                   (sublis-fn-lst-simple alist (cdr term))))))
  (defun sublis-fn-lst-simple (alist termlist)
    (declare (xargs :mode :program))
    (and termlist (cons (sublis-fn-simple alist (car termlist)) (sublis-fn-lst-simple alist (cdr termlist))))))

(mutual-recursion
  (defun remove-lambdas (term)
    (declare (xargs :guard (pseudo-termp term)))
    (if (or (atom term) (quotep term))
        term
      (let ((args (lockstep::remove-lambdas-each (cdr term))))
        (cond ((consp (car term))
               (subcor-var (lambda-formals (car term)) args (remove-lambdas (lambda-body (car term)))))
              ((equal args (cdr term)) term)
              (t (cons-term (car term) args))))))
  (defun lockstep::remove-lambdas-each (terms)
    (declare (xargs :guard (pseudo-term-listp terms)))
    (and (consp terms) (cons (remove-lambdas (car terms)) (lockstep::remove-lambdas-each (cdr terms))))))

(defun make-mv-nths (args call i)
  (declare (xargs :guard (and (true-listp args) (integerp i))))
  (and (consp args) (cons `(,(car args) (mv-nth ,i ,call)) (make-mv-nths (cdr args) call (+ 1 i)))))

; Binds just the variables of BODY: those of FORMALS to their ACTUALS, and the others to themselves.
(defun make-lambda-application (formals body actuals)
  (declare (xargs :guard (and (symbol-listp formals)
                              (pseudo-termp body)
                              (true-listp actuals)
                              (eql (length formals) (length actuals)))))
  (let* ((vars (all-vars body))
         (free (set-difference-equal vars formals)))
    (if (or (null vars) (equal formals actuals))
        body
      `((lambda ,(append (intersection-equal formals vars) free) ,body)
        . ,(append (collect-by-position vars formals actuals) free)))))

(defun collect-by-position (sub-domain full-domain full-range)
  (declare (xargs :guard (and (symbol-listp full-domain)
                              (true-listp sub-domain)
                              (true-listp full-range)
                              (eql (length full-domain) (length full-range)))))
  (and (consp full-domain)
       (append (and (member-equal (car full-domain) sub-domain) (list (car full-range)))
               (collect-by-position sub-domain (cdr full-domain) (cdr full-range)))))

(defun dumb-negate-lit (term)
  (declare (xargs :guard (pseudo-termp term)))
  (cond ((quotep term) (if (equal term *nil*) *t* *nil*))
        ((ffn-symb-p term 'not) (fargn term 1))
        ((and (ffn-symb-p term 'equal) (equal (fargn term 2) *nil*)) (fargn term 1))
        ((and (ffn-symb-p term 'equal) (equal (fargn term 1) *nil*)) (fargn term 2))
        (t (list 'not term))))

(defun dumb-negate-lit-lst (lst)
  (declare (xargs :mode :program))
  (and (consp lst) (cons (dumb-negate-lit (car lst)) (dumb-negate-lit-lst (cdr lst)))))

(defun conjoin2 (t1 t2)
  (cond ((or (equal t1 *nil*) (equal t2 *nil*)) *nil*)
        ((equal t1 *t*) t2)
        ((equal t2 *t*) t1)
        (t (list 'if t1 t2 *nil*))))

(defun conjoin (l)
  (declare (xargs :guard (true-listp l)))
  (if (consp l) (conjoin2 (car l) (conjoin (cdr l))) *t*))

(defun disjoin2 (t1 t2)
  (cond ((or (equal t1 *t*) (equal t2 *t*)) *t*)
        ((equal t1 *nil*) t2)
        ((equal t2 *nil*) t1)
        (t (list 'if t1 *t* t2))))

(defun disjoin (lst)
  (declare (xargs :guard (true-listp lst)))
  (if (consp lst) (disjoin2 (car lst) (disjoin (cdr lst))) *nil*))

(defun disjoin-lst (clause-list)
  (declare (xargs :guard (true-list-listp clause-list)))
  (if (consp clause-list) (cons (disjoin (car clause-list)) (disjoin-lst (cdr clause-list))) nil))

(defun conjoin-clauses (clause-list)
  (declare (xargs :guard (true-list-listp clause-list)))
  (conjoin (disjoin-lst clause-list)))

(defun clauses-result (tuple)
  (declare (xargs :guard (true-listp tuple)))
  (if (car tuple) '(nil) (cadr tuple)))

(defun implicate (t1 t2)
  (declare (xargs :guard (and (pseudo-termp t1) (pseudo-termp t2))))
  (cond ((equal t1 *t*) t2)
        ((or (equal t1 *nil*) (equal t2 *t*)) *t*)
        ((equal t2 *nil*) (dumb-negate-lit t1))
        (t (list 'implies t1 t2))))

(defun flatten-ands-in-lit (term)
  (declare (xargs :guard (pseudo-termp term)))
  (case-match term
    (''t nil)
    (('if test then ''nil) (append (flatten-ands-in-lit test) (flatten-ands-in-lit then)))
    (('if test ''nil else) (cons (dumb-negate-lit test) (flatten-ands-in-lit else)))
    (& (list term))))

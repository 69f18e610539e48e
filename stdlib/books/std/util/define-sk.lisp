; define-sk: defun-sk with the extended formals and the options of define.
(in-package "STD")
(include-book "define")
(program)

(defconst *defun-sk-options* '(:constrain :quant-ok :rewrite :skolem-name :strengthen :thm-name))

; The same value as implies, but the conclusion's guards may rely on the hypothesis.
(defun lazy-implications (form)
  (cond ((or (atom form) (eq (car form) 'quote)) form)
        ((and (eq (car form) 'implies) (tuplep 3 form))
         `(if ,(lazy-implications (cadr form)) (if ,(lazy-implications (caddr form)) t nil) t))
        (t (cons (lazy-implications (car form)) (lazy-implications (cdr form))))))

(defun define-sk-fn (name args world)
  (b* (((defguts guts) (parse-define name args (list* :implies :classicalp *defun-sk-options*) world))
       (options guts.kwd-alist)
       ((mv main &) (split-/// name args))
       (parts (xdoc::throw-away-keyword-parts main))
       (body (if (eq (getarg :implies :smart options) :dumb) (car (last parts)) (lazy-implications (car (last parts)))))
       (plain (define-defun name guts.name-fn guts.formals (butlast (cdr parts) 1) body
                `((:no-function . t) (:verify-guards) (:non-executable) ,@options) world)))
    `(defsection ,name
       ,@(getarg :prepwork nil options)
       ,@(and guts.macro (list guts.macro))
       ,(with-leniency options
                       `(defun-sk ,guts.name-fn ,(caddr plain)
                          (declare ,@(cdr (cadddr plain)) (xargs ,@(select-options '(:guard) options) :verify-guards nil))
                          ,@(butlast (cdr parts) 1)
                          ,body
                          ,@(select-options *defun-sk-options* options)))
       ,@(record-events guts)
       (set-define-current-function ,name)
       ,@(returns-events guts)
       ,@(and (getarg :verify-guards t options) `((verify-guards ,guts.name-fn)))
       ,@guts.rest-events
       ,@(and (not (member-eq (getarg :enabled nil options) '(t :all :fn)))
              `((in-theory (disable ,guts.name-fn)))))))

(defmacro define-sk (name &rest args)
  `(make-event (define-sk-fn ',name ',args (w state))))

; The variants of DEFUN, DEFMACRO and DEFTHM.

(defmacro defund (&rest def)
  `(progn (defun . ,def)
          (in-theory (disable ,(car def)))
          (value-triple ',(car def))))

(defmacro defthmd (name term &rest rst)
  `(progn (defthm ,name ,term . ,rst)
          (in-theory (disable ,name))
          (value-triple ',name)))

(defmacro defn (f a &rest r)
  `(defun ,f ,a (declare (xargs :guard t)) . ,r))

(defmacro defnd (f a &rest r)
  `(defund ,f ,a (declare (xargs :guard t)) . ,r))

(defmacro defun-nx (name formals &rest rest)
  `(defun ,name ,formals (declare (xargs :non-executable t :mode :logic)) . ,rest))

(defmacro defund-nx (name formals &rest rest)
  `(defund ,name ,formals (declare (xargs :non-executable t :mode :logic)) . ,rest))

(defmacro defuns (&rest def-lst)
  `(mutual-recursion . ,(pairlis-x1 'defun def-lst)))

; NAME becomes a macro for the function NAME followed by SUFFIX. The compiler decides for itself what to inline.
(defun lockstep::define-behind-macro (definer suffix name formals rest)
  (declare (xargs :mode :program))
  (if (and (symbolp name) (symbol-listp formals))
      (let ((fn (add-suffix name suffix)))
        `(progn (defmacro ,name ,formals (list ',fn . ,formals))
                (add-macro-fn ,name ,fn)
                (,definer ,fn ,formals . ,rest)))
    (lockstep::signal-error "a definition needs a symbol for its name and a list of symbols for its formals")))

(defmacro defun-inline (name formals &rest lst)
  (lockstep::define-behind-macro 'defun "$INLINE" name formals lst))

(defmacro defund-inline (name formals &rest lst)
  (lockstep::define-behind-macro 'defund "$INLINE" name formals lst))

(defmacro defun-notinline (name formals &rest lst)
  (lockstep::define-behind-macro 'defun "$NOTINLINE" name formals lst))

(defmacro defund-notinline (name formals &rest lst)
  (lockstep::define-behind-macro 'defund "$NOTINLINE" name formals lst))

; Drops documentation strings from declarations followed by a body.
(defun lockstep::without-documentation (forms)
  (cond ((or (atom forms) (atom (cdr forms))) forms)
        ((stringp (car forms)) (lockstep::without-documentation (cdr forms)))
        (t (cons (car forms) (lockstep::without-documentation (cdr forms))))))

(defmacro defabbrev (fn args &rest body)
  (declare (xargs :guard (and (symbolp fn) (arglistp args) (consp body))))
  `(defmacro ,fn ,args
     (list* 'let (lockstep::bind-each ',args (list . ,args)) ',(lockstep::without-documentation body))))

(defmacro add-macro-alias (macro-name fn-name)
  `(table macro-aliases-table ',macro-name ',fn-name))

(defmacro remove-macro-alias (macro-name)
  `(table macro-aliases-table nil (remove1-assoc-equal ',macro-name (table-alist 'macro-aliases-table world)) :clear))

(defmacro add-macro-fn (macro macro-fn &optional right-associate-p)
  (declare (ignore right-associate-p))
  `(add-macro-alias ,macro ,macro-fn))

(defmacro add-binop (macro macro-fn)
  `(add-macro-alias ,macro ,macro-fn))

(defmacro verify-guards+ (name &rest rest)
  `(make-event (list* 'verify-guards (deref-macro-name ',name (macro-aliases (w state))) ',rest)))

(defmacro assert-event (assertion &key event on-skip-proofs msg (safe-mode ':same) (stobjs-out 'nil)
                                  (ctx ''assert-event))
  (declare (ignore safe-mode ctx))
  (let ((check `(value-triple ,assertion
                              :check ,(or msg t)
                              ,@(and on-skip-proofs `(:on-skip-proofs ,on-skip-proofs))
                              ,@(and stobjs-out `(:stobjs-out ,stobjs-out)))))
    (if event `(progn ,check ,event) check)))

; A theorem that leaves no name behind.
(defmacro thm (term &key hints otf-flg)
  (declare (ignore otf-flg))
  `(encapsulate ()
     (local (defthm lockstep::thm ,term :rule-classes nil :hints ,hints))))

(defmacro deftheory-static (name theory)
  `(deftheory ,name ,theory))

(defmacro defthy (name &rest args)
  `(deftheory ,name . ,args))

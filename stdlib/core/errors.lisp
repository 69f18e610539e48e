; Hard errors, which abort evaluation, and soft errors, which are returned as (MV FLAG VALUE STATE).

(defun make-fmt-bindings (chars forms)
  (declare (xargs :guard (and (true-listp chars) (true-listp forms) (<= (length forms) (length chars)))))
  (if (consp forms)
      `(cons (cons ,(car chars) ,(car forms)) ,(make-fmt-bindings (cdr chars) (cdr forms)))
    nil))

(defun lockstep::numbered-bindings (forms)
  (declare (xargs :guard (true-listp forms)))
  (if (< 10 (len forms))
      (lockstep::signal-error "a format string takes at most ten arguments")
    (make-fmt-bindings *base-10-chars* forms)))

(defmacro msg (str &rest args)
  `(cons ,str ,(lockstep::numbered-bindings args)))

(defun msgp (x)
  (or (stringp x)
      (and (consp x) (stringp (car x)) (character-alistp (cdr x)))))

; The events that ACL2 names in the context of an error as "( DEFUN F ...)".
(defconst *fmt-ctx-spacers*
  '(defun mutual-recursion defuns defthm defaxiom defconst defstobj defabsstobj defpkg deflabel deftheory defchoose
    verify-guards verify-termination defmacro in-theory in-arithmetic-theory regenerate-tau-database push-untouchable
    remove-untouchable reset-prehistory disable-ubt set-body table encapsulate include-book))

(defun ctxp (x)
  (or (symbolp x)
      (and (consp x) (symbolp (car x)))
      (msgp x)))

(defun lockstep::error-text (ctx str alist)
  (lockstep::format-text "~@0~@1"
                         (list (cons #\0 (cond ((null ctx) "")
                                               ((msgp ctx) (msg "in ~@0: " ctx))
                                               (t (msg "in ~x0: " ctx))))
                               (cons #\1 (cons str alist)))
                         nil nil))

(defun hard-error (ctx str alist)
  (prog2$ (lockstep::signal-error (lockstep::error-text ctx str alist))
          nil))

; The guard never holds, so verifying a caller's guards shows that the call is never reached.
(defun illegal (ctx str alist)
  (declare (xargs :guard (hard-error ctx str alist)))
  (hard-error ctx str alist))

(defun throw-nonexec-error (fn actuals)
  (declare (ignore actuals))
  (hard-error nil "~x0 is non-executable, so it cannot be run." (list (cons #\0 fn))))

(defun error1 (ctx summary str alist state)
  (declare (xargs :mode :program :stobjs state)
           (ignore summary))
  (prog2$ (lockstep::note-error (lockstep::error-text ctx str alist))
          (mv t nil state)))

(defun silent-error (state)
  (declare (xargs :stobjs state))
  (mv t nil state))

; Severities are compared by name, so that they work from any package.
(defmacro er (severity context str &rest str-args)
  (let ((name (and (symbolp severity) (symbol-name severity)))
        (alist (lockstep::numbered-bindings str-args)))
    (cond ((member-equal name '("HARD?" "HARD?!")) `(hard-error ,context ,str ,alist))
          ((member-equal name '("HARD" "HARD!")) `(illegal ,context ,str ,alist))
          ((member-equal name '("SOFT" "VERY-SOFT")) `(error1 ,context nil ,str ,alist state))
          (t (lockstep::signal-error "the severity of ER must be HARD, HARD?, HARD!, HARD?! or SOFT")))))

(defmacro er-soft (context summary str &rest str-args)
  `(error1 ,context ,summary ,str ,(lockstep::numbered-bindings str-args) state))

(defmacro assert$ (test form)
  `(prog2$ (or ,test (er hard 'assert$ "Assertion failed: ~x0" ',test))
           ,form))

(defmacro assert* (test form)
  `(and (mbt* ,test) ,form))

(defmacro value (x)
  `(mv nil ,x state))

(defun lockstep::expand-er-progn (forms)
  (cond ((atom forms) '(value nil))
        ((atom (cdr forms)) (car forms))
        (t `(mv-let (lockstep::failed lockstep::result state) ,(car forms)
              (if lockstep::failed
                  (mv lockstep::failed lockstep::result state)
                ,(lockstep::expand-er-progn (cdr forms)))))))

(defmacro er-progn (&rest lst)
  (lockstep::expand-er-progn lst))

; Each form of BINDINGS gives a flag, a value, and new values for the variables THREADED.
(defun lockstep::bind-until-error (bindings body threaded)
  (declare (xargs :guard (symbol-doublet-listp bindings)))
  (if (consp bindings)
      (let ((results `(lockstep::failed ,(caar bindings) . ,threaded)))
        `(mv-let ,results ,(cadar bindings)
           (if lockstep::failed
               (mv . ,results)
             ,(lockstep::bind-until-error (cdr bindings) body threaded))))
    body))

(defmacro er-let* (alist body)
  (declare (xargs :guard (symbol-doublet-listp alist)))
  (lockstep::bind-until-error alist body '(state)))

; A context-message pair is (MV CONTEXT MESSAGE) for an error and (MV NIL VALUE) otherwise.
(defmacro value-cmp (x)
  `(mv nil ,x))

(defmacro er-cmp (ctx str &rest args)
  `(mv ,ctx (msg ,str . ,args)))

(defmacro er-let*-cmp (alist body)
  (declare (xargs :guard (symbol-doublet-listp alist)))
  (lockstep::bind-until-error alist body nil))

(defmacro er-progn-cmp (&rest lst)
  (declare (xargs :guard (consp lst)))
  (if (cdr lst)
      `(er-let*-cmp ((lockstep::result ,(car lst))) (er-progn-cmp . ,(cdr lst)))
    (car lst)))

(defmacro cmp-to-error-triple (form)
  `(mv-let (lockstep::failed lockstep::result) ,form
     (cond ((not lockstep::failed) (value lockstep::result))
           (lockstep::result (er soft lockstep::failed "~@0" lockstep::result))
           (t (silent-error state)))))

; Like a context-message pair, with the variable BINDINGS as a third value.
(defmacro trans-value (x &optional (bindings 'bindings))
  `(mv nil ,x ,bindings))

(defmacro trans-er (&rest args)
  `(mv ,(car args) (msg . ,(cdr args)) bindings))

(defmacro trans-er-let* (alist body)
  (declare (xargs :guard (symbol-doublet-listp alist)))
  (lockstep::bind-until-error alist body '(bindings)))

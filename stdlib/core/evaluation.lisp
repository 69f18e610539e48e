; Translating and evaluating forms that were computed at run time, as event generators do.

; OUTCOME comes from the host: (LIST RESULT), or a message.
(defun lockstep::outcome-to-pair (outcome ctx)
  (declare (xargs :mode :program))
  (if (consp outcome)
      (value-cmp (car outcome))
    (er-cmp (or ctx t) "~S0" outcome)))

(defun lockstep::outcome-to-triple (outcome ctx state)
  (declare (xargs :mode :program :stobjs state))
  (if (consp outcome)
      (value (car outcome))
    (er soft ctx "~S0" outcome)))

; The value is (STOBJS-OUT . VALUES).
(defun trans-eval (form ctx state aok)
  (declare (xargs :mode :program :stobjs state)
           (ignore aok))
  (lockstep::outcome-to-triple (lockstep::evaluate form) ctx state))

(defun trans-eval-no-warning (form ctx state aok)
  (declare (xargs :mode :program :stobjs state))
  (trans-eval form ctx state aok))

(defun trans-eval-default-warning (form ctx state aok)
  (declare (xargs :mode :program :stobjs state))
  (trans-eval form ctx state aok))

; Translates X as the formula of a theorem would be.
(defun translate (x stobjs-out logic-modep known-stobjs ctx w state)
  (declare (xargs :mode :program :stobjs state)
           (ignore stobjs-out logic-modep known-stobjs w))
  (lockstep::outcome-to-triple (lockstep::translate x) ctx state))

(defun translate-cmp (x stobjs-out logic-modep known-stobjs ctx w state-vars)
  (declare (xargs :mode :program)
           (ignore stobjs-out logic-modep known-stobjs w state-vars))
  (lockstep::outcome-to-pair (lockstep::translate x) ctx))

; What ACL2 passes in this record, the host already knows.
(defmacro default-state-vars (state-p)
  (declare (ignore state-p))
  nil)

(defun macroexpand1 (x ctx state)
  (declare (xargs :mode :program :stobjs state))
  (lockstep::outcome-to-triple (lockstep::expand-once x) ctx state))

(defun macroexpand1-cmp (x ctx wrld state-vars)
  (declare (xargs :mode :program)
           (ignore wrld state-vars))
  (lockstep::outcome-to-pair (lockstep::expand-once x) ctx))

(defmacro trans (form)
  `(translate ',form t nil t 'trans (w state) state))

(defmacro trans1 (form)
  `(macroexpand1 ',form 'trans1 state))

; Gives (MV ERROR VALUE).
(defun lockstep::evaluate-under (form alist)
  (declare (xargs :mode :program))
  (let* ((vars (remove-duplicates-equal (strip-cars alist)))
         (outcome (lockstep::evaluate `(let ,(listlis vars (kwote-lst (lockstep::lookup-each vars alist)))
                                         (declare (ignorable . ,vars))
                                         ,form))))
    (if (consp outcome)
        (mv nil (cdr (car outcome)))
      (mv t (msg "~S0" outcome)))))

(defun lockstep::lookup-each (keys alist)
  (declare (xargs :mode :program))
  (and keys (cons (cdr (assoc-equal (car keys) alist)) (lockstep::lookup-each (cdr keys) alist))))

; The value is (TERM . VALUE).
(defun simple-translate-and-eval (x alist ok-stobj-names msg ctx wrld state aok)
  (declare (xargs :mode :program :stobjs state)
           (ignore ok-stobj-names msg aok))
  (er-let* ((term (translate x '(nil) nil t ctx wrld state)))
    (mv-let (failed result) (lockstep::evaluate-under x alist)
      (if failed
          (er soft ctx "~@0" result)
        (value (cons term result))))))

; Gives (MV ERROR VALUE), with several values in a list.
(defun magic-ev-fncall (x1 x2 state x4 x5)
  (declare (xargs :stobjs state)
           (ignorable state x4 x5))
  (let ((outcome (if (and (symbolp x1) (true-listp x2) (function-symbolp x1 (w state)))
                     (lockstep::evaluate (cons x1 (kwote-lst x2)))
                   "MAGIC-EV-FNCALL takes the name of a function and a list of values.")))
    (if (and (consp outcome) (consp (car outcome)))
        (mv nil (cdr (car outcome)))
      (mv t (msg "~S0" outcome)))))

; Runs FORM as the body of a function, where WITH-LOCAL-STOBJ and STOBJ-LET are allowed, and prints its value.
(defmacro top-level (form &rest declares)
  `(make-event
    (er-progn (defun lockstep::top-level (state)
                (declare (xargs :mode :program :stobjs state) (ignorable state))
                ,@declares
                ,form)
              (er-let* ((result (trans-eval '(lockstep::top-level state) 'top-level state t)))
                (let ((triple-p (equal (car result) '(nil nil state))))
                  (if (and triple-p (cadr result))
                      (silent-error state)
                    (prog2$ (cw "~y0" (if triple-p (caddr result) (cdr result)))
                            (value '(value-triple :invisible)))))))))

; Forms that mark a term for the prover or for a reader and leave its value alone.

(defun force (x)
  x)

(defun case-split (x)
  x)

(defun hide (x)
  x)

(defun double-rewrite (x)
  x)

(defun rewrite-equiv (x)
  x)

(defun synp (vars form term)
  (declare (ignore vars form term))
  t)

(defun extra-info (x y)
  (declare (ignore x y))
  t)

(defmacro syntaxp (form)
  `(synp 'nil '(syntaxp ,form) '(and ,form t)))

(defmacro bind-free (form &optional (vars 'nil))
  `(synp ',(or vars t) '(bind-free ,form . ,(and vars (list vars))) ',form))

(defmacro comment (x y)
  (declare (ignore x))
  y)

; Whether FORM mentions one of VARS is decided on its translation, and only if it holds such a symbol at all.
(defmacro check-vars-not-free (vars form)
  (declare (xargs :guard (symbol-listp vars)))
  (let* ((outcome (and (lockstep::mentions-any-p vars form) (lockstep::translate form)))
         (captured (and (consp outcome) (intersection-equal vars (all-vars (car outcome))))))
    (if captured
        (er hard? 'check-vars-not-free "~&0 may not occur free in ~x1." captured form)
      form)))

(defun lockstep::mentions-any-p (symbols tree)
  (declare (xargs :guard (true-listp symbols)))
  (if (consp tree)
      (or (lockstep::mentions-any-p symbols (car tree)) (lockstep::mentions-any-p symbols (cdr tree)))
    (member-equal tree symbols)))

(defconst *default-step-limit* (fixnum-bound))

(defmacro with-prover-step-limit (limit form &optional (actual-form 'nil actual-form-p))
  (declare (ignore limit))
  (if actual-form-p actual-form form))

(defmacro with-prover-step-limit! (limit form &optional no-change-flg)
  (declare (ignore limit no-change-flg))
  form)

(defmacro with-prover-time-limit (time form)
  (declare (ignore time))
  form)

(defmacro with-output! (&rest args)
  `(with-output . ,args))

(defmacro without-evisc (form)
  form)

; Events that check how another form ends, and keep nothing that it defined.
; Like ACL2 with a certified book, they check nothing while a book is being included.
(in-package "ACL2")
(include-book "../../xdoc/top")

(defmacro check-unless-including (form)
  `(make-event (if (eq (ld-skip-proofsp state) 'include-book)
                   (value '(value-triple t))
                 (er-progn ,form (value '(value-triple t))))))

(defun count-of-unproved-claims (state)
  (declare (xargs :mode :program :stobjs state))
  (if (f-boundp-global 'unproved-claims-so-far state) (@ unproved-claims-so-far) 0))

; ACL2 refuses a claim that it cannot prove, so admitting one without proof counts as failing.
(defun form-fails-p (form state)
  (declare (xargs :mode :program :stobjs state))
  (let ((unproved (count-of-unproved-claims state)))
    (mv-let (erp result state) (trans-eval form 'must-fail state t)
      (cond (erp (value t))
            ((equal (car result) '(nil nil state))
             (value (or (cadr result) (< unproved (count-of-unproved-claims state)))))
            (t (er soft 'must-fail "~x0 is neither an event nor a form that gives an error triple." form))))))

(defmacro must-fail (form &key (expected ':soft) with-output-off check-expansion)
  (declare (xargs :guard (member-eq expected '(:soft :hard :any)))
           (ignore expected with-output-off check-expansion))
  `(check-unless-including
    (er-let* ((failed (form-fails-p ',form state)))
      (if failed (value nil) (er soft 'must-fail "~x0 was to fail, but it succeeded." ',form)))))

(defmacro must-succeed (form &key with-output-off check-expansion)
  (declare (ignore with-output-off check-expansion))
  `(check-unless-including ,form))

(defmacro must-succeed* (&rest args)
  `(must-succeed (progn ,@(xdoc::throw-away-keyword-parts args))))

(defmacro must-eval-to (form expected &key ld-skip-proofsp with-output-off check-expansion)
  (declare (ignore ld-skip-proofsp with-output-off check-expansion))
  `(check-unless-including
    (er-let* ((value-of-form ,form))
      (if (equal value-of-form ,expected)
          (value nil)
        (er soft 'must-eval-to "~x0 gave ~x1, not ~x2." ',form value-of-form ,expected)))))

(defmacro must-be-redundant (&rest forms)
  `(encapsulate () (set-enforce-redundancy t) ,@forms))

(defmacro must-eval-to-t (form &rest options) `(must-eval-to ,form t ,@options))
(defmacro must-fail-local (&rest args) `(local (must-fail ,@args)))
(defmacro must-fail-with-error (form &rest options) `(must-fail ,form :expected :any ,@options))
(defmacro must-fail-with-hard-error (form &rest options) `(must-fail ,form :expected :hard ,@options))
(defmacro must-fail-with-soft-error (form &rest options) `(must-fail ,form :expected :soft ,@options))
(defmacro must-prove (&rest args) `(must-succeed (thm ,@args)))
(defmacro must-not-prove (&rest args) `(must-fail (thm ,@args)))

(defmacro ensure-error (&rest args) `(must-fail-with-error ,@args))
(defmacro ensure-hard-error (&rest args) `(must-fail-with-hard-error ,@args))
(defmacro ensure-soft-error (&rest args) `(must-fail-with-soft-error ,@args))
(defmacro thm? (&rest args) `(must-prove ,@args))
(defmacro not-thm? (&rest args) `(must-not-prove ,@args))

; Fixing functions and small recognizers.
(in-package "ACL2")
(include-book "../../xdoc/top")

(defun-inline bfix (b)
  (declare (xargs :guard t))
  (if (eql b 1) 1 0))

; The fixers whose names start with l cost nothing where guards are verified.
(defmacro lbfix (x)
  `(mbe :logic (bfix ,x) :exec ,x))

(defun-inline lnfix (x)
  (declare (xargs :guard (natp x)))
  (mbe :logic (nfix x) :exec x))

(defun-inline lifix (x)
  (declare (xargs :guard (integerp x)))
  (mbe :logic (ifix x) :exec x))

(defmacro define-optional-recognizer (name recognizer)
  `(defun-inline ,name (x)
     (declare (xargs :guard t))
     (or (null x) (,recognizer x))))

(define-optional-recognizer maybe-bitp bitp)
(define-optional-recognizer maybe-natp natp)
(define-optional-recognizer maybe-posp posp)
(define-optional-recognizer maybe-integerp integerp)
(define-optional-recognizer maybe-stringp stringp)

(defun-inline char-fix (x)
  (declare (xargs :guard t))
  (if (characterp x) x (code-char 0)))

(defun-inline str-fix (x)
  (declare (xargs :guard t))
  (if (stringp x) x ""))

(defun-inline chareqv (x y)
  (declare (xargs :guard t))
  (equal (char-fix x) (char-fix y)))

(defun-inline streqv (x y)
  (declare (xargs :guard t))
  (equal (str-fix x) (str-fix y)))

(defequiv chareqv)
(defequiv streqv)

(defun true () (declare (xargs :guard t)) t)
(defun false () (declare (xargs :guard t)) nil)

(defun tuplep (n x)
  (declare (xargs :guard (natp n)))
  (and (true-listp x) (equal (len x) n)))

; The guard obliges each caller to show that the call is never reached.
(defun impossible-fn ()
  (declare (xargs :guard nil))
  (er hard 'impossible "A case that was declared impossible has been reached."))

(defmacro impossible (&optional value)
  (if value `(prog2$ (impossible-fn) ,value) '(impossible-fn)))

(add-macro-alias impossible impossible-fn)

(defmacro impliez (p q)
  `(if ,p ,q t))

; The list functions of std/lists together.
(in-package "ACL2")
(include-book "duplicity")
(include-book "nthcdr")
(include-book "repeat")
(include-book "sets")
(include-book "sublistp")
(include-book "take")

(defund suffixp (x y)
  (declare (xargs :guard t))
  (cond ((equal x y) t)
        ((atom y) nil)
        (t (suffixp x (cdr y)))))

(defund final-cdr (x)
  (declare (xargs :guard t))
  (if (consp x) (final-cdr (cdr x)) x))

(defun same-lengthp (x y)
  (declare (xargs :guard t))
  (eql (len x) (len y)))

(defun all-equalp (a x)
  (declare (xargs :guard t))
  (or (atom x) (and (equal (car x) a) (all-equalp a (cdr x)))))

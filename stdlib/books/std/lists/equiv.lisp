; Equality of lists up to their final tails.
(in-package "ACL2")
(include-book "list-fix")

(defun list-equiv (x y)
  (declare (xargs :guard t))
  (equal (list-fix x) (list-fix y)))

(defequiv list-equiv)
(in-theory (disable list-equiv))

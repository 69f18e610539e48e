; take for any object.
(in-package "ACL2")
(include-book "equiv")

(defun first-n (n x)
  (declare (xargs :guard (natp n)))
  (take n (list-fix x)))

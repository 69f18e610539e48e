; Fixing to a positive integer.
(in-package "ACL2")
(include-book "../../xdoc/top")

(defun pos-fix (x)
  (declare (xargs :guard t))
  (if (posp x) x 1))

; Whether a list is long enough to repay a hash table.
(in-package "ACL2")
(include-book "../util/define")

(defun-inline worth-hashing (x)
  (declare (xargs :guard t))
  (<= 18 (len x)))

; A list without its final tail.
(in-package "ACL2")
(include-book "../../xdoc/top")

(defmacro list-fix (x) (list 'true-list-fix x))
(add-macro-alias list-fix true-list-fix)

(defun-inline llist-fix (x)
  (declare (xargs :guard (true-listp x)))
  (mbe :logic (list-fix x) :exec x))

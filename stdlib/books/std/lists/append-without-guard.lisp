; Appending any objects, taken as lists.
(in-package "ACL2")
(include-book "equiv")

(defun binary-append-without-guard (x y)
  (declare (xargs :guard t))
  (append (list-fix x) y))

(defmacro append-without-guard (x y &rest more)
  (xxxjoin 'binary-append-without-guard (list* x y more)))

(add-macro-alias append-without-guard binary-append-without-guard)

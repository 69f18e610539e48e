(in-package "ACL2")

(include-book "inner")
(include-book "misc/total-order" :dir :system)
(local (defun helper (x) x))
(defun outer::pair (x) (cons x x))
(defun from-outer (x) (<< x (outer::pair x)))
(table books 'outer t)

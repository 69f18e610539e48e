(in-package "ACL2")

(include-book "inner")
(include-book "misc/definline" :dir :system)
(local (defun helper (x) x))
(defun outer::pair (x) (cons x x))
(definline from-outer (x) (outer::pair x))
(table books 'outer t)

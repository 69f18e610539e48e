; A list of copies.
(in-package "ACL2")
(include-book "rev")

(defund repeat (n x)
  (declare (xargs :guard (natp n)))
  (if (zp n) nil (cons x (repeat (- n 1) x))))

(defmacro replicate (n x) (list 'repeat n x))
(add-macro-alias replicate repeat)

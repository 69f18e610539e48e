; Whether one list begins another.
(in-package "ACL2")
(include-book "equiv")

(defund prefixp (x y)
  (declare (xargs :guard t))
  (or (atom x)
      (and (consp y) (equal (car x) (car y)) (prefixp (cdr x) (cdr y)))))

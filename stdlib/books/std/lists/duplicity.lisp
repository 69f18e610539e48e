; How often a value occurs in a list.
(in-package "ACL2")
(include-book "rev")
(include-book "flatten")

(defund duplicity (a x)
  (declare (xargs :guard t))
  (if (atom x) 0 (+ (if (equal (car x) a) 1 0) (duplicity a (cdr x)))))

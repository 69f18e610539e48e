; nthcdr for any object.
(in-package "ACL2")
(include-book "list-fix")

(defun rest-n (n x)
  (declare (xargs :guard (natp n)))
  (if (zp n) x (and (consp x) (rest-n (- n 1) (cdr x)))))

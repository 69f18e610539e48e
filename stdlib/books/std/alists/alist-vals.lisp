; The values of an alist, whose atoms are passed over.
(in-package "ACL2")
(include-book "alist-keys")

(defund alist-vals (x)
  (declare (xargs :guard t))
  (and (consp x)
       (if (consp (car x)) (cons (cdar x) (alist-vals (cdr x))) (alist-vals (cdr x)))))

; An alist without its atoms.
(in-package "ACL2")
(include-book "../../xdoc/top")

(defund alist-fix (x)
  (declare (xargs :guard t))
  (and (consp x)
       (if (consp (car x)) (cons (car x) (alist-fix (cdr x))) (alist-fix (cdr x)))))

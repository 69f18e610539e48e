; The keys of an alist, whose atoms are passed over.
(in-package "ACL2")
(include-book "../lists/list-defuns")

(defund alist-keys (x)
  (declare (xargs :guard t))
  (and (consp x)
       (if (consp (car x)) (cons (caar x) (alist-keys (cdr x))) (alist-keys (cdr x)))))

; Finding one list inside another.
(in-package "ACL2")
(include-book "prefixp")

(defund listpos (x y)
  (declare (xargs :guard t))
  (if (prefixp x y)
      0
    (and (consp y)
         (let ((later (listpos x (cdr y))))
           (and later (+ later 1))))))

(defund sublistp (x y)
  (declare (xargs :guard t))
  (or (prefixp x y)
      (and (consp y) (sublistp x (cdr y)))))

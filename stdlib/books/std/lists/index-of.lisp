; The position of a value in a list.
(in-package "ACL2")
(include-book "../../xdoc/top")

(defund index-of (k x)
  (declare (xargs :guard t))
  (cond ((atom x) nil)
        ((equal k (car x)) 0)
        (t (let ((later (index-of k (cdr x))))
             (and later (+ later 1))))))

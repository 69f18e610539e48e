; Reversal of any object, taken as a list.
(in-package "ACL2")
(include-book "equiv")

(defun revappend-without-guard (x y)
  (declare (xargs :guard t))
  (if (atom x) y (revappend-without-guard (cdr x) (cons (car x) y))))

(defund rev (x)
  (declare (xargs :guard t :verify-guards nil))
  (mbe :logic (if (atom x) nil (append (rev (cdr x)) (list (car x))))
       :exec (revappend-without-guard x nil)))

(local (defthm append-is-associative
         (equal (append (append x y) z) (append x y z))))

(local (defthm revappend-without-guard-is-append
         (equal (revappend-without-guard x y) (append (rev x) y))
         :hints (("Goal" :in-theory (enable rev)))))

(verify-guards rev :hints (("Goal" :in-theory (enable rev))))

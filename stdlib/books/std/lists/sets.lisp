; Lists taken as sets.
(in-package "ACL2")
(include-book "mfc-utils")
(include-book "rcons")
(include-book "flatten")

(defun set-equiv (x y)
  (declare (xargs :guard (and (true-listp x) (true-listp y))))
  (and (subsetp-equal x y) (subsetp-equal y x)))

(local (defthm subsetp-of-cons
         (implies (subsetp-equal x y) (subsetp-equal x (cons a y)))))

(local (defthm subsetp-is-reflexive
         (subsetp-equal x x)))

(local (defthm subsetp-is-transitive
         (implies (and (subsetp-equal x y) (subsetp-equal y z)) (subsetp-equal x z))))

(defequiv set-equiv)

; The strict total order on all values.
(in-package "ACL2")
(include-book "../xdoc/top")

(local (defthm lexorder-of-integers
         (implies (and (integerp x) (integerp y)) (equal (lexorder x y) (<= x y)))
         :hints (("Goal" :in-theory (enable lexorder alphorder)))))

(defund << (x y)
  (declare (xargs :guard t))
  (mbe :logic (and (lexorder x y) (not (equal x y)))
       :exec (if (and (integerp x) (integerp y)) (< x y) (not (lexorder y x)))))

(defun-inline fast-<< (x y)
  (declare (xargs :guard t))
  (<< x y))

(defun-inline fast-lexorder (x y)
  (declare (xargs :guard t))
  (lexorder x y))

(defun-inline fast-alphorder (x y)
  (declare (xargs :guard (and (atom x) (atom y))))
  (alphorder x y))

(local (in-theory (enable <<)))

(defthm <<-irreflexive
  (not (<< x x)))

(defthm <<-transitive
  (implies (and (<< x y) (<< y z)) (<< x z)))

(defthm <<-asymmetric
  (implies (<< x y) (not (<< y x))))

(defthm <<-trichotomy
  (implies (and (not (<< y x)) (not (equal x y))) (<< x y)))

(defthm <<-implies-lexorder
  (implies (<< x y) (lexorder x y)))

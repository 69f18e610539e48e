; Pairs in which a pair of two nils is itself nil, so that sparse structures are small.
(in-package "STD")
(include-book "../../xdoc/top")

(defund prod-consp (x)
  (declare (xargs :guard t))
  (if (atom x) (null x) (not (equal x '(nil)))))

(defund-inline prod-cons (x y)
  (declare (xargs :guard t))
  (if (or x y) (cons x y) nil))

(defun-inline prod-car (x)
  (declare (xargs :guard (prod-consp x) :guard-hints (("Goal" :in-theory (enable prod-consp)))))
  (car x))

(defun-inline prod-cdr (x)
  (declare (xargs :guard (prod-consp x) :guard-hints (("Goal" :in-theory (enable prod-consp)))))
  (cdr x))

(defun-inline prod-hons (x y)
  (declare (xargs :guard t))
  (prod-cons x y))

(defun-inline prod-cons-with-hint (x y hint)
  (declare (xargs :guard t) (ignore hint))
  (prod-cons x y))

(defthm prod-consp-of-prod-cons
  (prod-consp (prod-cons x y))
  :hints (("Goal" :in-theory (enable prod-consp prod-cons))))

(defthm car-of-prod-cons
  (equal (car (prod-cons x y)) x)
  :hints (("Goal" :in-theory (enable prod-cons))))

(defthm cdr-of-prod-cons
  (equal (cdr (prod-cons x y)) y)
  :hints (("Goal" :in-theory (enable prod-cons))))

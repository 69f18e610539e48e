; Rotating the low WIDTH bits of an integer.
(in-package "BITOPS")
(include-book "../../std/basic/arith-equivs")
(include-book "../../std/util/defrule")
(local (include-book "arithmetic-5/top" :dir :system))

(defund rotate-left (x width places)
  (declare (xargs :guard (and (integerp x) (posp width) (natp places))))
  (let* ((width (lnfix width))
         (staying (- width (mod (lnfix places) width)))
         (x (loghead width x)))
    (logior (ash (logand x (- (ash 1 staying) 1)) (- width staying)) (ash x (- staying)))))

(defund rotate-right (x width places)
  (declare (xargs :guard (and (integerp x) (posp width) (natp places))))
  (let* ((width (lnfix width))
         (wrapping (mod (lnfix places) width))
         (x (loghead width x)))
    (logior (ash (loghead wrapping x) (- width wrapping)) (logtail wrapping x))))

(defund rotate-left-1 (x width)
  (declare (xargs :guard (and (integerp x) (posp width))))
  (rotate-left x width 1))

(defund rotate-right-1 (x width)
  (declare (xargs :guard (and (integerp x) (posp width))))
  (rotate-right x width 1))

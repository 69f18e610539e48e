; Integer quotients, by each way of rounding, and their remainders.

(defun nonnegative-integer-quotient (i j)
  (declare (xargs :guard (and (integerp i) (<= 0 i) (integerp j) (< 0 j))
                  :measure (nfix i)))
  (if (and (posp j) (<= j (ifix i)))
      (+ 1 (nonnegative-integer-quotient (- i j) j))
    0))

(defun truncate (i j)
  (declare (xargs :guard (and (rationalp i) (rationalp j) (not (eql j 0)))))
  (let ((top (numerator (/ i j)))
        (bottom (denominator (/ i j))))
    (cond ((equal bottom 1) top)
          ((< top 0) (- (nonnegative-integer-quotient (- top) bottom)))
          (t (nonnegative-integer-quotient top bottom)))))

(defun floor (i j)
  (declare (xargs :guard (and (rationalp i) (rationalp j) (not (eql j 0)))))
  (let ((top (numerator (/ i j)))
        (bottom (denominator (/ i j))))
    (cond ((equal bottom 1) top)
          ((< top 0) (- -1 (nonnegative-integer-quotient (- top) bottom)))
          (t (nonnegative-integer-quotient top bottom)))))

(defun ceiling (i j)
  (declare (xargs :guard (and (rationalp i) (rationalp j) (not (eql j 0)))))
  (- (floor (- i) j)))

; A tie goes to the even neighbour. EXCESS is negative only for a complex quotient, whose floor is 0.
(defun round (i j)
  (declare (xargs :guard (and (rationalp i) (rationalp j) (not (eql j 0)))))
  (let* ((below (floor i j))
         (excess (- (/ i j) below)))
    (cond ((< excess -1/2) -1)
          ((< excess 1/2) below)
          ((and (equal excess 1/2) (evenp below)) below)
          (t (+ 1 below)))))

(defun mod (x y)
  (declare (xargs :guard (and (rationalp x) (rationalp y) (not (eql y 0)))))
  (- x (* (floor x y) y)))

(defun rem (x y)
  (declare (xargs :guard (and (rationalp x) (rationalp y) (not (eql y 0)))))
  (- x (* (truncate x y) y)))

(defun mod-expt (base exp mod)
  (declare (xargs :guard (and (rationalp base)
                              (integerp exp)
                              (not (and (eql base 0) (< exp 0)))
                              (rationalp mod)
                              (not (eql mod 0)))))
  (mod (expt base exp) mod))

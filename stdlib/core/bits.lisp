; Integers as two's-complement bit strings.

(defun unsigned-byte-p (bits x)
  (and (integerp bits)
       (<= 0 bits)
       (integer-range-p 0 (expt 2 bits) x)))

(defun signed-byte-p (bits x)
  (and (integerp bits)
       (< 0 bits)
       (integer-range-p (- (expt 2 (- bits 1))) (expt 2 (- bits 1)) x)))

(defun ash (i c)
  (declare (xargs :guard (and (integerp i) (integerp c))))
  (floor (* (ifix i) (expt 2 c)) 1))

(defun lognot (i)
  (declare (xargs :guard (integerp i)))
  (- -1 (ifix i)))

(defun binary-logand (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))
                  :measure (integer-abs i)))
  (cond ((or (zip i) (zip j)) 0)
        ((equal i -1) j)
        ((equal j -1) i)
        (t (+ (if (or (evenp i) (evenp j)) 0 1)
              (* 2 (binary-logand (floor i 2) (floor j 2)))))))

(defun binary-logior (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (lognot (binary-logand (lognot i) (lognot j))))

(defun binary-logxor (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (binary-logior (binary-logand i (lognot j)) (binary-logand (lognot i) j)))

(defun binary-logeqv (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (lognot (binary-logxor i j)))

(defun lockstep::nest-bitwise (fn args unit)
  (if (if (consp args) (equal (cdr args) nil) nil)
      (cons 'the (cons 'integer args))
    (lockstep::nest-calls fn args unit)))

(defmacro logand (&rest args)
  (lockstep::nest-bitwise 'binary-logand args -1))

(defmacro logior (&rest args)
  (lockstep::nest-bitwise 'binary-logior args 0))

(defmacro logxor (&rest args)
  (lockstep::nest-bitwise 'binary-logxor args 0))

(defmacro logeqv (&rest args)
  (lockstep::nest-bitwise 'binary-logeqv args -1))

(defun lognand (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (lognot (logand i j)))

(defun lognor (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (lognot (logior i j)))

(defun logandc1 (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (logand (lognot i) j))

(defun logandc2 (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (logand i (lognot j)))

(defun logorc1 (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (logior (lognot i) j))

(defun logorc2 (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (logior i (lognot j)))

(defun logtest (x y)
  (declare (xargs :guard (and (integerp x) (integerp y))))
  (not (equal (logand x y) 0)))

(defun logbitp (i j)
  (declare (xargs :guard (and (integerp j) (integerp i) (<= 0 i))))
  (oddp (floor (ifix j) (expt 2 (nfix i)))))

(defun integer-length (i)
  (declare (xargs :guard (integerp i)
                  :measure (integer-abs i)))
  (if (or (zip i) (equal i -1))
      0
    (+ 1 (integer-length (floor i 2)))))

; The ones of a natural number, and the zeros of a negative one.
(defun logcount (x)
  (declare (xargs :guard (integerp x)
                  :measure (if (< (ifix x) 0) (- x) (ifix x))))
  (cond ((zip x) 0)
        ((< x 0) (logcount (lognot x)))
        (t (+ (if (evenp x) 0 1) (logcount (floor x 2))))))

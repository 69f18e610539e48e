; Number types, comparisons and arithmetic.

(defun eqlablep (x)
  (if (acl2-numberp x) t (if (symbolp x) t (characterp x))))

(defun eq (x y)
  (declare (xargs :guard (if (symbolp x) t (symbolp y))))
  (equal x y))

(defun eql (x y)
  (declare (xargs :guard (or (eqlablep x) (eqlablep y))))
  (equal x y))

(defun = (x y)
  (declare (xargs :guard (and (acl2-numberp x) (acl2-numberp y))))
  (equal x y))

(defun /= (x y)
  (declare (xargs :guard (and (acl2-numberp x) (acl2-numberp y))))
  (not (equal x y)))

(defmacro int= (i j)
  `(eql ,(if (integerp i) i `(the integer ,i))
        ,(if (integerp j) j `(the integer ,j))))

(defmacro <= (x y)
  `(not (< ,y ,x)))

(defmacro > (x y)
  `(< ,y ,x))

(defmacro >= (x y)
  `(not (< ,x ,y)))

; A single operand still passes through FN, so that it is checked and fixed to a number.
(defun lockstep::nest-arithmetic (fn args unit)
  (if (if (consp args) (equal (cdr args) nil) nil)
      (cons fn (cons unit args))
    (lockstep::nest-calls fn args unit)))

(defmacro + (&rest rst)
  (lockstep::nest-arithmetic 'binary-+ rst 0))

(defmacro * (&rest rst)
  (lockstep::nest-arithmetic 'binary-* rst 1))

; The value of a form that is a number, quoted or not; otherwise NIL.
(defun lockstep::literal-number (form)
  (if (consp form)
      (if (equal (car form) 'quote)
          (if (consp (cdr form))
              (if (acl2-numberp (car (cdr form))) (car (cdr form)) nil)
            nil)
        nil)
    (if (acl2-numberp form) form nil)))

(defmacro - (x &optional (y 'nil binary-casep))
  (let ((literal (lockstep::literal-number (if binary-casep y x))))
    (if binary-casep
        (if literal
            `(binary-+ ,(unary-- literal) ,x)
          `(binary-+ ,x (unary-- ,y)))
      (if literal
          (unary-- literal)
        `(unary-- ,x)))))

(defmacro / (x &optional (y 'nil binary-casep))
  (if binary-casep
      `(binary-* ,x (unary-/ ,y))
    `(unary-/ ,x)))

(defmacro 1+ (x)
  `(binary-+ 1 ,x))

(defmacro 1- (x)
  `(binary-+ -1 ,x))

(defmacro real/rationalp (x)
  `(rationalp ,x))

(defmacro complex/complex-rationalp (x)
  `(complex-rationalp ,x))

(defun natp (x)
  (if (integerp x) (not (< x 0)) nil))

(defun posp (x)
  (if (integerp x) (< 0 x) nil))

(defun bitp (x)
  (if (equal x 0) t (equal x 1)))

(defun zp (x)
  (declare (xargs :guard (and (integerp x) (<= 0 x))))
  (if (integerp x) (not (< 0 x)) t))

(defun zpf (x)
  (declare (xargs :guard (unsigned-byte-p 29 x)))
  (zp x))

(defun zip (x)
  (declare (xargs :guard (integerp x)))
  (if (integerp x) (equal x 0) t))

(defun zerop (x)
  (declare (xargs :guard (acl2-numberp x)))
  (equal x 0))

(defun plusp (x)
  (declare (xargs :guard (rationalp x)))
  (< 0 x))

(defun minusp (x)
  (declare (xargs :guard (rationalp x)))
  (< x 0))

(defun evenp (x)
  (declare (xargs :guard (integerp x)))
  (integerp (* x 1/2)))

(defun oddp (x)
  (declare (xargs :guard (integerp x)))
  (not (evenp x)))

(defun fix (x)
  (if (acl2-numberp x) x 0))

(defun rfix (x)
  (if (rationalp x) x 0))

(defun realfix (x)
  (if (rationalp x) x 0))

(defun ifix (x)
  (if (integerp x) x 0))

(defun nfix (x)
  (if (integerp x) (if (< x 0) 0 x) 0))

(defun integer-range-p (lower upper x)
  (declare (xargs :guard (and (integerp lower) (integerp upper))))
  (and (integerp x) (<= lower x) (< x upper)))

(defun min (x y)
  (declare (xargs :guard (and (rationalp x) (rationalp y))))
  (if (< x y) x y))

(defun max (x y)
  (declare (xargs :guard (and (rationalp x) (rationalp y))))
  (if (< y x) x y))

(defun abs (x)
  (declare (xargs :guard (rationalp x)))
  (if (< x 0) (- x) x))

(defun integer-abs (x)
  (if (integerp x) (if (< x 0) (- x) x) 0))

(defun signum (x)
  (declare (xargs :guard (rationalp x)))
  (cond ((equal x 0) 0)
        ((< x 0) -1)
        (t 1)))

(defun conjugate (x)
  (declare (xargs :guard (acl2-numberp x)))
  (complex (realpart x) (- (imagpart x))))

(defun expt (r i)
  (declare (xargs :guard (and (acl2-numberp r) (integerp i) (not (and (eql r 0) (< i 0))))
                  :measure (abs (ifix i))))
  (cond ((zip i) 1)
        ((equal (fix r) 0) 0)
        ((< 0 i) (* r (expt r (- i 1))))
        (t (* (/ r) (expt r (+ i 1))))))

(defmacro fixnum-bound ()
  536870911)

(defmacro the-fixnum (n)
  `(the (signed-byte 30) ,n))

(defun lockstep::fixnum-operands (forms)
  (if (consp forms) (cons `(the-fixnum ,(car forms)) (lockstep::fixnum-operands (cdr forms))) nil))

(defmacro +f (&rest args)
  `(the-fixnum (+ . ,(lockstep::fixnum-operands args))))

(defmacro *f (&rest args)
  `(the-fixnum (* . ,(lockstep::fixnum-operands args))))

(defmacro -f (arg1 &optional arg2)
  `(the-fixnum (- . ,(lockstep::fixnum-operands (if arg2 (list arg1 arg2) (list arg1))))))

(defmacro 1+f (x)
  `(the-fixnum (1+ (the-fixnum ,x))))

(defmacro 1-f (x)
  `(the-fixnum (1- (the-fixnum ,x))))

(defconst *maximum-positive-32-bit-integer* 2147483647)

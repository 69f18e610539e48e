; Integers taken as vectors of bits. Each function is defined by arithmetic and runs by masks and shifts.
(in-package "ACL2")
(include-book "../std/util/define")
(include-book "../std/basic/defs")

(local (include-book "arithmetic-5/top" :dir :system))

(defun-inline zbp (x)
  (declare (xargs :guard (bitp x)))
  (not (eql x 1)))

(defun-inline ifloor (i j)
  (declare (xargs :guard (and (integerp i) (integerp j) (not (eql j 0)))))
  (floor (lifix i) (lifix j)))

(defun-inline imod (i j)
  (declare (xargs :guard (and (integerp i) (integerp j) (not (eql j 0)))))
  (mod (lifix i) (lifix j)))

(defun-inline expt2 (n)
  (declare (xargs :guard (natp n)))
  (mbe :logic (expt 2 (nfix n)) :exec (ash 1 n)))

(defun-inline binary-- (x y)
  (declare (xargs :guard (and (acl2-numberp x) (acl2-numberp y))))
  (- x y))

(defun-inline logcar (i)
  (declare (xargs :guard (integerp i)))
  (imod i 2))

(defun-inline logcdr (i)
  (declare (xargs :guard (integerp i)))
  (mbe :logic (ifloor i 2) :exec (ash i -1)))

(defun-inline logcons (b i)
  (declare (xargs :guard (and (bitp b) (integerp i))))
  (+ (lbfix b) (* 2 (lifix i))))

(defmacro loglist* (&rest args)
  (xxxjoin 'logcons args))

(defun-inline logbit (pos i)
  (declare (xargs :guard (and (natp pos) (integerp i))))
  (if (logbitp pos i) 1 0))

(defun-inline logmask (size)
  (declare (xargs :guard (natp size)))
  (- (expt2 size) 1))

(defun logmaskp (i)
  (declare (xargs :guard t))
  (and (integerp i) (eql i (logmask (integer-length i)))))

(defun-inline bitmaskp (i)
  (declare (xargs :guard (integerp i)))
  (logmaskp (lifix i)))

(defun-inline loghead (size i)
  (declare (xargs :guard (and (natp size) (integerp i))))
  (mbe :logic (imod i (expt2 size)) :exec (logand i (logmask size))))

(defun-inline logtail (pos i)
  (declare (xargs :guard (and (natp pos) (integerp i))))
  (mbe :logic (ifloor i (expt2 pos)) :exec (ash i (- pos))))

(defun logapp (size i j)
  (declare (xargs :guard (and (natp size) (integerp i) (integerp j))))
  (+ (loghead size i) (mbe :logic (* (ifix j) (expt2 size)) :exec (ash j size))))

(defun logrpl (size i j)
  (declare (xargs :guard (and (natp size) (integerp i) (integerp j))))
  (logapp size i (logtail size j)))

(defun logext (size i)
  (declare (xargs :guard (and (posp size) (integerp i))))
  (logapp (- size 1) i (- (logbit (- size 1) i))))

(defun logrev1 (size i j)
  (declare (xargs :guard (and (natp size) (integerp i) (integerp j))))
  (if (zp size) (lifix j) (logrev1 (- size 1) (logcdr i) (logcons (logcar i) j))))

(defun-inline logrev (size i)
  (declare (xargs :guard (and (natp size) (integerp i))))
  (logrev1 size i 0))

(defun logsat (size i)
  (declare (xargs :guard (and (posp size) (integerp i))))
  (let ((bound (expt2 (- size 1))))
    (max (- bound) (min (lifix i) (- bound 1)))))

(defun-inline logextu (final-size ext-size i)
  (declare (xargs :guard (and (natp final-size) (posp ext-size) (integerp i))))
  (loghead final-size (logext ext-size i)))

(defun-inline lognotu (size i)
  (declare (xargs :guard (and (natp size) (integerp i))))
  (loghead size (lognot i)))

(defun ashu (size i cnt)
  (declare (xargs :guard (and (posp size) (integerp i) (integerp cnt))))
  (loghead size (ash (logext size i) cnt)))

(defun lshu (size i cnt)
  (declare (xargs :guard (and (natp size) (integerp i) (integerp cnt))))
  (loghead size (ash (loghead size i) cnt)))

(defund logite (test then else)
  (declare (xargs :guard (and (integerp test) (integerp then) (integerp else))))
  (logior (logand test then) (logandc1 test else)))

; Gates. Anything but 1 counts as 0.

(defun-inline b-not (i)
  (declare (xargs :guard (bitp i)))
  (mbe :logic (if (zbp i) 1 0) :exec (- 1 i)))

; TABLE gives the results for the inputs 00, 01, 10 and 11.
(defmacro define-gate (name table exec)
  `(defun-inline ,name (i j)
     (declare (xargs :guard (and (bitp i) (bitp j))))
     (mbe :logic (if (zbp i) (if (zbp j) ,@(take 2 table)) (if (zbp j) ,@(cddr table)))
          :exec ,exec)))

(define-gate b-and (0 0 0 1) (logand i j))
(define-gate b-ior (0 1 1 1) (logior i j))
(define-gate b-xor (0 1 1 0) (logxor i j))
(define-gate b-eqv (1 0 0 1) (- 1 (logxor i j)))
(define-gate b-nand (1 1 1 0) (- 1 (logand i j)))
(define-gate b-nor (1 0 0 0) (- 1 (logior i j)))
(define-gate b-andc1 (0 1 0 0) (logand (- 1 i) j))
(define-gate b-andc2 (0 0 1 0) (logand i (- 1 j)))
(define-gate b-orc1 (1 1 0 1) (logior (- 1 i) j))
(define-gate b-orc2 (1 0 1 1) (logior i (- 1 j)))

(defun-inline b-ite (test then else)
  (declare (xargs :guard (and (bitp test) (bitp then) (bitp else))))
  (if (zbp test) (bfix else) (bfix then)))

; Measures of termination: the size of a value, and the ordinals below epsilon-0. An infinite ordinal is
; ((EXPONENT . COEFFICIENT) . REST), with falling exponents.

(defun acl2-count (x)
  (cond ((consp x) (+ 1 (acl2-count (car x)) (acl2-count (cdr x))))
        ((integerp x) (integer-abs x))
        ((rationalp x) (+ (integer-abs (numerator x)) (denominator x)))
        ((complex-rationalp x) (+ 1 (acl2-count (realpart x)) (acl2-count (imagpart x))))
        ((stringp x) (length x))
        (t 0)))

(defun o-finp (x)
  (atom x))

(defmacro o-infp (x)
  `(not (o-finp ,x)))

(defun o-first-expt (x)
  (declare (xargs :guard (or (o-finp x) (consp (car x)))))
  (if (consp x) (car (car x)) 0))

(defun o-first-coeff (x)
  (declare (xargs :guard (or (o-finp x) (consp (car x)))))
  (if (consp x) (cdr (car x)) x))

(defun o-rst (x)
  (declare (xargs :guard (consp x)))
  (cdr x))

(defun make-ord (fe fco rst)
  (declare (xargs :guard (and (posp fco) (o-p fe) (o-p rst))))
  (cons (cons fe fco) rst))

; The shape that O< needs in order to run.
(defun o<g (x)
  (if (consp x)
      (and (consp (car x)) (rationalp (cdr (car x))) (o<g (car (car x))) (o<g (cdr x)))
    (rationalp x)))

(defun o< (x y)
  (declare (xargs :guard (and (o<g x) (o<g y))))
  (cond ((atom x) (if (atom y) (< x y) t))
        ((atom y) nil)
        ((equal (car (car x)) (car (car y)))
         (if (equal (cdr (car x)) (cdr (car y)))
             (o< (cdr x) (cdr y))
           (< (cdr (car x)) (cdr (car y)))))
        (t (o< (car (car x)) (car (car y))))))

(defmacro o> (x y)
  `(o< ,y ,x))

(defmacro o<= (x y)
  `(not (o< ,y ,x)))

(defmacro o>= (x y)
  `(not (o< ,x ,y)))

(defun o-p (x)
  (if (consp x)
      (and (consp (car x))
           (posp (cdr (car x)))
           (o-p (car (car x)))
           (not (equal (car (car x)) 0))
           (o-p (cdr x))
           (o< (o-first-expt (cdr x)) (car (car x))))
    (natp x)))

; Lexicographic measures: a natural number or a list of them, with shorter lists first.
(defun lexp (x)
  (or (natp x) (and (consp x) (nat-listp x))))

(defun lex-fix (x)
  (if (consp x) (nfix-list x) (nfix x)))

(defun d< (x y)
  (declare (xargs :guard (and (nat-listp x) (nat-listp y))))
  (and (consp x)
       (consp y)
       (or (< (car x) (car y))
           (and (equal (car x) (car y)) (d< (cdr x) (cdr y))))))

(defun l< (x y)
  (declare (xargs :guard (and (lexp x) (lexp y))))
  (or (< (len x) (len y))
      (and (equal (len x) (len y))
           (if (consp x) (d< x y) (< x y)))))

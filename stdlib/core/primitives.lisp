; The primitives of the logic: C++ computes each within its guard, and :otherwise completes it to a total function.

(defprimitive cons (x y))

; Expanding OR calls CAR and CDR, so their guards spell out what OR expands to.
(defprimitive car (x)
  :guard (if (consp x) (consp x) (equal x nil))
  :otherwise nil)

(defprimitive cdr (x)
  :guard (if (consp x) (consp x) (equal x nil))
  :otherwise nil)

(defprimitive equal (x y))

(defprimitive consp (x))

(defprimitive acl2-numberp (x))

(defprimitive rationalp (x))

(defprimitive integerp (x))

(defprimitive complex-rationalp (x))

(defprimitive characterp (x))

(defprimitive stringp (x))

(defprimitive symbolp (x))

(defprimitive binary-+ (x y)
  :guard (and (acl2-numberp x) (acl2-numberp y))
  :otherwise (binary-+ (fix x) (fix y)))

(defprimitive binary-* (x y)
  :guard (and (acl2-numberp x) (acl2-numberp y))
  :otherwise 0)

(defprimitive unary-- (x)
  :guard (acl2-numberp x)
  :otherwise 0)

(defprimitive unary-/ (x)
  :guard (and (acl2-numberp x) (not (equal x 0)))
  :otherwise 0)

; Complex numbers are ordered by real part, then by imaginary part.
(defprimitive < (x y)
  :guard (and (rationalp x) (rationalp y))
  :otherwise (if (equal (realpart x) (realpart y))
                 (< (imagpart x) (imagpart y))
               (< (realpart x) (realpart y))))

(defprimitive numerator (x)
  :guard (rationalp x)
  :otherwise 0)

(defprimitive denominator (x)
  :guard (rationalp x)
  :otherwise 1)

(defprimitive complex (x y)
  :guard (and (rationalp x) (rationalp y))
  :otherwise (complex (rfix x) (rfix y)))

(defprimitive realpart (x)
  :guard (acl2-numberp x)
  :otherwise 0)

(defprimitive imagpart (x)
  :guard (acl2-numberp x)
  :otherwise 0)

(defprimitive char-code (x)
  :guard (characterp x)
  :otherwise 0)

(defprimitive code-char (x)
  :guard (and (integerp x) (not (< x 0)) (< x 256))
  :otherwise (code-char 0))

(defprimitive coerce (x y)
  :guard (if (equal y 'list)
             (stringp x)
           (if (equal y 'string) (character-listp x) nil))
  :otherwise (if (equal y 'list)
                 nil
               (coerce (make-character-list x) 'string)))

(defprimitive symbol-name (x)
  :guard (symbolp x)
  :otherwise "")

(defprimitive symbol-package-name (x)
  :guard (symbolp x)
  :otherwise "")

(defprimitive intern-in-package-of-symbol (str sym)
  :guard (and (stringp str) (symbolp sym))
  :otherwise nil)

(defprimitive pkg-imports (pkg)
  :guard (stringp pkg)
  :otherwise nil)

(defprimitive pkg-witness (pkg)
  :guard (and (stringp pkg) (not (equal pkg "")))
  :otherwise (pkg-witness "ACL2"))

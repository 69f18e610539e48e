; Characters: classes, case, order and digits.

(defconst *standard-chars*
  (coerce "
 !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~" 'list))

(defconst *base-10-chars* '(#\0 #\1 #\2 #\3 #\4 #\5 #\6 #\7 #\8 #\9))

(defun lockstep::char-between-p (x low high)
  (declare (xargs :guard (and (characterp x) (characterp low) (characterp high))))
  (and (<= (char-code low) (char-code x))
       (<= (char-code x) (char-code high))))

(defun standard-char-p (x)
  (declare (xargs :guard (characterp x)))
  (or (equal x #\Newline) (lockstep::char-between-p x #\Space #\~)))

(defun standard-char-p+ (x)
  (and (characterp x) (standard-char-p x)))

(defun upper-case-p (x)
  (declare (xargs :guard (and (characterp x) (standard-char-p x))))
  (lockstep::char-between-p x #\A #\Z))

(defun lower-case-p (x)
  (declare (xargs :guard (and (characterp x) (standard-char-p x))))
  (lockstep::char-between-p x #\a #\z))

(defun alpha-char-p (x)
  (declare (xargs :guard (and (characterp x) (standard-char-p x))))
  (or (lower-case-p x) (upper-case-p x)))

(defun char-upcase (x)
  (declare (xargs :guard (and (characterp x) (standard-char-p x))))
  (code-char (- (char-code x) (if (lower-case-p x) 32 0))))

(defun char-downcase (x)
  (declare (xargs :guard (and (characterp x) (standard-char-p x))))
  (code-char (+ (char-code x) (if (upper-case-p x) 32 0))))

(defun char-equal (x y)
  (declare (xargs :guard (and (characterp x) (standard-char-p x) (characterp y) (standard-char-p y))))
  (equal (char-downcase x) (char-downcase y)))

(defun char< (x y)
  (declare (xargs :guard (and (characterp x) (characterp y))))
  (< (char-code x) (char-code y)))

(defun char> (x y)
  (declare (xargs :guard (and (characterp x) (characterp y))))
  (> (char-code x) (char-code y)))

(defun char<= (x y)
  (declare (xargs :guard (and (characterp x) (characterp y))))
  (<= (char-code x) (char-code y)))

(defun char>= (x y)
  (declare (xargs :guard (and (characterp x) (characterp y))))
  (>= (char-code x) (char-code y)))

(defun our-digit-char-p (ch radix)
  (declare (xargs :guard (and (characterp ch) (integerp radix) (<= 2 radix) (<= radix 36))))
  (let ((weight (cond ((lockstep::char-between-p ch #\0 #\9) (- (char-code ch) 48))
                      ((lockstep::char-between-p ch #\A #\Z) (- (char-code ch) 55))
                      ((lockstep::char-between-p ch #\a #\z) (- (char-code ch) 87))
                      (t nil))))
    (and weight (< weight radix) weight)))

(defmacro digit-char-p (ch &optional (radix '10))
  `(our-digit-char-p ,ch ,radix))

(defun digit-to-char (n)
  (declare (xargs :guard (and (integerp n) (<= 0 n) (<= n 15))))
  (cond ((integer-range-p 0 10 n) (code-char (+ 48 n)))
        ((integer-range-p 10 16 n) (code-char (+ 55 n)))
        (t #\0)))

(defun make-character-list (x)
  (if (consp x)
      (cons (if (characterp (car x)) (car x) (code-char 0))
            (make-character-list (cdr x)))
    nil))

(defun print-base-p (print-base)
  (and (member-equal print-base '(2 8 10 16)) t))

(defun explode-nonnegative-integer (n print-base ans)
  (declare (xargs :guard (and (integerp n) (<= 0 n) (print-base-p print-base))
                  :measure (nfix n)))
  (if (and (posp n) (print-base-p print-base))
      (explode-nonnegative-integer (floor n print-base) print-base (cons (digit-to-char (mod n print-base)) ans))
    (or ans '(#\0))))

(defun lockstep::explode-rational (x print-base)
  (declare (xargs :guard (and (rationalp x) (print-base-p print-base))))
  (let ((digits (append (explode-nonnegative-integer (abs (numerator x)) print-base nil)
                        (and (not (integerp x))
                             (cons #\/ (explode-nonnegative-integer (denominator x) print-base nil))))))
    (if (< x 0) (cons #\- digits) digits)))

(defun explode-atom (x print-base)
  (declare (xargs :guard (and (or (acl2-numberp x) (characterp x) (stringp x) (symbolp x))
                              (print-base-p print-base))))
  (cond ((rationalp x) (lockstep::explode-rational x print-base))
        ((acl2-numberp x)
         (append '(#\# #\C #\()
                 (lockstep::explode-rational (realpart x) print-base)
                 '(#\Space)
                 (lockstep::explode-rational (imagpart x) print-base)
                 '(#\))))
        ((characterp x) (list x))
        ((stringp x) (coerce x 'list))
        (t (coerce (symbol-name x) 'list))))

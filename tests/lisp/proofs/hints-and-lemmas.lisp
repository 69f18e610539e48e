; Generalization, guessed measures, loops as quantifiers, products, and hints.
;! args --proofs require

(defun insert (a x)
  (cond ((endp x) (list a))
        ((<= a (car x)) (cons a x))
        (t (cons (car x) (insert a (cdr x))))))
(defun isort (x) (if (endp x) nil (insert (car x) (isort (cdr x)))))
(defun orderedp (x) (or (endp (cdr x)) (and (<= (car x) (cadr x)) (orderedp (cdr x)))))

; Each needs a lemma about INSERT, which the prover finds.
(defthm isort-orders (orderedp (isort x)))
(defthm isort-keeps-len (equal (len (isort x)) (len x)))

(defun up-to (i n) (if (and (integerp i) (integerp n) (<= i n)) (cons i (up-to (+ i 1) n)) nil))
(mutual-recursion
 (defun term-size (x) (if (atom x) 1 (terms-size (cdr x))))
 (defun terms-size (xs) (if (endp xs) 0 (+ (term-size (car xs)) (terms-size (cdr xs))))))
(defun ackermann (m n)
  (cond ((zp m) (+ (nfix n) 1))
        ((zp n) (ackermann (- m 1) 1))
        (t (ackermann (- m 1) (ackermann m (- n 1))))))
(defun wrong-measure (x y) (declare (xargs :measure (len y))) (if (consp x) (wrong-measure (cdr x) y) y))
;=> error refuted "decreases"

(defun zero-from (i x)
  (declare (xargs :measure (nfix (- 1000 i))))
  (if (and (natp i) (< i 1000)) (and (equal (nth i x) 0) (zero-from (+ i 1) x)) t))
(defthm zero-anywhere
  (implies (and (zero-from 0 x) (natp k) (< k 1000)) (equal (nth k x) 0))
  :rule-classes nil)
(defthm zero-past-the-end
  (implies (and (zero-from 0 x) (natp k) (<= k 1000)) (equal (nth k x) 0))
  :rule-classes nil)
;=> error refuted|unproved

(defun sum-to (n) (if (zp n) 0 (+ n (sum-to (- n 1)))))
(defthm sums-stay-small (implies (natp n) (< (sum-to n) 1000000)) :rule-classes nil)
;=> error refuted "N = 1414"
(defthm gauss (implies (natp n) (equal (sum-to n) (/ (* n (+ n 1)) 2))))
(defthm row-major-index
  (implies (and (natp i) (natp j) (natp w) (natp h) (< i h) (< j w)) (< (+ (* i w) j) (* w h)))
  :rule-classes nil)
(defthm de-morgan (equal (lognot (logand x y)) (logior (lognot x) (lognot y))) :rule-classes nil)

(defund twice (x) (* 2 x))
(defthm twice-while-disabled (equal (twice x) (+ x x)) :rule-classes nil)
;=> error unproved "(TWICE X)"
(defthm twice-enabled (equal (twice x) (+ x x)) :rule-classes nil :hints (("Goal" :in-theory (enable twice))))
(defthm twice-expanded (equal (twice x) (+ x x)) :rule-classes nil :hints (("Goal" :expand (twice x))))
(defthm twice-used
  (equal (twice (len y)) (* 2 (len y)))
  :hints (("Goal" :use (:instance twice-enabled (x (len y))))))

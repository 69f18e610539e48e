; The laws of ACL2's built-in functions that the prover takes for granted. A test has ACL2 prove every one.
;
;   (deflaw NAME FORMULA :on (TERM...) [:for :solver | :rewriter | :products])
;
; The solver uses a law wherever all the TERMs occur. The rewriter uses it from left to right, and then the first
; TERM is its left side. The variable WIDTH is tried at each power of two that a goal mentions. A law for
; :products is instantiated at the goal's own quotients, and at its pairs of products that share the factor W.

;; Indexing

(deflaw nth-of-update-nth
  (equal (nth i (update-nth j v x)) (if (equal (nfix i) (nfix j)) v (nth i x)))
  :on ((nth i (update-nth j v x))))

(deflaw update-nth-of-cons
  (equal (update-nth i v (cons a x)) (if (zp i) (cons v x) (cons a (update-nth (- i 1) v x))))
  :on ((update-nth i v (cons a x))) :for :solver)

(deflaw nth-by-cdr
  (equal (nth i x) (and (consp x) (if (zp i) (car x) (nth (- i 1) (cdr x)))))
  :on ((nth i x) (cdr x)) :for :solver)

(deflaw nth-of-cdr
  (implies (natp i) (equal (nth i (cdr x)) (nth (+ 1 i) x)))
  :on ((nth i (cdr x))) :for :solver)

(deflaw nth-at-head
  (implies (zp i) (equal (nth i x) (car x)))
  :on ((nth i x) (car x)) :for :solver)

(deflaw nth-at-bad-index
  (implies (not (natp i)) (equal (nth i x) (nth 0 x)))
  :on ((nth i x)) :for :solver)

(deflaw nth-past-end
  (implies (<= (len x) (nfix i)) (equal (nth i x) nil))
  :on ((nth i x)) :for :solver)

(deflaw car-of-update-nth
  (equal (car (update-nth i v x)) (if (zp i) v (car x)))
  :on ((car (update-nth i v x))))

(deflaw cdr-of-update-nth
  (equal (cdr (update-nth i v x)) (if (zp i) (cdr x) (update-nth (- i 1) v (cdr x))))
  :on ((cdr (update-nth i v x))))

(deflaw len-of-update-nth
  (equal (len (update-nth i v x)) (if (< (nfix i) (len x)) (len x) (+ 1 (nfix i))))
  :on ((len (update-nth i v x))))

(deflaw true-listp-of-update-nth
  (equal (true-listp (update-nth i v x)) (or (true-listp x) (<= (len x) (nfix i))))
  :on ((true-listp (update-nth i v x))))

(deflaw update-nth-twice
  (implies (equal (nfix i) (nfix j))
           (equal (update-nth i v (update-nth j w x)) (update-nth i v x)))
  :on ((update-nth i v (update-nth j w x))))

(deflaw update-nth-in-order
  (implies (< (nfix j) (nfix i))
           (equal (update-nth i v (update-nth j w x)) (update-nth j w (update-nth i v x))))
  :on ((update-nth i v (update-nth j w x))))

(deflaw update-nth-with-itself
  (implies (< (nfix i) (len x)) (equal (update-nth i (nth i x) x) x))
  :on ((update-nth i (nth i x) x)))

;; Lengths

(deflaw len-is-zero
  (equal (equal (len x) 0) (not (consp x)))
  :on ((len x)) :for :solver)

(deflaw len-by-cdr
  (implies (consp x) (equal (len x) (+ 1 (len (cdr x)))))
  :on ((len x) (cdr x)) :for :solver)

(deflaw len-of-resize-list
  (equal (len (resize-list x n d)) (nfix n))
  :on ((len (resize-list x n d))))

(deflaw nth-of-resize-list
  (equal (nth i (resize-list x n d))
         (and (< (nfix i) (nfix n)) (if (< (nfix i) (len x)) (nth i x) d)))
  :on ((nth i (resize-list x n d))))

(deflaw len-of-make-list
  (equal (len (make-list-ac n v x)) (+ (nfix n) (len x)))
  :on ((len (make-list-ac n v x))))

(deflaw nth-of-make-list
  (equal (nth i (make-list-ac n v x)) (if (< (nfix i) (nfix n)) v (nth (- (nfix i) (nfix n)) x)))
  :on ((nth i (make-list-ac n v x))))

(deflaw car-of-make-list
  (equal (car (make-list-ac n v x)) (if (zp n) (car x) v))
  :on ((car (make-list-ac n v x))))

(deflaw cdr-of-make-list
  (equal (cdr (make-list-ac n v x)) (if (zp n) (cdr x) (make-list-ac (- n 1) v x)))
  :on ((cdr (make-list-ac n v x))))

(deflaw true-listp-of-make-list
  (equal (true-listp (make-list-ac n v x)) (true-listp x))
  :on ((true-listp (make-list-ac n v x))))

;; Joining and cutting

(deflaw append-associates
  (equal (append (append x y) z) (append x (append y z)))
  :on ((binary-append (binary-append x y) z)))

(deflaw append-nil
  (implies (true-listp x) (equal (append x nil) x))
  :on ((binary-append x nil)))

(deflaw len-of-append
  (equal (len (append x y)) (+ (len x) (len y)))
  :on ((len (binary-append x y))))

(deflaw true-listp-of-append
  (equal (true-listp (append x y)) (true-listp y))
  :on ((true-listp (binary-append x y))))

(deflaw nth-of-append
  (equal (nth i (append x y)) (if (< (nfix i) (len x)) (nth i x) (nth (- (nfix i) (len x)) y)))
  :on ((nth i (binary-append x y))) :for :solver)

(deflaw member-of-append
  (iff (member-equal a (append x y)) (or (member-equal a x) (member-equal a y)))
  :on ((member-equal a (binary-append x y))))

(deflaw len-of-revappend
  (equal (len (revappend x y)) (+ (len x) (len y)))
  :on ((len (revappend x y))))

(deflaw append-of-revappend
  (equal (append (revappend x y) z) (revappend x (append y z)))
  :on ((binary-append (revappend x y) z)))

(deflaw revappend-of-append
  (equal (revappend (append x y) z) (revappend y (revappend x z)))
  :on ((revappend (binary-append x y) z)))

(deflaw revappend-twice
  (equal (revappend (revappend x y) z) (revappend y (append x z)))
  :on ((revappend (revappend x y) z)))

(deflaw len-of-take
  (equal (len (take n x)) (nfix n))
  :on ((len (take n x))))

(deflaw nth-of-take
  (equal (nth i (take n x)) (and (< (nfix i) (nfix n)) (nth i x)))
  :on ((nth i (take n x))))

(deflaw len-of-nthcdr
  (equal (len (nthcdr n x)) (nfix (- (len x) (nfix n))))
  :on ((len (nthcdr n x))))

(deflaw nth-of-nthcdr
  (equal (nth i (nthcdr n x)) (nth (+ (nfix i) (nfix n)) x))
  :on ((nth i (nthcdr n x))))

(deflaw true-list-fix-of-true-list
  (implies (true-listp x) (equal (true-list-fix x) x))
  :on ((true-list-fix x)))

;; Alists

(deflaw assoc-of-put-assoc
  (equal (assoc-equal j (put-assoc-equal k v x)) (if (equal j k) (cons k v) (assoc-equal j x)))
  :on ((assoc-equal j (put-assoc-equal k v x))))

(deflaw assoc-finds-its-key
  (implies (assoc-equal k x) (equal (car (assoc-equal k x)) k))
  :on ((assoc-equal k x)) :for :solver)

(deflaw assoc-finds-a-pair
  (implies (and (alistp x) (assoc-equal k x)) (consp (assoc-equal k x)))
  :on ((assoc-equal k x) (alistp x)) :for :solver)

(deflaw hons-assoc-of-hons-remove
  (equal (hons-assoc-equal j (hons-remove-assoc k x)) (and (not (equal j k)) (hons-assoc-equal j x)))
  :on ((hons-assoc-equal j (hons-remove-assoc k x))))

(deflaw count-keys-of-hons-remove
  (equal (count-keys (hons-remove-assoc k x)) (if (hons-assoc-equal k x) (- (count-keys x) 1) (count-keys x)))
  :on ((count-keys (hons-remove-assoc k x))))

;; Sizes

(deflaw count-of-parts
  (implies (consp x) (equal (acl2-count x) (+ 1 (acl2-count (car x)) (acl2-count (cdr x)))))
  :on ((acl2-count (cdr x))) :for :solver)

(deflaw count-of-car
  (implies (consp x) (< (acl2-count (car x)) (acl2-count x)))
  :on ((acl2-count (car x))) :for :solver)

(deflaw count-of-nth
  (implies (consp x) (< (acl2-count (nth i x)) (acl2-count x)))
  :on ((acl2-count (nth i x))) :for :solver)

;; Numbers

(deflaw reciprocal-inverts
  (equal (* x (/ x)) (if (equal (fix x) 0) 0 1))
  :on ((unary-/ x)) :for :solver)

(deflaw fraction-of-its-parts
  (implies (rationalp x) (equal (* x (denominator x)) (numerator x)))
  :on ((numerator x)) :for :solver)

(deflaw denominator-of-integer
  (equal (equal (denominator x) 1) (or (integerp x) (not (rationalp x))))
  :on ((denominator x)) :for :solver)

(deflaw parts-of-rational
  (implies (not (complex-rationalp x)) (equal (realpart x) (fix x)))
  :on ((realpart x)) :for :solver)

(deflaw imagpart-is-zero
  (equal (equal (imagpart x) 0) (not (complex-rationalp x)))
  :on ((imagpart x)) :for :solver)

(deflaw truncate-by-floor
  (implies (and (rationalp x) (rationalp y))
           (equal (truncate x y) (if (equal (< x 0) (< y 0)) (floor x y) (- (floor (- x) y)))))
  :on ((truncate x y)) :for :rewriter)

(deflaw quotient-by-floor
  (equal (nonnegative-integer-quotient x y) (if (and (natp x) (posp y)) (floor x y) 0))
  :on ((nonnegative-integer-quotient x y)) :for :rewriter)

(deflaw small-quotients
  (implies (and (integerp x) (posp y))
           (and (equal (< (floor x y) 0) (< x 0))
                (equal (< (floor x y) 1) (< x y))
                (equal (< (floor x y) 2) (< x (* 2 y)))
                (equal (< (floor x y) -1) (< x (- y)))
                (implies (natp x) (<= (floor x y) x))
                (implies (and (posp x) (< 1 y)) (< (floor x y) x))))
  :on ((floor x y)) :for :solver)

(deflaw floor-of-floor
  (implies (and (integerp x) (posp y) (posp z)) (equal (floor (floor x y) z) (floor x (* y z))))
  :on ((floor (floor x y) z)) :for :rewriter)

(deflaw products-grow
  (implies (and (rationalp w) (rationalp x) (rationalp y))
           (and (implies (and (< 0 w) (< x y)) (< (* w x) (* w y)))
                (implies (and (< w 0) (< x y)) (< (* w y) (* w x)))
                (implies (and (<= 0 w) (<= (+ 1 x) y)) (<= (+ w (* w x)) (* w y)))
                (implies (equal x y) (equal (* w x) (* w y)))))
  :on ((binary-* w x) (binary-* w y)) :for :products)

(deflaw floor-bounds
  (implies (and (rationalp x) (rationalp w) (< 0 w))
           (and (<= (* w (floor x w)) x) (< x (+ w (* w (floor x w))))))
  :on ((floor x w)) :for :products)

(deflaw reciprocal-twice
  (equal (/ (/ x)) (fix x))
  :on ((unary-/ (unary-/ x))) :for :rewriter)

(deflaw reciprocals-shrink
  (implies (and (rationalp x) (rationalp y) (< 0 x) (< x y)) (< (/ y) (/ x)))
  :on ((unary-/ x) (unary-/ y)) :for :solver)

(deflaw power-of-sum
  (implies (and (natp i) (natp j)) (equal (expt r (+ i j)) (* (expt r i) (expt r j))))
  :on ((expt r (binary-+ i j))) :for :rewriter)

(deflaw powers-double
  (implies (and (natp i) (equal j (+ 1 i))) (equal (expt 2 j) (* 2 (expt 2 i))))
  :on ((expt 2 i) (expt 2 j)) :for :solver)

(deflaw powers-grow
  (implies (and (natp i) (natp j) (< i j)) (<= (* 2 (expt 2 i)) (expt 2 j)))
  :on ((expt 2 i) (expt 2 j)) :for :solver)

(deflaw power-exceeds-exponent
  (implies (natp i) (if (equal i 0) (equal (expt 2 i) 1) (< i (expt 2 i))))
  :on ((expt 2 i)) :for :solver)

;; Bits

(deflaw shift-by-power
  (equal (ash x n)
         (if (< (ifix n) 0) (floor (ifix x) (expt 2 (- n))) (* (ifix x) (expt 2 (ifix n)))))
  :on ((ash x n)) :for :rewriter)

(deflaw logand-commutes
  (equal (logand x y) (logand y x))
  :on ((binary-logand x y)) :for :solver)

(deflaw logand-bounds
  (implies (and (integerp x) (integerp y))
           (and (equal (< (logand x y) 0) (and (< x 0) (< y 0)))
                (equal (<= (logand x y) x) (or (<= 0 x) (< y 0)))
                (equal (<= (logand x y) (+ x y)) (and (<= 0 x) (<= 0 y)))
                (implies (equal x y) (equal (logand x y) x))
                (implies (equal x -1) (equal (logand x y) y))))
  :on ((binary-logand x y)) :for :solver)

(deflaw logand-with-low-mask
  (implies (and (integerp x) (natp n) (equal y (- (expt 2 n) 1)))
           (equal (logand x y) (mod x (expt 2 n))))
  :on ((binary-logand x y) (expt 2 n)) :for :solver)

(deflaw logior-fits
  (implies (and (unsigned-byte-p width x) (unsigned-byte-p width y))
           (< (+ x y (- (logand x y))) (expt 2 width)))
  :on ((binary-logand x y)) :for :solver)

(deflaw disjoint-fields
  (implies (and (integerp x) (unsigned-byte-p width y) (equal (mod x (expt 2 width)) 0))
           (equal (logand x y) 0))
  :on ((binary-logand x y)) :for :solver)

;; Characters, strings and symbols

(deflaw char-code-inverts
  (and (< (char-code x) 256)
       (if (characterp x) (equal (code-char (char-code x)) x) (equal (char-code x) 0)))
  :on ((char-code x)) :for :solver)

(deflaw code-char-inverts
  (equal (char-code (code-char n)) (if (and (natp n) (< n 256)) n 0))
  :on ((code-char n)) :for :solver)

(deflaw characters-of-string
  (and (character-listp (coerce x 'list))
       (if (stringp x) (equal (coerce (coerce x 'list) 'string) x) (equal (coerce x 'list) nil)))
  :on ((coerce x 'list)) :for :solver)

(deflaw string-of-characters
  (and (stringp (coerce x 'string))
       (implies (character-listp x) (equal (coerce (coerce x 'string) 'list) x)))
  :on ((coerce x 'string)) :for :solver)

(deflaw symbols-by-name
  (implies (and (symbolp x) (symbolp y) (equal (symbol-name x) (symbol-name y))
                (equal (symbol-package-name x) (symbol-package-name y)))
           (equal x y))
  :on ((symbol-package-name x) (symbol-package-name y)) :for :solver)

(deflaw name-of-interned
  (implies (and (stringp s) (symbolp y)) (equal (symbol-name (intern-in-package-of-symbol s y)) s))
  :on ((symbol-name (intern-in-package-of-symbol s y))))

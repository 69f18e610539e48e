; Why the two-level memory works: each write keeps the invariant and changes one byte.
; In the logic the state c is a list; elements 8, 9 and 10 are the base table, the byte array and `free`.
(in-package "ACL2")
(include-book "general")

(deftemplate two-level-field-lemmas

  (general-lemmas y86 <bits>)
  (block-lemmas y86 <bits>)

  (defthm y86$c-base-type
    (implies (and (y86$c-basesp x) (natp b) (< b (len x)))
             (and (integerp (nth b x)) (<= 0 (nth b x))))
    :rule-classes (:rewrite (:linear :corollary (implies (and (y86$c-basesp x) (natp b) (< b (len x)))
                                                         (<= 0 (nth b x))))))

  (defthm y86$c-byte-type
    (implies (and (y86$c-bytesp x) (natp i) (< i (len x)))
             (unsigned-byte-p 8 (nth i x)))
    :rule-classes nil)

  (defthm y86$c-byte-is-integer
    (implies (and (y86$c-bytesp x) (natp i) (< i (len x))) (integerp (nth i x)))
    :hints (("Goal" :use y86$c-byte-type)))

  (defthm y86$c-basesp-of-update
    (implies (and (y86$c-basesp x) (natp b) (< b (len x)) (unsigned-byte-p 33 v))
             (y86$c-basesp (update-nth b v x))))

  (defthm y86$c-bytesp-of-update
    (implies (and (y86$c-bytesp x) (natp i) (< i (len x)) (unsigned-byte-p 8 v))
             (y86$c-bytesp (update-nth i v x))))

  (defthm y86$c-regs-are-a-list
    (implies (y86$c-regsp x) (true-listp x))
    :rule-classes :forward-chaining)

  (defthm y86$c-reg-type
    (implies (and (y86$c-regsp x) (natp i) (< i (len x)))
             (and (integerp (nth i x)) (<= 0 (nth i x)) (<= (nth i x) <max-word>))))

  (defthm y86$c-regsp-of-update
    (implies (and (y86$c-regsp x) (natp i) (< i (len x)) (unsigned-byte-p <bits> v))
             (y86$c-regsp (update-nth i v x))))

  (defthm y86$c-bytesp-of-resize
    (implies (y86$c-bytesp x) (y86$c-bytesp (resize-list x n 0))))

  (:only 64
   (defthm y86$c-far-type
     (implies (and (y86$c-farp x) (hons-assoc-equal k x))
              (unsigned-byte-p 8 (cdr (hons-assoc-equal k x))))
     :rule-classes nil
     :hints (("Goal" :induct (hons-assoc-equal k x)))))

  (in-theory (disable nth update-nth resize-list y86$c-basesp y86$c-bytesp)))

(deftemplate two-level-lemmas

  (in-theory (disable y86$c-all-placedp-necc y86$c-all-apartp-necc y86$c-all-cleanp-necc))

  ;; Counting blocks

  (defthm y86$c-blocks-in-use-bound
    (implies (natp n) (<= (y86$c-blocks-in-use n c) n))
    :rule-classes :linear
    :hints (("Goal" :induct (y86$c-blocks-in-use n c))))

  (defthm y86$c-room-for-a-block
    (implies (and (natp n) (natp b) (< b n) (equal (nth b (nth 8 c)) 0))
             (< (y86$c-blocks-in-use n c) n))
    :rule-classes nil
    :hints (("Goal" :induct (y86$c-blocks-in-use n c))))

  (defthm y86$c-blocks-in-use-of-other-field
    (implies (and (natp k) (not (equal k 8)))
             (equal (y86$c-blocks-in-use n (update-nth k v c)) (y86$c-blocks-in-use n c)))
    :hints (("Goal" :induct (y86$c-blocks-in-use n c))))

  (defthm y86$c-blocks-in-use-of-new-block
    (implies (and (natp n) (natp b) (equal bases (nth 8 c)) (equal (nth b bases) 0) (not (equal v 0)))
             (equal (y86$c-blocks-in-use n (update-nth 8 (update-nth b v bases) c))
                    (+ (if (< b n) 1 0) (y86$c-blocks-in-use n c))))
    :hints (("Goal" :induct (y86$c-blocks-in-use n c))))

  ;; The loops agree with the quantifiers

  (defthm y86$c-placed-below-covers
    (implies (and (y86$c-placed-belowp n c) (natp n) (natp b) (< b n)) (y86$c-placedp b c))
    :hints (("Goal" :in-theory (disable y86$c-placedp))))

  (defthm y86$c-apart-from-covers
    (implies (and (y86$c-apart-fromp a n c) (natp n) (natp b) (< b n)) (y86$c-apartp a b c))
    :hints (("Goal" :in-theory (disable y86$c-apartp))))

  (defthm y86$c-unwritten-is-apart
    (implies (equal (nth a (nth 8 c)) 0) (y86$c-apartp a b c)))

  (defthm y86$c-apart-below-covers
    (implies (and (y86$c-apart-belowp n c) (natp n) (natp a) (< a n) (block-numberp b)) (y86$c-apartp a b c))
    :hints (("Goal" :in-theory (disable y86$c-apartp y86$c-apart-fromp))))

  (defthm y86$c-clean-below-covers
    (implies (and (y86$c-clean-belowp n c) (natp n) (natp i) (< i n)) (y86$c-cleanp i c))
    :hints (("Goal" :in-theory (disable y86$c-cleanp))))

  (defthm y86$c-all-placed-covers
    (implies (and (y86$c-all-placedp c) (block-numberp b)) (y86$c-placedp b c))
    :hints (("Goal" :use (:instance y86$c-all-placedp-necc (x c)))))

  (defthm y86$c-all-apart-covers
    (implies (and (y86$c-all-apartp c) (block-numberp a) (block-numberp b)) (y86$c-apartp a b c))
    :hints (("Goal" :use (:instance y86$c-all-apartp-necc (x c)))))

  (defthm y86$c-all-clean-covers
    (implies (and (y86$c-all-cleanp c) (natp i) (< i (len (nth 9 c)))) (y86$c-cleanp i c))
    :hints (("Goal" :use (:instance y86$c-all-cleanp-necc (x c)))))

  (defthm y86$c-placed-below-holds
    (implies (and (y86$c-all-placedp c) (<= n 65536)) (y86$c-placed-belowp n c))
    :hints (("Goal" :in-theory (disable y86$c-all-placedp y86$c-placedp))))

  (defthm y86$c-apart-from-holds
    (implies (and (y86$c-all-apartp c) (block-numberp a) (<= n 65536)) (y86$c-apart-fromp a n c))
    :hints (("Goal" :in-theory (disable y86$c-all-apartp y86$c-apartp))))

  (defthm y86$c-apart-below-holds
    (implies (and (y86$c-all-apartp c) (<= n 65536)) (y86$c-apart-belowp n c))
    :hints (("Goal" :in-theory (disable y86$c-all-apartp y86$c-apart-fromp))))

  (defthm y86$c-clean-below-holds
    (implies (and (y86$c-all-cleanp c) (<= n (len (nth 9 c)))) (y86$c-clean-belowp n c))
    :hints (("Goal" :in-theory (disable y86$c-all-cleanp y86$c-cleanp))))

  (in-theory (disable y86$c-blocks-in-use y86$c-placed-belowp y86$c-apart-fromp y86$c-apart-belowp y86$c-clean-belowp))

  (defthm y86$c-placed-loop
    (iff (y86$c-placed-belowp 65536 c) (y86$c-all-placedp c))
    :hints (("Goal" :in-theory (disable y86$c-placedp))))

  (defthm y86$c-apart-loop
    (iff (y86$c-apart-belowp 65536 c) (y86$c-all-apartp c))
    :hints (("Goal" :in-theory (disable y86$c-apartp))))

  (defthm y86$c-clean-loop
    (iff (y86$c-clean-belowp (len (nth 9 c)) c) (y86$c-all-cleanp c))
    :hints (("Goal" :in-theory (disable y86$c-cleanp))))

  (in-theory (disable y86$c-all-placedp y86$c-all-apartp y86$c-all-cleanp y86$c-unwritten-is-apart
                      y86$c-placed-below-covers y86$c-apart-from-covers y86$c-apart-below-covers
                      y86$c-clean-below-covers y86$c-all-placed-covers y86$c-all-apart-covers y86$c-all-clean-covers))

  ;; What the invariant says

  (defthm y86$c-free-bounds
    (implies (y86$c-invariantp c)
             (and (integerp (nth 10 c)) (<= 65536 (nth 10 c)) (<= (nth 10 c) (len (nth 9 c)))))
    :rule-classes :forward-chaining)

  (defthm y86$c-free-has-room
    (implies (and (y86$c-invariantp c) (block-numberp b) (equal (nth b (nth 8 c)) 0))
             (<= (nth 10 c) 4294967296))
    :rule-classes nil
    :hints (("Goal" :use (:instance y86$c-room-for-a-block (n 65536)))))

  (defthm y86$c-is-placed
    (implies (and (y86$c-invariantp c) (block-numberp b)) (y86$c-placedp b c))
    :rule-classes nil
    :hints (("Goal" :use (:instance y86$c-all-placedp-necc (x c)))))

  (defthm y86$c-is-apart
    (implies (and (y86$c-invariantp c) (block-numberp a) (block-numberp b)) (y86$c-apartp a b c))
    :rule-classes nil
    :hints (("Goal" :use (:instance y86$c-all-apartp-necc (x c)))))

  (defthm y86$c-is-clean
    (implies (and (y86$c-invariantp c) (natp i) (< i (len (nth 9 c)))) (y86$c-cleanp i c))
    :rule-classes nil
    :hints (("Goal" :use (:instance y86$c-all-cleanp-necc (x c)))))

  (defthm y86$c-free-counts-blocks
    (implies (y86$c-invariantp c) (equal (nth 10 c) (+ 65536 (* 65536 (y86$c-blocks-in-use 65536 c)))))
    :rule-classes nil)

  ; The invariant holds if it holds at the three places where it would fail if it failed anywhere.
  (defthm y86$c-invariant-by-witnesses
    (let ((b (y86$c-all-placedp-witness c))
          (pair (y86$c-all-apartp-witness c))
          (i (y86$c-all-cleanp-witness c)))
      (implies (and (equal (nth 10 c) (+ 65536 (* 65536 (y86$c-blocks-in-use 65536 c))))
                    (<= (nth 10 c) (len (nth 9 c)))
                    (implies (block-numberp b) (y86$c-placedp b c))
                    (implies (and (block-numberp (mv-nth 0 pair)) (block-numberp (mv-nth 1 pair)))
                             (y86$c-apartp (mv-nth 0 pair) (mv-nth 1 pair) c))
                    (implies (and (natp i) (< i (len (nth 9 c)))) (y86$c-cleanp i c)))
               (y86$c-invariantp c)))
    :rule-classes nil
    :hints (("Goal" :in-theory (e/d (y86$c-all-placedp y86$c-all-apartp y86$c-all-cleanp)
                                    (y86$c-placedp y86$c-apartp y86$c-cleanp block-numberp)))))

  (in-theory (disable y86$c-invariantp))

  ; Proves that STATE has the invariant from rewrite rules for its three conditions.
  (defmacro y86$c-invariant-theorem (name hyps state &rest disabled)
    `(defthm ,name
       (implies (and (y86$c-invariantp c) ,@hyps) (y86$c-invariantp ,state))
       :hints (("Goal" :use (y86$c-free-counts-blocks (:instance y86$c-invariant-by-witnesses (c ,state)))
                       :in-theory (disable y86$c-placedp y86$c-apartp y86$c-cleanp ,@disabled)))))

  ;; Fields that the invariant does not read

  (defun y86$c-other-fieldp (k)
    (and (natp k) (or (< k 8) (< 10 k))))

  (defthm y86$c-placed-after-other
    (implies (and (y86$c-invariantp c) (y86$c-other-fieldp k) (block-numberp b))
             (y86$c-placedp b (update-nth k v c)))
    :hints (("Goal" :use y86$c-is-placed)))

  (defthm y86$c-apart-after-other
    (implies (and (y86$c-invariantp c) (natp k) (not (equal k 8)) (block-numberp a) (block-numberp b))
             (y86$c-apartp a b (update-nth k v c)))
    :hints (("Goal" :use y86$c-is-apart)))

  (defthm y86$c-clean-after-other
    (implies (and (y86$c-invariantp c) (y86$c-other-fieldp k) (natp i) (< i (len (nth 9 c))))
             (y86$c-cleanp i (update-nth k v c)))
    :hints (("Goal" :use y86$c-is-clean)))

  (y86$c-invariant-theorem y86$c-invariant-after-other ((y86$c-other-fieldp k)) (update-nth k v c))

  (defthm y86$c-read-after-other
    (implies (and (natp k) (< k 8))
             (equal (y86$c-read-byte address (update-nth k v c)) (y86$c-read-byte address c))))

  ;; Storing into space that has been handed out

  (defthm y86$c-placed-after-store
    (implies (and (y86$c-invariantp c) (block-numberp b))
             (y86$c-placedp b (update-nth 9 v c)))
    :hints (("Goal" :use y86$c-is-placed)))

  (defthm y86$c-clean-after-store
    (implies (and (y86$c-invariantp c) (natp j) (<= 65536 j) (< j (nth 10 c)) (natp i) (< i (len (nth 9 c))))
             (y86$c-cleanp i (update-nth 9 (update-nth j v (nth 9 c)) c)))
    :hints (("Goal" :use y86$c-is-clean)))

  (y86$c-invariant-theorem y86$c-invariant-after-store ((natp j) (<= 65536 j) (< j (nth 10 c)))
                           (update-nth 9 (update-nth j v (nth 9 c)) c))

  (defthm y86$c-index-bounds
    (implies (and (y86$cp c) (y86$c-invariantp c) (unsigned-byte-p 32 address))
             (and (natp (y86$c-index address c))
                  (<= (+ (y86$c-index address c) (- 65536 (offset-of address))) (nth 10 c))
                  (implies (not (equal (nth (block-of address) (nth 8 c)) 0))
                           (<= 65536 (y86$c-index address c)))))
    :rule-classes nil
    :hints (("Goal" :use (:instance y86$c-is-placed (b (block-of address))))))

  (defthm y86$c-indices-differ
    (implies (and (y86$cp c) (y86$c-invariantp c) (unsigned-byte-p 32 i) (unsigned-byte-p 32 j)
                  (not (equal (nth (block-of j) (nth 8 c)) 0))
                  (not (equal i j)))
             (not (equal (y86$c-index i c) (y86$c-index j c))))
    :rule-classes nil
    :hints (("Goal" :use ((:instance y86$c-is-apart (a (block-of j)) (b (block-of i)))
                          (:instance block-and-offset (address i))
                          (:instance block-and-offset (address j))))))

  ;; Allocating a block

  (defthm y86$c-placed-after-allocate
    (implies (and (y86$c-invariantp c) (block-numberp new) (block-numberp b))
             (y86$c-placedp b (y86$c-allocate new c)))
    :hints (("Goal" :use y86$c-is-placed)))

  (defthm y86$c-apart-after-allocate
    (implies (and (y86$c-invariantp c) (block-numberp new) (block-numberp a) (block-numberp b))
             (y86$c-apartp a b (y86$c-allocate new c)))
    :hints (("Goal" :use (y86$c-is-apart y86$c-is-placed (:instance y86$c-is-placed (b a))))))

  (defthm y86$c-clean-after-allocate
    (implies (and (y86$c-invariantp c) (block-numberp new) (natp i) (< i (len (nth 9 (y86$c-allocate new c)))))
             (y86$c-cleanp i (y86$c-allocate new c)))
    :hints (("Goal" :use y86$c-is-clean)))

  (defthm y86$c-count-after-allocate
    (implies (and (y86$c-invariantp c) (block-numberp new))
             (equal (nth 10 (y86$c-allocate new c))
                    (+ 65536 (* 65536 (y86$c-blocks-in-use 65536 (y86$c-allocate new c))))))
    :rule-classes nil
    :hints (("Goal" :use y86$c-free-counts-blocks)))

  (defthm y86$c-length-after-allocate
    (implies (y86$c-invariantp c)
             (<= (nth 10 (y86$c-allocate new c)) (len (nth 9 (y86$c-allocate new c)))))
    :rule-classes nil)

  (defthm y86$c-invariant-after-allocate
    (implies (and (y86$c-invariantp c) (block-numberp new))
             (y86$c-invariantp (y86$c-allocate new c)))
    :hints (("Goal" :use (y86$c-count-after-allocate y86$c-length-after-allocate
                          (:instance y86$c-invariant-by-witnesses (c (y86$c-allocate new c))))
                    :in-theory (disable y86$c-placedp y86$c-apartp y86$c-cleanp y86$c-allocate))))

  (defthm y86$cp-after-allocate
    (implies (and (y86$cp c) (y86$c-invariantp c) (block-numberp b))
             (y86$cp (y86$c-allocate b c)))
    :hints (("Goal" :use y86$c-free-has-room)))

  (defthm y86$c-allocate-gives-space
    (implies (y86$c-invariantp c)
             (not (equal (nth b (nth 8 (y86$c-allocate b c))) 0))))

  (defthm y86$c-other-field-after-allocate
    (implies (y86$c-other-fieldp k)
             (equal (nth k (y86$c-allocate b c)) (nth k c))))

  (defthm y86$c-base-after-allocate
    (implies (and (natp a) (natp b))
             (equal (nth a (nth 8 (y86$c-allocate b c)))
                    (if (and (equal a b) (equal (nth b (nth 8 c)) 0)) (nth 10 c) (nth a (nth 8 c)))))
    :rule-classes nil)

  (defthm y86$c-byte-after-allocate
    (implies (and (y86$c-invariantp c) (equal (nth b (nth 8 c)) 0) (natp i) (< i (+ 65536 (nth 10 c))))
             (equal (nth i (nth 9 (y86$c-allocate b c)))
                    (if (< i (nth 10 c)) (nth i (nth 9 c)) 0)))
    :hints (("Goal" :use y86$c-is-clean
                    :cases ((< (len (nth 9 c)) (+ 65536 (nth 10 c)))))))

  (defthm y86$c-allocate-is-idle
    (implies (not (equal (nth b (nth 8 c)) 0))
             (equal (y86$c-allocate b c) c)))

  ; An unwritten block read as zero, and the space that it gets is zero.
  (defthm y86$c-read-after-allocate
    (implies (and (y86$cp c) (y86$c-invariantp c) (block-numberp b) (unsigned-byte-p <bits> address))
             (equal (y86$c-read-byte address (y86$c-allocate b c)) (y86$c-read-byte address c)))
    :hints (("Goal" :use ((:instance y86$c-is-placed (b (block-of address)))
                          (:instance y86$c-is-clean (i (offset-of address)))
                          (:instance y86$c-base-after-allocate (a (block-of address))))
                    :cases ((equal (nth b (nth 8 c)) 0))
                    :in-theory (disable y86$c-allocate))))

  ;; Writing a byte, first to a block that has its space

  (defun-nx y86$c-store (address value c)
    (y86$c-set-byte (y86$c-index address c) value c))

  (defthm y86$c-store-is-well-formed
    (implies (and (y86$cp c) (y86$c-invariantp c) (unsigned-byte-p 32 address) (unsigned-byte-p 8 value)
                  (not (equal (nth (block-of address) (nth 8 c)) 0)))
             (and (y86$cp (y86$c-store address value c))
                  (y86$c-invariantp (y86$c-store address value c))))
    :hints (("Goal" :use y86$c-index-bounds :in-theory (disable y86$c-index))))

  (defthm y86$c-read-after-store
    (implies (and (y86$cp c) (y86$c-invariantp c) (unsigned-byte-p <bits> i) (unsigned-byte-p 32 j)
                  (not (equal (nth (block-of j) (nth 8 c)) 0)))
             (equal (y86$c-read-byte i (y86$c-store j value c))
                    (if (equal i j) value (y86$c-read-byte i c))))
    :hints (("Goal" :use (y86$c-indices-differ
                          (:instance y86$c-index-bounds (address i))
                          (:instance y86$c-index-bounds (address j))))))

  (defthm y86$c-write-byte-in-steps
    (implies (unsigned-byte-p 32 address)
             (equal (y86$c-write-byte address value c)
                    (y86$c-store address value (y86$c-allocate (block-of address) c))))
    :rule-classes nil
    :hints (("Goal" :in-theory (disable y86$c-allocate))))

  (:only 64
   (defthm y86$c-far-write
     (implies (and (y86$cp c) (y86$c-invariantp c) (<= 4294967296 j) (unsigned-byte-p 8 value))
              (and (y86$cp (y86$c-write-byte j value c))
                   (y86$c-invariantp (y86$c-write-byte j value c))
                   (equal (y86$c-read-byte i (y86$c-write-byte j value c))
                          (if (equal i j) value (y86$c-read-byte i c)))))))

  (defthm y86$c-write-byte-is-well-formed
    (implies (and (y86$cp c) (y86$c-invariantp c) (unsigned-byte-p <bits> address) (unsigned-byte-p 8 value))
             (and (y86$cp (y86$c-write-byte address value c))
                  (y86$c-invariantp (y86$c-write-byte address value c))))
    :hints (("Goal" :use y86$c-write-byte-in-steps
                    :cases ((< address 4294967296))
                    :in-theory (disable y86$cp y86$c-allocate y86$c-store y86$c-write-byte))))

  (defthm y86$c-read-over-write
    (implies (and (y86$cp c) (y86$c-invariantp c) (unsigned-byte-p <bits> i) (unsigned-byte-p <bits> j)
                  (unsigned-byte-p 8 value))
             (equal (y86$c-read-byte i (y86$c-write-byte j value c))
                    (if (equal i j) value (y86$c-read-byte i c))))
    :hints (("Goal" :use (:instance y86$c-write-byte-in-steps (address j))
                    :cases ((< j 4294967296))
                    :in-theory (disable y86$cp y86$c-allocate y86$c-store y86$c-write-byte y86$c-read-byte))))

  (defthm y86$c-other-field-after-write
    (implies (and (natp k) (< k 8))
             (equal (nth k (y86$c-write-byte address value c)) (nth k c)))
    :hints (("Goal" :in-theory (disable y86$c-allocate))))

  (defthm y86$c-read-byte-type
    (implies (and (y86$cp c) (y86$c-invariantp c) (unsigned-byte-p <bits> address))
             (and (integerp (y86$c-read-byte address c))
                  (<= 0 (y86$c-read-byte address c))
                  (< (y86$c-read-byte address c) 256)))
    :rule-classes (:rewrite
                   (:linear :corollary (implies (and (y86$cp c) (y86$c-invariantp c) (unsigned-byte-p <bits> address))
                                                (and (<= 0 (y86$c-read-byte address c))
                                                     (<= (y86$c-read-byte address c) 255)))))
    :hints (("Goal" :use (y86$c-index-bounds
                          (:instance y86$c-byte-type (x (nth 9 c)) (i (y86$c-index address c)))
                          (:only 64 (:instance y86$c-far-type (x (nth 11 c)) (k address))))
                    :in-theory (disable y86$c-index))))

  ;; Words

  (defthm y86$c-write-bytes-is-well-formed
    (implies (and (y86$cp c) (y86$c-invariantp c) (y86$c-spanp address size))
             (and (y86$cp (y86$c-write-bytes address size word c))
                  (y86$c-invariantp (y86$c-write-bytes address size word c))))
    :hints (("Goal" :induct (y86$c-write-bytes address size word c) :in-theory (disable y86$cp y86$c-write-byte))))

  (defthm y86$c-write-word-is-well-formed
    (implies (and (y86$cp c) (y86$c-invariantp c) (y86$c-spanp address <bytes>))
             (and (y86$cp (y86$c-write-word address word c))
                  (y86$c-invariantp (y86$c-write-word address word c))))
    :hints (("Goal" :in-theory (disable y86$cp y86$c-write-bytes))))

  (defthm y86$c-read-bytes-unrolled
    (equal (y86$c-read-bytes address <bytes> c)
           (join-bytes k <bytes> (y86$c-read-byte (+ address k) c)))
    :hints (("Goal" :expand ((:free (size) (y86$c-read-bytes address size c)))
                    :in-theory (disable y86$c-read-byte ash))))

  (defthm y86$c-write-bytes-unrolled
    (equal (y86$c-write-bytes address <bytes> word c)
           (update-bytes k <bytes> c (y86$c-write-byte (+ address k) (byte-of k word) c)))
    :hints (("Goal" :expand ((:free (size c) (y86$c-write-bytes address size word c)))
                    :in-theory (disable y86$c-write-byte))))

  (defthm y86$c-read-word-type
    (implies (and (y86$cp c) (y86$c-invariantp c) (y86$c-spanp address <bytes>))
             (unsigned-byte-p <bits> (y86$c-read-bytes address <bytes> c)))
    :rule-classes nil
    :hints (("Goal" :in-theory (disable y86$cp y86$c-read-byte))))

  (defthm y86$c-stays-near
    (implies (and (natp address) (< address 4294967296) (< (+ k (offset-of address)) 65536))
             (< (+ k address) 4294967296))
    :rule-classes nil
    :hints (("Goal" :use (block-and-offset block-of-bounds)
                    :cases ((<= (block-of address) 65535))
                    :in-theory (disable block-of-bounds))))

  (defthm y86$c-read-within-block
    (implies (and (natp address) (y86$c-within-blockp address) (natp k) (< k <bytes>))
             (equal (y86$c-read-byte (+ k address) c) (y86$c-byte (+ k (y86$c-index address c)) c)))
    :hints (("Goal" :use (y86$c-stays-near nearby-address))))

  (defthm y86$c-write-within-block
    (implies (and (natp address) (y86$c-within-blockp address) (natp k) (< k <bytes>)
                  (not (equal (nth (block-of address) (nth 8 c)) 0)))
             (equal (y86$c-write-byte (+ k address) value c)
                    (y86$c-set-byte (+ k (y86$c-index address c)) value c)))
    :hints (("Goal" :use (y86$c-stays-near nearby-address))))

  (defthm y86$c-read-word-within-block
    (implies (and (natp address) (y86$c-within-blockp address))
             (equal (y86$c-read-bytes address <bytes> c)
                    (join-bytes k <bytes> (y86$c-byte (+ (y86$c-index address c) k) c))))
    :rule-classes nil
    :hints (("Goal" :use (:instance y86$c-read-within-block (k 0)) :in-theory (disable y86$c-read-byte ash))))

  (defthm y86$c-write-word-within-block
    (implies (and (natp address) (y86$c-within-blockp address) (not (equal (nth (block-of address) (nth 8 c)) 0)))
             (equal (y86$c-write-bytes address <bytes> word c)
                    (let ((index (y86$c-index address c)))
                      (update-bytes k <bytes> c (y86$c-set-byte (+ index k) (byte-of k word) c)))))
    :rule-classes nil)

  (in-theory (disable y86$c-read-within-block y86$c-write-within-block
                      y86$c-read-bytes-unrolled y86$c-write-bytes-unrolled)))

; Once the guards are verified, words are reasoned about as bytes, and bytes by the lemmas above.
(deftemplate two-level-theory
  (in-theory (e/d (y86$c-read-bytes-unrolled y86$c-write-bytes-unrolled)
                  (y86$c-read-byte y86$c-write-byte y86$c-write-word))))

; Facts about addresses, words and lists that do not mention a machine. They are a template so that each model proves
; them itself, and its check needs no certificate of this book.
(in-package "ACL2")
(include-book "../template")

(deftemplate general-lemmas

  (encapsulate ()
    (local (include-book "arithmetic-5/top" :dir :system))

    (defthm byte-of-type
      (integerp (byte-of k word)))

    (defthm shift-by-bytes
      (implies (integerp x)
               (and (equal (ash x 0) x)
                    (equal (ash x 8) (* #x100 x))
                    (equal (ash x 16) (* #x10000 x))
                    (equal (ash x 24) (* #x1000000 x))
                    (equal (ash x 32) (* #x100000000 x))
                    (equal (ash x 40) (* #x10000000000 x))
                    (equal (ash x 48) (* #x1000000000000 x))
                    (equal (ash x 56) (* #x100000000000000 x)))))

    (defthm byte-of-bounds
      (and (<= 0 (byte-of k word)) (< (byte-of k word) 256))
      :rule-classes :linear))

  (in-theory (disable byte-of))

  (defthm integer-is-number
    (implies (integerp x) (acl2-numberp x)))

  (defthm integer-sum-and-product
    (implies (and (integerp x) (integerp y)) (and (integerp (+ x y)) (integerp (* x y)))))

  (defthm len-of-update-nth-within
    (implies (and (natp i) (< i (len x)))
             (equal (len (update-nth i v x)) (len x))))

  (defthm len-of-resize-list
    (equal (len (resize-list x n default)) (nfix n)))

  (defun resize-induction (i x n)
    (if (or (zp i) (zp n)) x (resize-induction (1- i) (if (atom x) x (cdr x)) (1- n))))

  (defthm nth-of-resize-list
    (implies (and (natp i) (natp n) (< i n))
             (equal (nth i (resize-list x n default)) (if (< i (len x)) (nth i x) default)))
    :hints (("Goal" :induct (resize-induction i x n) :expand ((resize-list x n default)))))

  (defun zero-listp (x)
    (or (atom x) (and (eql (car x) 0) (zero-listp (cdr x)))))

  (defthm nth-of-zero-list
    (implies (and (zero-listp x) (natp i) (< i (len x)))
             (equal (nth i x) 0))))

(deftemplate block-lemmas

  (encapsulate ()
    (local (include-book "arithmetic-5/top" :dir :system))

    (defthm block-and-offset
      (implies (integerp address)
               (equal (+ (* 65536 (block-of address)) (offset-of address)) address))
      :rule-classes nil)

    (defthm block-of-bounds
      (implies (and (natp address) (< address 4294967296))
               (and (<= 0 (block-of address)) (< (block-of address) 65536)))
      :rule-classes (:rewrite :linear))

    (defthm offset-of-bounds
      (and (<= 0 (offset-of address)) (< (offset-of address) 65536))
      :rule-classes :linear)

    (defthm address-part-types
      (and (integerp (block-of address)) (integerp (offset-of address)))))

  (in-theory (disable block-of offset-of))

  (defthm nearby-address
    (implies (and (integerp address) (natp k) (< (+ k (offset-of address)) 65536))
             (and (equal (block-of (+ k address)) (block-of address))
                  (equal (offset-of (+ k address)) (+ k (offset-of address)))))
    :hints (("Goal" :use (block-and-offset (:instance block-and-offset (address (+ k address))))
                    :cases ((< (block-of (+ k address)) (block-of address))
                            (< (block-of address) (block-of (+ k address))))))))

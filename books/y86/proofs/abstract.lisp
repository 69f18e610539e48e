; Why the record state stays well formed, and why the two-level state stays in lockstep with it.
(in-package "ACL2")
(include-book "two-level")

(deftemplate record-lemmas

  (in-theory (disable y86$a-memoryp y86$a-memoryp-necc))

  (defthm y86$a-empty-memory
    (y86$a-memoryp nil)
    :hints (("Goal" :in-theory (enable y86$a-memoryp))))

  (defthm y86$a-memory-after-write
    (implies (and (y86$a-memoryp memory) (unsigned-byte-p <bits> address) (unsigned-byte-p 8 value))
             (y86$a-memoryp (s address value memory)))
    :hints (("Goal" :expand ((y86$a-memoryp (s address value memory)))
                    :cases ((equal (y86$a-memoryp-witness (s address value memory)) address))
                    :use (:instance y86$a-memoryp-necc
                                    (address (y86$a-memoryp-witness (s address value memory)))))))

  (defthm y86$ap-after-write-byte
    (implies (and (y86$ap x) (unsigned-byte-p <bits> address) (unsigned-byte-p 8 value))
             (y86$ap (y86$a-write-byte address value x))))

  (defthm y86$a-read-byte-type
    (implies (y86$ap x)
             (and (integerp (y86$a-read-byte address x))
                  (<= 0 (y86$a-read-byte address x))
                  (<= (y86$a-read-byte address x) 255)))
    :rule-classes (:rewrite (:linear :corollary (implies (y86$ap x)
                                                         (and (<= 0 (y86$a-read-byte address x))
                                                              (<= (y86$a-read-byte address x) 255)))))
    :hints (("Goal" :use (:instance y86$a-memoryp-necc (memory (nth 8 x))))))

  (defthm y86$a-read-over-write
    (equal (y86$a-read-byte i (y86$a-write-byte j v x))
           (if (equal i j) (or v 0) (y86$a-read-byte i x))))

  (defthm y86$a-read-after-other
    (implies (and (natp k) (< k 8))
             (equal (y86$a-read-byte address (update-nth k v x)) (y86$a-read-byte address x))))

  (defthm y86$a-other-field-after-write
    (implies (and (natp k) (< k 8))
             (equal (nth k (y86$a-write-byte address value x)) (nth k x))))

  (in-theory (disable y86$a-read-byte y86$a-write-byte)))

(deftemplate correspondence-lemmas

  (in-theory (disable y86$corr-memory y86$corr-memory-necc))

  (defthm y86$corr-reads-agree
    (implies (and (y86$corr-memory c a) (unsigned-byte-p <bits> address))
             (equal (y86$c-read-byte address c) (y86$a-read-byte address a)))
    :hints (("Goal" :use y86$corr-memory-necc)))

  ;; At the start

  (defthm y86$c-no-blocks-in-use
    (implies (and (zero-listp (nth 8 c)) (<= n (len (nth 8 c))))
             (equal (y86$c-blocks-in-use n c) 0))
    :hints (("Goal" :in-theory (enable y86$c-blocks-in-use))))

  (defun-nx y86$c-blankp (c)
    (and (zero-listp (nth 8 c)) (equal (len (nth 8 c)) 65536)
         (zero-listp (nth 9 c)) (<= 65536 (len (nth 9 c)))
         (equal (nth 10 c) 65536)
         (:only 64 (null (nth 11 c)))))

  (defthm y86$c-blank-has-invariant
    (implies (y86$c-blankp c) (y86$c-invariantp c))
    :rule-classes nil
    :hints (("Goal" :use y86$c-invariant-by-witnesses)))

  (defthm y86$c-blank-reads-zero
    (implies (and (y86$c-blankp c) (unsigned-byte-p <bits> address))
             (equal (y86$c-read-byte address c) 0))
    :rule-classes nil
    :hints (("Goal" :use ((:instance nth-of-zero-list (x (nth 8 c)) (i (block-of address)))
                          (:instance nth-of-zero-list (x (nth 9 c)) (i (offset-of address))))
                    :in-theory (e/d (y86$c-read-byte) (nth-of-zero-list zero-listp)))))

  (defthm y86$c-blank-corresponds
    (implies (and (y86$c-blankp c) (null (nth 8 a))) (y86$corr-memory c a))
    :rule-classes nil
    :hints (("Goal" :use (:instance y86$c-blank-reads-zero (address (y86$corr-memory-witness c a)))
                    :in-theory (e/d (y86$corr-memory y86$a-read-byte) (y86$c-blankp)))))

  ; Running the invariant on a list of 131,072 elements would take minutes.
  (in-theory (disable (y86$c-invariantp) (y86$corr) (y86$c-blankp) (y86$ap) (y86$corr-memory) (y86$a-memoryp)))

  (defthm y86$corr-at-start
    (y86$corr (create-y86$c) (create-y86$a))
    :rule-classes nil
    :hints (("Goal" :use ((:instance y86$c-blank-has-invariant (c (create-y86$c)))
                          (:instance y86$c-blank-corresponds (c (create-y86$c)) (a (create-y86$a))))
                    :in-theory (enable nth y86$c-basesp y86$c-bytesp))))

  ;; After a write

  (defthm y86$corr-memory-after-other
    (implies (and (y86$corr-memory c a) (natp k) (< k 8))
             (y86$corr-memory (update-nth k v c) (update-nth k w a)))
    :hints (("Goal" :expand ((y86$corr-memory (update-nth k v c) (update-nth k w a))))))

  (defthm y86$corr-memory-after-write
    (implies (and (y86$corr-memory c a) (y86$cp c) (y86$c-invariantp c)
                  (unsigned-byte-p <bits> address) (unsigned-byte-p 8 value))
             (y86$corr-memory (y86$c-write-byte address value c) (y86$a-write-byte address value a)))
    :hints (("Goal" :expand ((y86$corr-memory (y86$c-write-byte address value c) (y86$a-write-byte address value a)))
                    :in-theory (disable y86$cp))))

  (defthm y86$corr-after-write-byte
    (implies (and (y86$corr c a) (unsigned-byte-p <bits> address) (unsigned-byte-p 8 value))
             (y86$corr (y86$c-write-byte address value c) (y86$a-write-byte address value a)))
    :hints (("Goal" :in-theory (disable y86$cp y86$ap))))

  (defthm y86$corr-after-write-word
    (implies (and (y86$corr c a) (y86$c-spanp address <bytes>))
             (y86$corr (y86$c-write-word address word c) (y86$a-write-word address word a)))
    :hints (("Goal" :in-theory (e/d (y86$c-write-word) (y86$corr)))))

  (defthm y86$ap-after-write-word
    (implies (and (y86$ap x) (y86$c-spanp address <bytes>))
             (y86$ap (y86$a-write-word address word x)))
    :hints (("Goal" :in-theory (disable y86$ap))))

  (in-theory (disable y86$a-write-word)))

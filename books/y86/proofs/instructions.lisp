; What the guards of the instructions and the monitor need to know about any model: readers give values in range, and
; writers keep the state sound, which means well typed and, for the two-level model, within its invariant.
(in-package "ACL2")
(include-book "general")

(deftemplate interface-lemmas

  (defmacro y86-keeps-sound (name state &key (given 't))
    `(defthm ,name
       (implies (and (y86p y86) <invariant> ,given)
                (let ((y86 ,state)) (and (y86p y86) ,@(remove t '(<invariant>)))))))

  (defmacro y86-in-range (name term limit &key (given 't))
    (let ((hyps `(and (y86p y86) <invariant> ,given))
          (bounds `(and (<= 0 ,term) (<= ,term ,limit))))
      `(defthm ,name
         (implies ,hyps (and (integerp ,term) ,bounds))
         :rule-classes (:rewrite (:linear :corollary (implies ,hyps ,bounds))))))

  (y86-in-range y86-reg-range (y86-reg r y86) <max-word> :given (and (natp r) (< r <registers>)))
  (y86-in-range y86-pc-range (y86-pc y86) <max-word>)
  (y86-in-range y86-zf-range (y86-zf y86) 1)
  (y86-in-range y86-sf-range (y86-sf y86) 1)
  (y86-in-range y86-of-range (y86-of y86) 1)
  (y86-in-range y86-status-range (y86-status y86) 7)
  (y86-in-range y86-last-address-range (y86-last-address y86) <max-word>)
  (y86-in-range y86-read-byte-range (y86-read-byte address y86) 255 :given (unsigned-byte-p <bits> address))

  (y86-keeps-sound y86-set-reg-is-sound (y86-set-reg r v y86)
                   :given (and (natp r) (< r <registers>) (unsigned-byte-p <bits> v)))
  (y86-keeps-sound y86-set-pc-is-sound (y86-set-pc v y86) :given (unsigned-byte-p <bits> v))
  (y86-keeps-sound y86-set-zf-is-sound (y86-set-zf v y86) :given (unsigned-byte-p 1 v))
  (y86-keeps-sound y86-set-sf-is-sound (y86-set-sf v y86) :given (unsigned-byte-p 1 v))
  (y86-keeps-sound y86-set-of-is-sound (y86-set-of v y86) :given (unsigned-byte-p 1 v))
  (y86-keeps-sound y86-set-status-is-sound (y86-set-status v y86) :given (unsigned-byte-p 3 v))
  (y86-keeps-sound y86-set-fault-is-sound (y86-set-fault v y86))
  (y86-keeps-sound y86-write-byte-is-sound (y86-write-byte address v y86)
                   :given (and (unsigned-byte-p <bits> address) (unsigned-byte-p 8 v)))

  (in-theory (disable y86-reg y86-pc y86-zf y86-sf y86-of y86-status y86-last-address y86-read-byte
                      y86-set-reg y86-set-pc y86-set-zf y86-set-sf y86-set-of y86-set-status y86-set-fault))

  (defmacro y86-word-addressp (address)
    `(and (natp ,address) (<= ,address (- <max-word> (1- <bytes>)))))

  (y86-in-range y86-read-word-range (y86-read-word address y86) <max-word> :given (y86-word-addressp address))
  (y86-keeps-sound y86-write-word-is-sound (y86-write-word address v y86) :given (y86-word-addressp address))

  (in-theory (e/d (nth) (y86p y86-write-byte y86-read-word y86-write-word))))

; Once these are known, no guard needs to look inside the arithmetic.
(deftemplate alu-lemmas

  (encapsulate ()
    (local (include-book "centaur/bitops/ihsext-basics" :dir :system))
    (defthm y86-logic-is-word
      (implies (and (unsigned-byte-p <bits> a) (unsigned-byte-p <bits> b))
               (and (unsigned-byte-p <bits> (logand a b)) (unsigned-byte-p <bits> (logxor a b))))
      :hints (("Goal" :in-theory (disable unsigned-byte-p)))))

  (encapsulate ()
    (local (include-book "arithmetic-5/top" :dir :system))
    (defthm y86-wrap-is-word
      (unsigned-byte-p <bits> (y86-wrap n)))
    (defthm y86-sign-is-bit
      (unsigned-byte-p 1 (y86-sign word)))
    (defthm y86-page-bounds
      (implies (and (natp x) (<= x <max-word>)) (and (<= 0 (ash x -12)) (< (ash x -12) 4503599627370496)))
      :rule-classes :linear)
    (defthm y86-low-nibble-bounds
      (and (<= 0 (logand x 15)) (<= (logand x 15) 15))
      :rule-classes :linear)
    (defthm y86-high-nibble-bounds
      (implies (and (natp x) (<= x 255)) (and (<= 0 (ash x -4)) (<= (ash x -4) 15)))
      :rule-classes :linear)
    (defthm y86-nibbles
      (implies (and (integerp x) (<= 0 x) (<= x 255))
               (and (unsigned-byte-p 4 (ash x -4)) (unsigned-byte-p 4 (logand x 15))))))

  (defthm y86-word-bounds
    (implies (unsigned-byte-p <bits> x) (and (integerp x) (<= 0 x) (<= x <max-word>)))
    :rule-classes :forward-chaining)

  (defthm y86-word-by-bounds
    (implies (and (syntaxp (quotep n)) (natp n) (integerp x) (<= 0 x) (< x (expt 2 n)))
             (unsigned-byte-p n x)))

  (defthm y86-wrap-bounds
    (and (<= 0 (y86-wrap n)) (<= (y86-wrap n) <max-word>))
    :rule-classes :linear
    :hints (("Goal" :use y86-wrap-is-word :in-theory (disable y86-wrap y86-wrap-is-word))))

  (defthm y86-sign-bounds
    (and (<= 0 (y86-sign word)) (<= (y86-sign word) 1))
    :rule-classes :linear
    :hints (("Goal" :use y86-sign-is-bit :in-theory (disable y86-sign y86-sign-is-bit))))

  (defthm y86-alu-range
    (implies (and (unsigned-byte-p <bits> a) (unsigned-byte-p <bits> b))
             (let ((result (mv-nth 0 (y86-alu op a b)))
                   (overflow (mv-nth 1 (y86-alu op a b))))
               (and (integerp result) (<= 0 result) (<= result <max-word>)
                    (integerp overflow) (<= 0 overflow) (<= overflow 1))))
    :rule-classes (:rewrite
                   (:linear :corollary (implies (and (unsigned-byte-p <bits> a) (unsigned-byte-p <bits> b))
                                                (and (<= (mv-nth 0 (y86-alu op a b)) <max-word>)
                                                     (<= (mv-nth 1 (y86-alu op a b)) 1)))))
    :hints (("Goal" :use y86-logic-is-word
                    :cases ((equal op 0) (equal op 1) (equal op 2) (equal op 3))
                    :in-theory (disable y86-logic-is-word y86-wrap y86-sign logand logxor))))

  (in-theory (disable y86-wrap y86-sign y86-alu mv-nth unsigned-byte-p logand logxor ash)))

(deftemplate step-lemmas

  (y86-keeps-sound y86-operate-is-sound (y86-operate op a rb y86)
                   :given (and (unsigned-byte-p 4 rb) (unsigned-byte-p <bits> a)))
  (y86-keeps-sound y86-push-is-sound (y86-push-and-go word next y86) :given (unsigned-byte-p <bits> next))
  (y86-keeps-sound y86-pop-is-sound (y86-pop-and-go top r next y86)
                   :given (and (unsigned-byte-p <bits> top) (natp r) (< r <registers>) (unsigned-byte-p <bits> next)))
  (y86-keeps-sound y86-stop-is-sound (y86-stop status cause number y86) :given (unsigned-byte-p 3 status))
  (y86-keeps-sound y86-ret-is-sound (y86-ret y86))
  (in-theory (disable y86-operate y86-push-and-go y86-pop-and-go y86-stop y86-ret y86-holds))

  (y86-keeps-sound y86-step-is-sound (y86-step y86))
  (in-theory (e/d (unsigned-byte-p) (y86-step y86-word-by-bounds))))

(deftemplate loader-lemmas
  (y86-keeps-sound y86-load-bytes-is-sound (y86-load-bytes address bytes y86)))

(deftemplate monitor-lemmas
  (y86-in-range y86-next-store-range (mv-nth 1 (y86-next-store y86)) <max-word>)
  (in-theory (disable y86-next-store y86-next-instruction y86-registers y86-words changes note-page)))

; The concrete state, y86$c, whose memory is allocated on demand.
;
; The first 4 GiB are 65,536 blocks of 64 KiB. The base table says where in the byte array each block starts. Blocks
; never written have base 0, where the array keeps one block of zeros, so a read needs no test. A block's first write
; gives it the space at `free`. Y86-64 keeps the bytes above 4 GiB in a hash table.
(in-package "ACL2")
(include-book "../template")
(include-book "bytes")

(defconst *block-size* 65536)
(defconst *block-count* 65536)
(defconst *near-size* (* *block-count* *block-size*))

(defun block-of (address)
  (declare (type integer address))
  (ash address -16))

(defun offset-of (address)
  (declare (type integer address))
  (logand address #xffff))

(defun block-numberp (x)
  (declare (xargs :guard t))
  (and (natp x) (< x *block-count*)))

(defun blocks-overlap (base other)
  (declare (type integer base other))
  (and (< base (+ other *block-size*))
       (< other (+ base *block-size*))))

(deftemplate define-two-level-state

  (defstobj y86$c
    (y86$c-regs :type (array (unsigned-byte <bits>) (<registers>)) :initially 0)
    (y86$c-pc :type (unsigned-byte <bits>) :initially 0)
    (y86$c-zf :type (unsigned-byte 1) :initially 1)
    (y86$c-sf :type (unsigned-byte 1) :initially 0)
    (y86$c-of :type (unsigned-byte 1) :initially 0)
    (y86$c-status :type (unsigned-byte 3) :initially 1)
    (y86$c-fault :initially nil)
    (y86$c-last-address :type (unsigned-byte <bits>) :initially <max-word>)
    (y86$c-bases :type (array (unsigned-byte 33) (*block-count*)) :initially 0)
    (y86$c-bytes :type (array (unsigned-byte 8) (131072)) :initially 0 :resizable t)
    (y86$c-free :type (unsigned-byte 33) :initially 65536)
    (:only 64 (y86$c-far :type (hash-table eql nil (unsigned-byte 8)) :initially 0))
    :renaming ((y86$c-regsi y86$c-reg) (update-y86$c-regsi y86$c-set-reg)
               (update-y86$c-pc y86$c-set-pc)
               (update-y86$c-zf y86$c-set-zf) (update-y86$c-sf y86$c-set-sf) (update-y86$c-of y86$c-set-of)
               (update-y86$c-status y86$c-set-status) (update-y86$c-fault y86$c-set-fault)
               (update-y86$c-last-address y86$c-set-last-address)
               (y86$c-basesi y86$c-base) (update-y86$c-basesi y86$c-set-base)
               (y86$c-bytesi y86$c-byte) (update-y86$c-bytesi y86$c-set-byte)
               (update-y86$c-free y86$c-set-free)))

  (local (two-level-field-lemmas y86 <bits>))

  ;; The invariant, stated with quantifiers for proofs

  ; How many of the first N blocks have been written. It bounds `free`, which therefore fits its field.
  (defun y86$c-blocks-in-use (n y86$c)
    (declare (xargs :stobjs y86$c :guard (and (natp n) (<= n *block-count*))))
    (if (zp n)
        0
      (+ (if (eql (y86$c-base (1- n) y86$c) 0) 0 1)
         (y86$c-blocks-in-use (1- n) y86$c))))

  ; Block B is unwritten, or lies between the block of zeros and `free`.
  (defun y86$c-placedp (b y86$c)
    (declare (xargs :stobjs y86$c :guard (block-numberp b)))
    (let ((base (y86$c-base b y86$c)))
      (or (eql base 0)
          (and (<= *block-size* base) (<= (+ base *block-size*) (y86$c-free y86$c))))))

  ; Writing block A does not disturb block B.
  (defun y86$c-apartp (a b y86$c)
    (declare (xargs :stobjs y86$c :guard (and (block-numberp a) (block-numberp b))))
    (or (eql a b)
        (eql (y86$c-base a y86$c) 0)
        (not (blocks-overlap (y86$c-base a y86$c) (y86$c-base b y86$c)))))

  ; Element I of the byte array is zero unless it has been handed out.
  (defun y86$c-cleanp (i y86$c)
    (declare (xargs :stobjs y86$c :guard (and (natp i) (< i (y86$c-bytes-length y86$c)))))
    (or (and (<= *block-size* i) (< i (y86$c-free y86$c)))
        (eql (y86$c-byte i y86$c) 0)))

  (defun-sk y86$c-all-placedp (x)
    (forall b (implies (block-numberp b) (y86$c-placedp b x))))

  (defun-sk y86$c-all-apartp (x)
    (forall (a b) (implies (and (block-numberp a) (block-numberp b)) (y86$c-apartp a b x))))

  (defun-sk y86$c-all-cleanp (x)
    (forall i (implies (and (natp i) (< i (y86$c-bytes-length x))) (y86$c-cleanp i x))))

  ;; The same three conditions as loops, for guard checks

  (defun y86$c-placed-belowp (n y86$c)
    (declare (xargs :stobjs y86$c :guard (and (natp n) (<= n *block-count*))))
    (or (zp n)
        (and (y86$c-placedp (1- n) y86$c)
             (y86$c-placed-belowp (1- n) y86$c))))

  (defun y86$c-apart-fromp (a n y86$c)
    (declare (xargs :stobjs y86$c :guard (and (block-numberp a) (natp n) (<= n *block-count*))))
    (or (zp n)
        (and (y86$c-apartp a (1- n) y86$c)
             (y86$c-apart-fromp a (1- n) y86$c))))

  (defun y86$c-apart-belowp (n y86$c)
    (declare (xargs :stobjs y86$c :guard (and (natp n) (<= n *block-count*))))
    (or (zp n)
        (and (or (eql (y86$c-base (1- n) y86$c) 0) (y86$c-apart-fromp (1- n) *block-count* y86$c))
             (y86$c-apart-belowp (1- n) y86$c))))

  (defun y86$c-clean-belowp (n y86$c)
    (declare (xargs :stobjs y86$c :guard (and (natp n) (<= n (y86$c-bytes-length y86$c)))))
    (or (zp n)
        (and (y86$c-cleanp (1- n) y86$c)
             (y86$c-clean-belowp (1- n) y86$c))))

  (defun y86$c-invariantp (y86$c)
    (declare (xargs :stobjs y86$c :verify-guards nil))
    (and (eql (y86$c-free y86$c) (* *block-size* (1+ (y86$c-blocks-in-use *block-count* y86$c))))
         (<= (y86$c-free y86$c) (y86$c-bytes-length y86$c))
         (mbe :logic (non-exec (and (ec-call (y86$c-all-placedp y86$c))
                                    (ec-call (y86$c-all-apartp y86$c))
                                    (ec-call (y86$c-all-cleanp y86$c))))
              :exec (and (y86$c-placed-belowp *block-count* y86$c)
                         (y86$c-apart-belowp *block-count* y86$c)
                         (y86$c-clean-belowp (y86$c-bytes-length y86$c) y86$c)))))

  ;; Bytes

  ; Where the byte array holds ADDRESS.
  (defun y86$c-index (address y86$c)
    (declare (xargs :stobjs y86$c) (type (unsigned-byte 32) address))
    (+ (y86$c-base (block-of address) y86$c) (offset-of address)))

  (defun y86$c-read-byte (address y86$c)
    (declare (xargs :stobjs y86$c :verify-guards nil :guard (y86$c-invariantp y86$c))
             (type (unsigned-byte <bits>) address))
    (cond (:only 64 ((<= *near-size* address) (y86$c-far-get address y86$c)))
          (t (y86$c-byte (y86$c-index address y86$c) y86$c))))

  ; Gives block B its own space, unless it has some.
  (defun y86$c-allocate (b y86$c)
    (declare (xargs :stobjs y86$c :verify-guards nil :guard (and (block-numberp b) (y86$c-invariantp y86$c))))
    (if (eql (y86$c-base b y86$c) 0)
        (let* ((base (y86$c-free y86$c))
               (y86$c (if (< (y86$c-bytes-length y86$c) (+ base *block-size*))
                          (resize-y86$c-bytes (* 2 base) y86$c)
                        y86$c))
               (y86$c (y86$c-set-base b base y86$c)))
          (y86$c-set-free (+ base *block-size*) y86$c))
      y86$c))

  (defun y86$c-write-byte (address value y86$c)
    (declare (xargs :stobjs y86$c :verify-guards nil :guard (y86$c-invariantp y86$c))
             (type (unsigned-byte <bits>) address) (type (unsigned-byte 8) value))
    (cond (:only 64 ((<= *near-size* address) (y86$c-far-put address value y86$c)))
          (t (let ((y86$c (y86$c-allocate (block-of address) y86$c)))
               (y86$c-set-byte (y86$c-index address y86$c) value y86$c)))))

  ;; Words: byte by byte in the logic, with one look-up when the word lies within a block

  (defun y86$c-spanp (address size)
    (declare (xargs :guard t))
    (and (natp size) (<= size <bytes>) (natp address) (<= address (- <max-word> (1- <bytes>)))))

  (defun y86$c-read-bytes (address size y86$c)
    (declare (xargs :stobjs y86$c :verify-guards nil
                    :guard (and (y86$c-spanp address size) (y86$c-invariantp y86$c))))
    (if (zp size)
        0
      (+ (ash (y86$c-read-byte (+ address (1- size)) y86$c) (* 8 (1- size)))
         (y86$c-read-bytes address (1- size) y86$c))))

  (defun y86$c-write-bytes (address size word y86$c)
    (declare (xargs :stobjs y86$c :verify-guards nil
                    :guard (and (y86$c-spanp address size) (integerp word) (y86$c-invariantp y86$c))))
    (if (zp size)
        y86$c
      (let ((y86$c (y86$c-write-byte (+ address (1- size)) (byte-of (1- size) word) y86$c)))
        (y86$c-write-bytes address (1- size) word y86$c))))

  (defun y86$c-within-blockp (address)
    (declare (type (unsigned-byte <bits>) address))
    (and (:only 64 (< address *near-size*))
         (<= (offset-of address) (- *block-size* <bytes>))))

  (defun y86$c-read-word (address y86$c)
    (declare (xargs :stobjs y86$c :verify-guards nil
                    :guard (and (y86$c-spanp address <bytes>) (y86$c-invariantp y86$c))))
    (mbe :logic (y86$c-read-bytes address <bytes> y86$c)
         :exec (if (y86$c-within-blockp address)
                   (let ((index (y86$c-index address y86$c)))
                     (join-bytes k <bytes> (y86$c-byte (+ index k) y86$c)))
                 (the (unsigned-byte <bits>) (y86$c-read-bytes address <bytes> y86$c)))))

  (defun y86$c-write-word (address word y86$c)
    (declare (xargs :stobjs y86$c :verify-guards nil
                    :guard (and (y86$c-spanp address <bytes>) (y86$c-invariantp y86$c)))
             (type (unsigned-byte <bits>) word))
    (mbe :logic (y86$c-write-bytes address <bytes> word y86$c)
         :exec (if (and (y86$c-within-blockp address) (not (eql (y86$c-base (block-of address) y86$c) 0)))
                   (let ((index (y86$c-index address y86$c)))
                     (update-bytes k <bytes> y86$c (y86$c-set-byte (+ index k) (byte-of k word) y86$c)))
                 (y86$c-write-bytes address <bytes> word y86$c))))

  ;; That these guards hold takes the lemmas of proofs/two-level.lisp.

  (local (two-level-lemmas y86 <bits>))
  (verify-guards y86$c-invariantp :hints (("Goal" :in-theory (enable y86$c-invariantp))))
  (verify-guards y86$c-read-byte :hints (("Goal" :use (:instance y86$c-index-bounds (c y86$c)))))
  (verify-guards y86$c-allocate :hints (("Goal" :use (:instance y86$c-free-has-room (c y86$c)))))
  (verify-guards y86$c-write-byte
    :hints (("Goal" :use ((:instance y86$c-index-bounds (c (y86$c-allocate (block-of address) y86$c)))
                          (:instance y86$c-free-bounds (c (y86$c-allocate (block-of address) y86$c))))
                    :in-theory (disable y86$cp y86$c-allocate y86$c-index))))
  (verify-guards y86$c-read-bytes :hints (("Goal" :in-theory (disable y86$cp y86$c-read-byte))))
  (verify-guards y86$c-write-bytes :hints (("Goal" :in-theory (disable y86$cp y86$c-write-byte))))
  (verify-guards y86$c-read-word
    :hints (("Goal" :use ((:instance y86$c-index-bounds (c y86$c))
                          (:instance y86$c-read-word-type (c y86$c))
                          (:instance y86$c-read-word-within-block (c y86$c)))
                    :in-theory (disable y86$c-index y86$c-read-bytes ash))))
  (verify-guards y86$c-write-word
    :hints (("Goal" :use ((:instance y86$c-index-bounds (c y86$c))
                          (:instance y86$c-write-word-within-block (c y86$c)))
                    :in-theory (disable y86$c-index y86$c-write-bytes))))
  (local (two-level-theory y86 <bits>)))

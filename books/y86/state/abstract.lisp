; The abstract stobj y86: it runs as the two-level state and is reasoned about as the record state.
(in-package "ACL2")
(include-book "record")

(defun obligation-name (export kind)
  (declare (xargs :mode :program))
  (intern-in-package-of-symbol (concatenate 'string (symbol-name export) kind) export))

(deftemplate define-abstract-state

  ;; The obligations, in the form that defabsstobj asks for. HYPS are the export's guard.

  (defmacro y86-obligation (export kind hyps conclusion)
    `(defthm ,(obligation-name export kind)
       (implies (and ,@(and (not (equal kind "{PRESERVED}")) '((y86$corr y86$c y86))) (y86$ap y86) ,@hyps)
                ,conclusion)
       :rule-classes nil))

  ; Both sides read the same value.
  (defmacro y86-reader-obligation (export exec logic args &rest hyps)
    `(y86-obligation ,export "{CORRESPONDENCE}" ,hyps (equal (,exec ,@args y86$c) (,logic ,@args y86))))

  ; Both sides stay in lockstep, and the logical one stays well formed.
  (defmacro y86-writer-obligations (export exec logic args &rest hyps)
    `(progn (y86-obligation ,export "{CORRESPONDENCE}" ,hyps (y86$corr (,exec ,@args y86$c) (,logic ,@args y86)))
            (y86-obligation ,export "{PRESERVED}" ,hyps (y86$ap (,logic ,@args y86)))))

  (local (correspondence-lemmas y86 <bits>))

  (defthm create-y86{correspondence} (y86$corr (create-y86$c) (create-y86$a))
    :rule-classes nil
    :hints (("Goal" :use y86$corr-at-start)))
  (defthm create-y86{preserved} (y86$ap (create-y86$a)) :rule-classes nil)

  (y86-reader-obligation y86-reg y86$c-reg y86$a-reg (i) (natp i) (< i <registers>))
  (y86-reader-obligation y86-pc y86$c-pc y86$a-pc ())
  (y86-reader-obligation y86-zf y86$c-zf y86$a-zf ())
  (y86-reader-obligation y86-sf y86$c-sf y86$a-sf ())
  (y86-reader-obligation y86-of y86$c-of y86$a-of ())
  (y86-reader-obligation y86-status y86$c-status y86$a-status ())
  (y86-reader-obligation y86-fault y86$c-fault y86$a-fault ())
  (y86-reader-obligation y86-last-address y86$c-last-address y86$a-last-address ())
  (y86-reader-obligation y86-read-byte y86$c-read-byte y86$a-read-byte (address) (unsigned-byte-p <bits> address))
  (y86-reader-obligation y86-read-word y86$c-read-word y86$a-read-word (address) (y86$c-spanp address <bytes>))

  (y86-writer-obligations y86-set-reg y86$c-set-reg y86$a-set-reg (i v)
                          (natp i) (< i <registers>) (unsigned-byte-p <bits> v))
  (y86-writer-obligations y86-set-pc y86$c-set-pc y86$a-set-pc (v) (unsigned-byte-p <bits> v))
  (y86-writer-obligations y86-set-zf y86$c-set-zf y86$a-set-zf (v) (unsigned-byte-p 1 v))
  (y86-writer-obligations y86-set-sf y86$c-set-sf y86$a-set-sf (v) (unsigned-byte-p 1 v))
  (y86-writer-obligations y86-set-of y86$c-set-of y86$a-set-of (v) (unsigned-byte-p 1 v))
  (y86-writer-obligations y86-set-status y86$c-set-status y86$a-set-status (v) (unsigned-byte-p 3 v))
  (y86-writer-obligations y86-set-fault y86$c-set-fault y86$a-set-fault (v))
  (y86-writer-obligations y86-set-last-address y86$c-set-last-address y86$a-set-last-address (v)
                          (unsigned-byte-p <bits> v))
  (y86-writer-obligations y86-write-byte y86$c-write-byte y86$a-write-byte (address value)
                          (unsigned-byte-p <bits> address) (unsigned-byte-p 8 value))
  (y86-writer-obligations y86-write-word y86$c-write-word y86$a-write-word (address word)
                          (y86$c-spanp address <bytes>) (unsigned-byte-p <bits> word))

  ; The concrete functions are called within their guards, the invariant included.
  (y86-obligation y86-reg "{GUARD-THM}" ((natp i) (< i <registers>))
                  (and (integerp i) (<= 0 i) (< i (y86$c-regs-length y86$c))))
  (y86-obligation y86-set-reg "{GUARD-THM}" ((natp i) (< i <registers>) (unsigned-byte-p <bits> v))
                  (and (integerp i) (<= 0 i) (< i (y86$c-regs-length y86$c)) (unsigned-byte-p <bits> v)))
  (y86-obligation y86-read-byte "{GUARD-THM}" ((unsigned-byte-p <bits> address))
                  (and (y86$c-invariantp y86$c) (unsigned-byte-p <bits> address)))
  (y86-obligation y86-write-byte "{GUARD-THM}" ((unsigned-byte-p <bits> address) (unsigned-byte-p 8 value))
                  (and (y86$c-invariantp y86$c) (unsigned-byte-p <bits> address) (unsigned-byte-p 8 value)))
  (y86-obligation y86-read-word "{GUARD-THM}" ((y86$c-spanp address <bytes>))
                  (and (y86$c-spanp address <bytes>) (y86$c-invariantp y86$c)))
  (y86-obligation y86-write-word "{GUARD-THM}" ((y86$c-spanp address <bytes>) (unsigned-byte-p <bits> word))
                  (and (y86$c-spanp address <bytes>) (y86$c-invariantp y86$c) (unsigned-byte-p <bits> word)))

  (defabsstobj y86
    :foundation y86$c
    :exports ((y86-reg :logic y86$a-reg :exec y86$c-reg)
              (y86-set-reg :logic y86$a-set-reg :exec y86$c-set-reg)
              (y86-pc :logic y86$a-pc :exec y86$c-pc)
              (y86-set-pc :logic y86$a-set-pc :exec y86$c-set-pc)
              (y86-zf :logic y86$a-zf :exec y86$c-zf)
              (y86-set-zf :logic y86$a-set-zf :exec y86$c-set-zf)
              (y86-sf :logic y86$a-sf :exec y86$c-sf)
              (y86-set-sf :logic y86$a-set-sf :exec y86$c-set-sf)
              (y86-of :logic y86$a-of :exec y86$c-of)
              (y86-set-of :logic y86$a-set-of :exec y86$c-set-of)
              (y86-status :logic y86$a-status :exec y86$c-status)
              (y86-set-status :logic y86$a-set-status :exec y86$c-set-status)
              (y86-fault :logic y86$a-fault :exec y86$c-fault)
              (y86-set-fault :logic y86$a-set-fault :exec y86$c-set-fault)
              (y86-last-address :logic y86$a-last-address :exec y86$c-last-address)
              (y86-set-last-address :logic y86$a-set-last-address :exec y86$c-set-last-address)
              (y86-read-byte :logic y86$a-read-byte :exec y86$c-read-byte)
              (y86-write-byte :logic y86$a-write-byte :exec y86$c-write-byte :protect t)
              (y86-read-word :logic y86$a-read-word :exec y86$c-read-word)
              (y86-write-word :logic y86$a-write-word :exec y86$c-write-word :protect t)))

  ; What the abstraction buys in proofs: no hypothesis about the state, the addresses or the value.
  (defthm y86-read-over-write
    (equal (y86-read-byte i (y86-write-byte j v y86))
           (if (equal i j) (or v 0) (y86-read-byte i y86)))))

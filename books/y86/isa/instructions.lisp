; What each Y86 instruction does: the one copy that every model and both widths share.
;
; A model supplies the stobj y86, with a reader y86-F and a writer y86-set-F for each F of reg, pc, zf, sf, of, status,
; fault and last-address, and y86-read-byte, y86-write-byte, y86-read-word and y86-write-word for its memory.
; Names follow the textbook: ifun is the opcode's low half, valc the constant word, valp the next instruction's address.
; The local lemmas, which serve the guards, are in proofs/instructions.lisp.
(in-package "ACL2")
(include-book "../template")
(include-book "dispatch")
(include-book "encoding")

(deftemplate define-instructions

  (local (interface-lemmas y86 <bits> :invariant <invariant>))

  ;; Words

  (defun y86-wrap (n)
    (declare (type integer n))
    (logand n <max-word>))

  (defun y86-sign (word)
    (declare (type integer word))
    (logand (ash word (- 1 <bits>)) 1))

  ;; Registers. Where an instruction does not check a register's number, a bad one reads as 0 and ignores writes.

  (defun y86-registerp (r)
    (declare (type (unsigned-byte 4) r))
    (< r <registers>))

  (defun y86-reg-or-zero (r y86)
    (declare (xargs :stobjs y86) (type (unsigned-byte 4) r))
    (if (y86-registerp r) (y86-reg r y86) 0))

  ;; Memory runs from 0 to the last address. Words need no alignment, but must lie wholly inside it.

  (defun y86-in-memoryp (address size y86)
    (declare (xargs :stobjs y86) (type (unsigned-byte <bits>) address) (type (integer 1 10) size))
    (and (<= address (- <max-word> (1- size)))
         (<= (+ address (1- size)) (y86-last-address y86))))

  ;; Faults stop the machine with the PC still on the instruction, and record (cause . number) for the report.

  (defun y86-stop (status cause number y86)
    (declare (xargs :stobjs y86) (type (unsigned-byte 3) status))
    (let ((y86 (y86-set-fault (cons cause number) y86)))
      (y86-set-status status y86)))

  (defmacro y86-bad-address (cause address) (list 'y86-stop '*adr* cause address 'y86))
  (defmacro y86-bad-register (r) (list 'y86-stop '*ins* :register r 'y86))

  ;; Condition codes

  (defun y86-holds (condition y86)
    (declare (xargs :stobjs y86) (type (unsigned-byte 4) condition))
    (case condition
      (0 t)
      (1 (or (/= (y86-sf y86) (y86-of y86)) (= (y86-zf y86) 1)))  ; le
      (2 (/= (y86-sf y86) (y86-of y86)))                          ; l
      (3 (= (y86-zf y86) 1))                                      ; e
      (4 (= (y86-zf y86) 0))                                      ; ne
      (5 (= (y86-sf y86) (y86-of y86)))                           ; ge
      (6 (and (= (y86-sf y86) (y86-of y86)) (= (y86-zf y86) 0)))  ; g
      (otherwise nil)))

  ; The result of B op A, and whether it overflowed as a signed number.
  (defun y86-alu (op a b)
    (declare (type (unsigned-byte 4) op) (type (unsigned-byte <bits>) a b))
    (case op
      (0 (let ((sum (y86-wrap (+ b a))))
           (mv sum (y86-sign (logand (logxor a sum) (logxor b sum))))))
      (1 (let ((difference (y86-wrap (- b a))))
           (mv difference (y86-sign (logand (logxor a b) (logxor b difference))))))
      (2 (mv (logand a b) 0))
      (3 (mv (logxor a b) 0))
      (otherwise (mv 0 0))))

  (local (alu-lemmas y86 <bits>))

  ; rB <- rB op A, setting the condition codes.
  (defun y86-operate (op a rb y86)
    (declare (xargs :stobjs y86) (type (unsigned-byte 4) op rb) (type (unsigned-byte <bits>) a))
    (mv-let (result overflow) (y86-alu op a (y86-reg-or-zero rb y86))
      (let* ((y86 (y86-set-zf (if (= result 0) 1 0) y86))
             (y86 (y86-set-sf (y86-sign result) y86))
             (y86 (y86-set-of overflow y86)))
        (if (y86-registerp rb) (y86-set-reg rb result y86) y86))))

  ;; The stack grows down. A push or pop that faults has already moved the stack pointer.

  (defun y86-push-and-go (word next y86)
    (declare (xargs :stobjs y86) (type (unsigned-byte <bits>) word next))
    (let* ((top (y86-wrap (- (y86-reg *stack-pointer* y86) <bytes>)))
           (y86 (y86-set-reg *stack-pointer* top y86)))
      (if (y86-in-memoryp top <bytes> y86)
          (let ((y86 (y86-write-word top word y86)))
            (y86-set-pc next y86))
        (y86-bad-address :stack top))))

  (defun y86-pop-and-go (top r next y86)
    (declare (xargs :stobjs y86 :guard (and (natp r) (< r <registers>)))
             (type (integer 0 (<registers>)) r) (type (unsigned-byte <bits>) top next))
    (let ((y86 (y86-set-reg *stack-pointer* (y86-wrap (+ top <bytes>)) y86)))
      (if (y86-in-memoryp top <bytes> y86)
          (let ((y86 (y86-set-reg r (y86-read-word top y86) y86)))
            (y86-set-pc next y86))
        (y86-bad-address :stack top))))

  ;; The instructions

  ; 00              halt
  (defun y86-halt (y86)
    (declare (xargs :stobjs y86))
    (y86-set-status *hlt* y86))

  ; 10              nop
  (defun y86-nop (valp y86)
    (declare (xargs :stobjs y86) (type (unsigned-byte <bits>) valp))
    (y86-set-pc valp y86))

  ; 2c rA:rB        rrmov, cmovXX rA, rB      rB <- rA if condition c holds
  (defun y86-cmov (ifun ra rb valp y86)
    (declare (xargs :stobjs y86) (type (unsigned-byte 4) ifun ra rb) (type (unsigned-byte <bits>) valp))
    (cond ((not (y86-registerp ra)) (y86-bad-register ra))
          ((not (y86-registerp rb)) (y86-bad-register rb))
          (t (let ((y86 (if (y86-holds ifun y86) (y86-set-reg rb (y86-reg ra y86) y86) y86)))
               (y86-set-pc valp y86)))))

  ; 30 F:rB V       irmov V, rB               rB <- V
  (defun y86-irmov (rb valc valp y86)
    (declare (xargs :stobjs y86) (type (unsigned-byte 4) rb) (type (unsigned-byte <bits>) valc valp))
    (if (y86-registerp rb)
        (let ((y86 (y86-set-reg rb valc y86)))
          (y86-set-pc valp y86))
      (y86-bad-register rb)))

  ; 40 rA:rB D      rmmov rA, D(rB)           M[D + rB] <- rA
  (defun y86-rmmov (ra rb valc valp y86)
    (declare (xargs :stobjs y86) (type (unsigned-byte 4) ra rb) (type (unsigned-byte <bits>) valc valp))
    (let ((address (y86-wrap (+ valc (y86-reg-or-zero rb y86)))))
      (cond ((not (y86-registerp ra)) (y86-bad-register ra))
            ((not (y86-in-memoryp address <bytes> y86)) (y86-bad-address :data address))
            (t (let ((y86 (y86-write-word address (y86-reg ra y86) y86)))
                 (y86-set-pc valp y86))))))

  ; 50 rA:rB D      mrmov D(rB), rA           rA <- M[D + rB]
  (defun y86-mrmov (ra rb valc valp y86)
    (declare (xargs :stobjs y86) (type (unsigned-byte 4) ra rb) (type (unsigned-byte <bits>) valc valp))
    (let ((address (y86-wrap (+ valc (y86-reg-or-zero rb y86)))))
      (cond ((not (y86-registerp ra)) (y86-bad-register ra))
            ((not (y86-in-memoryp address <bytes> y86)) (y86-bad-address :data address))
            (t (let ((y86 (y86-set-reg ra (y86-read-word address y86) y86)))
                 (y86-set-pc valp y86))))))

  ; 6f rA:rB        add, sub, and, xor rA, rB rB <- rB op rA
  (defun y86-op (ifun ra rb valp y86)
    (declare (xargs :stobjs y86) (type (unsigned-byte 4) ifun ra rb) (type (unsigned-byte <bits>) valp))
    (let ((y86 (y86-operate ifun (y86-reg-or-zero ra y86) rb y86)))
      (y86-set-pc valp y86)))

  ; 7c T            jmp, jXX T                PC <- T if condition c holds
  (defun y86-jump (ifun valc valp y86)
    (declare (xargs :stobjs y86) (type (unsigned-byte 4) ifun) (type (unsigned-byte <bits>) valc valp))
    (if (y86-holds ifun y86) (y86-set-pc valc y86) (y86-set-pc valp y86)))

  ; 80 T            call T                    push the next address; PC <- T
  (defun y86-call (valc valp y86)
    (declare (xargs :stobjs y86) (type (unsigned-byte <bits>) valc valp))
    (y86-push-and-go valp valc y86))

  ; 90              ret                       pop PC; a fault leaves the stack pointer alone
  (defun y86-ret (y86)
    (declare (xargs :stobjs y86))
    (let ((top (y86-reg *stack-pointer* y86)))
      (if (y86-in-memoryp top <bytes> y86)
          (let ((y86 (y86-set-reg *stack-pointer* (y86-wrap (+ top <bytes>)) y86)))
            (y86-set-pc (y86-read-word top y86) y86))
        (y86-bad-address :stack top))))

  ; A0 rA:F         push rA                   pushing the stack pointer stores its old value
  (defun y86-push (ra valp y86)
    (declare (xargs :stobjs y86) (type (unsigned-byte 4) ra) (type (unsigned-byte <bits>) valp))
    (if (y86-registerp ra)
        (y86-push-and-go (y86-reg ra y86) valp y86)
      (y86-bad-register ra)))

  ; B0 rA:F         pop rA                    popping the stack pointer leaves the word that was read
  (defun y86-pop (ra valp y86)
    (declare (xargs :stobjs y86) (type (unsigned-byte 4) ra) (type (unsigned-byte <bits>) valp))
    (if (y86-registerp ra)
        (y86-pop-and-go (y86-reg *stack-pointer* y86) ra valp y86)
      (y86-bad-register ra)))

  ; C0 F:rB V       iadd V, rB                rB <- rB + V
  (defun y86-iadd (rb valc valp y86)
    (declare (xargs :stobjs y86) (type (unsigned-byte 4) rb) (type (unsigned-byte <bits>) valc valp))
    (if (y86-registerp rb)
        (let ((y86 (y86-operate 0 valc rb y86)))
          (y86-set-pc valp y86))
      (y86-bad-register rb)))

  ; D0              leave                     %esp <- %ebp; pop %ebp
  (:only 32
   (defun y86-leave (valp y86)
     (declare (xargs :stobjs y86) (type (unsigned-byte <bits>) valp))
     (y86-pop-and-go (y86-reg *frame-pointer* y86) *frame-pointer* valp y86)))

  ;; Fetch, decode, execute

  ; Binds FIELDS (some of ra, rb and valc) and valp from the instruction at pc, which must lie wholly in memory.
  (defmacro y86-decode (fields execute)
    (let* ((registers (or (member-eq 'ra fields) (member-eq 'rb fields)))
           (constant (member-eq 'valc fields))
           (valc-offset (if registers 2 1))
           (size (if constant (+ valc-offset <bytes>) valc-offset)))
      `(if (y86-in-memoryp pc ,size y86)
           (let* (,@(and registers '((registers (y86-read-byte (+ pc 1) y86))))
                  ,@(and (member-eq 'ra fields) '((ra (ash registers -4))))
                  ,@(and (member-eq 'rb fields) '((rb (logand registers 15))))
                  ,@(and constant `((valc (y86-read-word (+ pc ,valc-offset) y86))))
                  (valp (y86-wrap (+ pc ,size))))
             ,execute)
         (y86-bad-address :instruction pc))))

  (defun y86-step (y86)
    (declare (xargs :stobjs y86))
    (let ((pc (y86-pc y86)))
      (if (<= pc (y86-last-address y86))
          (let ((opcode (y86-read-byte pc y86)))
            (case-opcode opcode ; each row: the high half, how many functions it has, and what it does
              (#x0 1 (y86-halt y86))
              (#x1 1 (y86-decode ()           (y86-nop valp y86)))
              (#x2 7 (y86-decode (ra rb)      (y86-cmov ifun ra rb valp y86)))
              (#x3 1 (y86-decode (rb valc)    (y86-irmov rb valc valp y86)))
              (#x4 1 (y86-decode (ra rb valc) (y86-rmmov ra rb valc valp y86)))
              (#x5 1 (y86-decode (ra rb valc) (y86-mrmov ra rb valc valp y86)))
              (#x6 4 (y86-decode (ra rb)      (y86-op ifun ra rb valp y86)))
              (#x7 7 (y86-decode (valc)       (y86-jump ifun valc valp y86)))
              (#x8 1 (y86-decode (valc)       (y86-call valc valp y86)))
              (#x9 1 (y86-ret y86))
              (#xa 1 (y86-decode (ra)         (y86-push ra valp y86)))
              (#xb 1 (y86-decode (ra)         (y86-pop ra valp y86)))
              (#xc 1 (y86-decode (rb valc)    (y86-iadd rb valc valp y86)))
              (:only 32 (#xd 1 (y86-decode () (y86-leave valp y86))))
              (otherwise (y86-stop *ins* :opcode opcode y86))))
        (y86-bad-address :instruction pc))))

  (local (step-lemmas y86 <bits>))

  (defun y86-runningp (y86)
    (declare (xargs :stobjs y86))
    (= (y86-status y86) *aok*))

  ; Executes N instructions, or fewer if the machine stops.
  (defun y86-run (n y86)
    (declare (xargs :stobjs y86 :measure (nfix n)) (type (unsigned-byte 60) n))
    (if (or (zp n) (not (y86-runningp y86)))
        y86
      (let ((y86 (y86-step y86)))
        (y86-run (1- n) y86))))

  ;; Loading an image: a list of (address byte...), as the assembler makes it.

  (defun y86-load-bytes (address bytes y86)
    (declare (xargs :stobjs y86 :measure (acl2-count bytes)))
    (cond ((atom bytes) y86)
          ((and (unsigned-byte-p <bits> address) (unsigned-byte-p 8 (car bytes)))
           (let ((y86 (y86-write-byte address (car bytes) y86)))
             (y86-load-bytes (1+ address) (cdr bytes) y86)))
          (t (prog2$ (er hard? 'y86-load "Cannot put ~x0 at address ~x1." (car bytes) address) y86))))

  (local (loader-lemmas y86 <bits>))

  (defun y86-load (image y86)
    (declare (xargs :stobjs y86 :guard (alistp image)))
    (if (endp image)
        y86
      (let ((y86 (y86-load-bytes (caar image) (cdar image) y86)))
        (y86-load (cdr image) y86)))))

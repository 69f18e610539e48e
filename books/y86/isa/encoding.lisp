; The names and numbers of Y86 (32 bits) and Y86-64: statuses, registers and the layout of each instruction.
(in-package "ACL2")

(defconst *aok* 1) ; running
(defconst *hlt* 2) ; halted
(defconst *adr* 3) ; stopped by a bad address
(defconst *ins* 4) ; stopped by a bad instruction

(defun status-name (status)
  (declare (xargs :guard t))
  (case status (1 'aok) (2 'hlt) (3 'adr) (4 'ins) (otherwise nil)))

(defconst *stack-pointer* 4)
(defconst *frame-pointer* 5)
(defconst *no-register* 15)

(defun register-names (bits)
  (declare (xargs :guard t))
  (if (eql bits 32)
      '(%eax %ecx %edx %ebx %esp %ebp %esi %edi)
    '(%rax %rcx %rdx %rbx %rsp %rbp %rsi %rdi %r8 %r9 %r10 %r11 %r12 %r13 %r14)))

; Nil if NAME is no register of this width.
(defun register-number (name bits)
  (declare (xargs :guard t))
  (let ((tail (member-equal name (register-names bits))))
    (and tail (- (len (register-names bits)) (len tail)))))

; An instruction is its opcode byte, then the byte rA:rB if an operand names a register, then one little-endian word
; if an operand is a :value or a :memory reference D(rB).
(defconst *instructions*
  ; 32     64     opcode operands
  '((halt   halt   #x00)
    (nop    nop    #x10)
    (rrmovl rrmovq #x20 :ra :rb)
    (cmovle cmovle #x21 :ra :rb)
    (cmovl  cmovl  #x22 :ra :rb)
    (cmove  cmove  #x23 :ra :rb)
    (cmovne cmovne #x24 :ra :rb)
    (cmovge cmovge #x25 :ra :rb)
    (cmovg  cmovg  #x26 :ra :rb)
    (irmovl irmovq #x30 :value :rb)
    (rmmovl rmmovq #x40 :ra :memory)
    (mrmovl mrmovq #x50 :memory :ra)
    (addl   addq   #x60 :ra :rb)
    (subl   subq   #x61 :ra :rb)
    (andl   andq   #x62 :ra :rb)
    (xorl   xorq   #x63 :ra :rb)
    (jmp    jmp    #x70 :value)
    (jle    jle    #x71 :value)
    (jl     jl     #x72 :value)
    (je     je     #x73 :value)
    (jne    jne    #x74 :value)
    (jge    jge    #x75 :value)
    (jg     jg     #x76 :value)
    (call   call   #x80 :value)
    (ret    ret    #x90)
    (pushl  pushq  #xa0 :ra)
    (popl   popq   #xb0 :ra)
    (iaddl  iaddq  #xc0 :value :rb)
    (leave  nil    #xd0)))

(defun instructions-of-width (rows bits)
  (declare (xargs :guard (true-list-listp rows)))
  (if (endp rows)
      nil
    (let ((mnemonic (if (eql bits 32) (first (car rows)) (second (car rows))))
          (others (instructions-of-width (cdr rows) bits)))
      (if mnemonic (cons (cons mnemonic (cddr (car rows))) others) others))))

(defconst *instructions-32* (instructions-of-width *instructions* 32))
(defconst *instructions-64* (instructions-of-width *instructions* 64))

; A list of (mnemonic opcode operand...).
(defun instruction-set (bits)
  (declare (xargs :guard t))
  (if (eql bits 32) *instructions-32* *instructions-64*))

(defun word-size (bits)
  (declare (xargs :guard t))
  (if (eql bits 32) 4 8))

(defun has-register-byte (operands)
  (declare (xargs :guard (true-listp operands)))
  (or (member-eq :ra operands) (member-eq :rb operands)))

(defun has-constant (operands)
  (declare (xargs :guard (true-listp operands)))
  (or (member-eq :value operands) (member-eq :memory operands)))

(defun instruction-size (operands bits)
  (declare (xargs :guard (true-listp operands)))
  (+ 1 (if (has-register-byte operands) 1 0) (if (has-constant operands) (word-size bits) 0)))

; An alist from the directives that emit data to their sizes.
(defun data-directives (bits)
  (declare (xargs :guard t))
  (if (eql bits 32)
      '((byte . 1) (word . 2) (long . 4))
    '((byte . 1) (word . 2) (long . 4) (quad . 8))))

(include-book "../../../books/y86/isa/assembler")
(include-book "../../../books/y86/isa/disassembler")
(defconst *program* '((jmp main) (align 8) data (word -2) main (mrmovl (data %ebx) %eax) (pos 64) stack))
(assemble *program* 32) ;=> ((0 112 10 0 0 0) (8 254 255) (10 80 3 8 0 0 0))
(label-address 'stack (symbol-table *program* 32)) ;=> 64
(assemble *program* 64) ;=> error runtime
(listing '((jmp nowhere) (pushl 3) (nop 1) (quad 0) (rmmovl %eax 4) 7) 32)
;=> ((0 (112 0 0 0 0) ((1 :UNDEFINED-LABEL))) (5 (160 255) ((1 :NOT-A-REGISTER))) (7 (16) ((0 :OPERAND-COUNT))) (8 NIL ((0 :UNKNOWN-STATEMENT))) (8 (64 15 0 0 0 0) ((2 :NOT-A-REFERENCE))) (14 NIL ((0 :UNKNOWN-STATEMENT))))

; Every instruction of both widths comes back from its bytes.
(defun round-trips (rows bits)
  (if (endp rows)
      0
    (let* ((names (register-names bits))
           (item (cons (caar rows)
                       (sublis (list (cons :ra (nth 1 names)) (cons :rb (nth 7 names)) (cons :value 300)
                                     (list :memory -8 (nth 5 names)))
                               (cddar rows)))))
      (+ (if (equal (disassemble-item (cdar (assemble (list item) bits)) bits) item) 1 0)
         (round-trips (cdr rows) bits)))))
(list (round-trips (instruction-set 32) 32) (round-trips (instruction-set 64) 64)) ;=> (29 28)
(disassemble-item '(48 240 1) 32) ;=> (BYTE 48)

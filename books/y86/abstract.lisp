; 32-bit Y86 on an abstract stobj: as fast as the two-level model, and with no invariant to check or to carry in proofs.
(in-package "ACL2")
(include-book "state/logical-32")
(include-book "state/abstract")
(include-book "isa/instructions")
(include-book "isa/assembler")

(define-abstract-state y86 32)
(define-instructions y86 32)

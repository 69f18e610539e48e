; 32-bit Y86 on an abstract stobj: as fast as the two-level model, and with no invariant to check or to carry in proofs.
(in-package "ACL2")
(include-book "state/abstract")
(include-book "isa/instructions")
(include-book "isa/monitor")
(include-book "isa/assembler")
(local (include-book "proofs/abstract"))
(local (include-book "proofs/instructions"))

(define-two-level-state y86 32)
(define-record-state y86 32)
(define-abstract-state y86 32)
(define-instructions y86 32)
(define-monitor y86 32)

; Y86-64 on an abstract stobj: as fast as the two-level model, and with no invariant to check or to carry in proofs.
(in-package "ACL2")
(include-book "state/abstract")
(include-book "isa/instructions")
(include-book "isa/monitor")
(include-book "isa/assembler")
(local (include-book "proofs/abstract"))
(local (include-book "proofs/instructions"))

(define-two-level-state y86-64 64)
(define-record-state y86-64 64)
(define-abstract-state y86-64 64)
(define-instructions y86-64 64)
(define-monitor y86-64 64)

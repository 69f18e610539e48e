; Y86-64 on an abstract stobj: as fast as the two-level model, and with no invariant to check or to carry in proofs.
(in-package "ACL2")
(include-book "state/logical-64")
(include-book "state/abstract")
(include-book "isa/instructions")
(include-book "isa/assembler")

(define-abstract-state y86-64 64)
(define-instructions y86-64 64)

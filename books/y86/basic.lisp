; 32-bit Y86 on an ordinary stobj: the plain reference.
(in-package "ACL2")
(include-book "state/basic")
(include-book "isa/instructions")
(include-book "isa/monitor")
(include-book "isa/assembler")
(local (include-book "proofs/basic"))
(local (include-book "proofs/instructions"))

(define-basic-state y86-basic 32)
(define-instructions y86-basic 32)
(define-monitor y86-basic 32)

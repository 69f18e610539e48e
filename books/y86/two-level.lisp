; 32-bit Y86 on the concrete stobj itself, with the memory's invariant in every guard.
(in-package "ACL2")
(include-book "state/two-level")
(include-book "isa/instructions")
(include-book "isa/monitor")
(include-book "isa/assembler")
(local (include-book "proofs/two-level"))
(local (include-book "proofs/instructions"))

(define-two-level-state y86 32)
(define-instructions y86$c 32 :invariant (y86$c-invariantp y86$c))
(define-monitor y86$c 32 :invariant (y86$c-invariantp y86$c))

; Y86-64 on the concrete stobj itself, with the memory's invariant in every guard.
(in-package "ACL2")
(include-book "state/two-level")
(include-book "isa/instructions")
(include-book "isa/monitor")
(include-book "isa/assembler")
(local (include-book "proofs/two-level"))
(local (include-book "proofs/instructions"))

(define-two-level-state y86-64 64)
(define-instructions y86-64$c 64 :invariant (y86-64$c-invariantp y86-64$c))
(define-monitor y86-64$c 64 :invariant (y86-64$c-invariantp y86-64$c))

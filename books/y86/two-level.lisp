; 32-bit Y86 on the concrete stobj itself, with the memory's invariant in every guard.
(in-package "ACL2")
(include-book "state/concrete-32")
(include-book "isa/instructions")
(include-book "isa/assembler")

(define-instructions y86$c 32 :invariant (y86$c-invariantp y86$c))

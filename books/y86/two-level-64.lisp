; Y86-64 on the concrete stobj itself, with the memory's invariant in every guard.
(in-package "ACL2")
(include-book "state/concrete-64")
(include-book "isa/instructions")
(include-book "isa/assembler")

(define-instructions y86-64$c 64 :invariant (y86-64$c-invariantp y86-64$c))

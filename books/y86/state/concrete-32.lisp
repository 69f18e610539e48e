; The concrete state of 32-bit Y86, which the two-level and abstract models share.
(in-package "ACL2")
(include-book "two-level")

(define-two-level-state y86 32)

; The concrete state of Y86-64, which the two-level and abstract models share.
(in-package "ACL2")
(include-book "two-level")

(define-two-level-state y86-64 64)

; Everything that the obligations of 32-bit Y86 speak of.
(in-package "ACL2")
(include-book "concrete-32")
(include-book "record")

(define-record-state y86 32)

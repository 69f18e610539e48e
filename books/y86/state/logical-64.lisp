; Everything that the obligations of Y86-64 speak of.
(in-package "ACL2")
(include-book "concrete-64")
(include-book "record")

(define-record-state y86-64 64)

; The package BITOPS.
(in-package "ACL2")

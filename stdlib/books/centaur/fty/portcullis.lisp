; The package FTY.
(in-package "ACL2")

(in-package "ACL2")
(defconst *half-done* t)
(include-book "circle")

; Adding at the end of a list.
(in-package "ACL2")
(include-book "append-without-guard")
(include-book "rev")

(defund rcons (a x)
  (declare (xargs :guard t))
  (append-without-guard x (list a)))

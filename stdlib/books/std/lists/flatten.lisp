; The members of a list, appended.
(in-package "ACL2")
(include-book "append-without-guard")

(defund flatten (x)
  (declare (xargs :guard t))
  (if (atom x) nil (append-without-guard (car x) (flatten (cdr x)))))

; Its settings end with it.
(in-package "ACL2")
(program)
(set-ignore-ok t)
(defun lax (x y) x)

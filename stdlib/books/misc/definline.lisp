; Older names of defun-inline and defund-inline.
(in-package "ACL2")

(defmacro definline (&rest args) (cons 'defun-inline args))
(defmacro definlined (&rest args) (cons 'defund-inline args))

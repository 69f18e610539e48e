; A book whose MAKE-EVENT needs a local function.
(in-package "ACL2")
(local (defun square (n) (* n n)))
(make-event `(defconst *area* ,(square 12)))

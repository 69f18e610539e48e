; What the arithmetic lemma books of ihs give, other than lemmas.
(in-package "ACL2")
(include-book "ihs-init")
(include-book "../arithmetic/top")

(defmacro niq-guard (i j)
  `(and (force (natp ,i)) (force (posp ,j))))

(defmacro qr-guard (x y)
  `(and (force (rationalp ,x)) (force (rationalp ,y)) (force (not (equal ,y 0)))))

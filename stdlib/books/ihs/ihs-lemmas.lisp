; What the lemma books of ihs give together, other than lemmas.
(in-package "ACL2")
(include-book "logops-definitions")
(include-book "math-lemmas")

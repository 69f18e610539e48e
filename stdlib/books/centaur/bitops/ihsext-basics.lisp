; What the lemma books of centaur/bitops give, other than lemmas.
(in-package "BITOPS")
(include-book "../../std/basic/arith-equivs")
(include-book "../../std/util/defrule")

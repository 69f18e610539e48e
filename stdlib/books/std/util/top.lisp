; The definition forms of std/util together.
(in-package "ACL2")
(include-book "defaggregate")
(include-book "defenum")
(include-book "define-sk")
(include-book "defines")
(include-book "deflist")
(include-book "defmvtypes")
(include-book "defrule")
(include-book "defval")

(include-system-books-if-present "std/util/defconsts" "std/util/def-bound-theorems")

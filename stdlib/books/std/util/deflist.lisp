; deflist and its relatives, with the set functions that come with them in ACL2.
(in-package "ACL2")
(include-book "deflist-base")
(include-book "../../misc/total-order")

(include-system-books-if-present "std/osets/top" "defsort/duplicated-members")

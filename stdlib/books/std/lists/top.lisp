; All of std/lists.
(in-package "ACL2")
(include-book "../basic/arith-equivs")
(include-book "index-of")
(include-book "remove-duplicates")

(include-system-books-if-present "std/lists/abstract" "std/lists/bits-equiv" "std/lists/nats-equiv")

; The fixtypes of ACL2's own list recognizers.
(in-package "ACL2")
(include-book "basetypes")
(include-book "deftypes")

(fty::deflist acl2-number-list :pred acl2-number-listp :elt-type acl2-number :true-listp t)
(fty::deflist boolean-list :pred boolean-listp :elt-type bool :true-listp t)
(fty::deflist integer-list :pred integer-listp :elt-type int :true-listp t)
(fty::deflist nat-list :pred nat-listp :elt-type nat :true-listp t)
(fty::deflist rational-list :pred rational-listp :elt-type rational :true-listp t)
(fty::deflist symbol-list :pred symbol-listp :elt-type symbol :true-listp t)
(fty::deflist true-list-list :pred true-list-listp :elt-type true-list :true-listp t)

(include-system-books-if-present "std/strings/eqv")

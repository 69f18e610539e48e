; The string functions that documentation macros use. ACL2 copies them into program mode; here they are the originals.
(in-package "ACL2")
(include-book "std/strings/cat" :dir :system)
(include-book "std/strings/case-conversion" :dir :system)
(include-book "std/strings/decimal" :dir :system)
(include-book "std/strings/strsubst" :dir :system)

; All of std/lists.
(in-package "ACL2")
(include-book "index-of")
(include-book "remove-duplicates")

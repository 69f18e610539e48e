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

; defconsts is read from ACL2's books, so it is there only if they are.
(make-event '(:or (include-book "std/util/defconsts" :dir :system) (value-triple :invisible)))

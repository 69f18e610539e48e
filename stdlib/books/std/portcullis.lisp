; The packages of the standard libraries: STD, STR, SET, XDOC, STOBJS and FLAG among them.
(in-package "ACL2")

; SET does not import these three, so that it can take rule sets in their place.
(defmacro set::enable (&rest names) (cons 'enable* names))
(defmacro set::disable (&rest names) (cons 'disable* names))
(defmacro set::e/d (&rest lists) (cons 'e/d* lists))

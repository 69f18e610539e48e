; The packages of the standard libraries: STD, STR, SET, XDOC, STOBJS and FLAG among them.
(in-package "ACL2")

; SET does not import these three, so that it can take rule sets in their place.
(defmacro set::enable (&rest names) (cons 'enable* names))
(defmacro set::disable (&rest names) (cons 'disable* names))
(defmacro set::e/d (&rest lists) (cons 'e/d* lists))

; For books that come along with the original of one of ours. They are read from ACL2's books, if those are there.
(defmacro include-system-books-if-present (&rest names)
  (if names
      `(progn (make-event '(:or (include-book ,(car names) :dir :system) (value-triple :invisible)))
              (include-system-books-if-present ,@(cdr names)))
    '(value-triple :invisible)))

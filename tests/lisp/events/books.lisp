; What an included book leaves behind, and what it does not.
(include-book "books/generated")
*area*
;=> 144
(square 2)
;=> error translate
(include-book "books/circle")
;=> error limit "includes itself"
*half-done*
;=> error translate
(include-book "books/settings")
(lax 1 2)
;=> 1
(defun strict (x y) x)
;=> error translate "never used"
(add-include-book-dir :mine "books")
(include-book "generated" :dir :mine)
(include-book "generated" :dir :unknown)
;=> error event ":UNKNOWN"

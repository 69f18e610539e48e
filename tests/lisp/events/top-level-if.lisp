;! args --proofs skip
; An IF at the top of a form translates only the branch that it takes.
(defstobj st f)
(if t 1 (mv 1 2))
;=> 1
(if nil (undefined) (if t 3 (undefined)))
;=> 3
(cond (nil 4) ((f st) (undefined)) (t (update-f 1 st)))
;=> <ST>
(or (f st) (undefined))
;=> 1
(if (f st) (defun same (x) x) 8)
(same 9)
;=> 9
(make-event (cond ((f st) '(defconst *ten* 10)) (t (mv t nil state))))
*ten*
;=> 10
(trans-eval '(if t 17 (undefined)) 'top state t)
;=> ((NIL) . 17)

; The test is one ordinary value.
(if (mv 1 2) 6 7)
;=> error translate
(if st 6 7)
;=> error single-threadedness

; Anywhere else, both branches count.
(list (if t 5 (undefined)))
;=> error translate
(value-triple (if t 12 (undefined)))
;=> error translate
(defconst *a* (if t 14 (undefined)))
;=> error translate
(progn (if t (defun other (x) x) (defun another (x) x)))
;=> error event

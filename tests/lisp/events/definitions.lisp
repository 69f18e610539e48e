; Redundancy, relevance, and functions that cannot run.
; A built-in may be restated in other words, but not with another meaning.
(defun nat-listp (xs) (declare (xargs :guard t)) (cond ((atom xs) (eq xs nil)) ((natp (car xs)) (nat-listp (cdr xs))) (t nil)))
(defun nat-listp (xs) (declare (xargs :guard t)) (cond ((atom xs) t) ((natp (car xs)) (nat-listp (cdr xs))) (t nil)))
;=> error event "built in"
; The user's own function must be restated as it was.
(defun mine (x) (if (atom x) 1 2))
(defun mine (x) (cond ((atom x) 1) (t 2)))
(defun mine (x) (if (consp x) 2 1))
;=> error event "already in use"

(defun carries (n unused) (if (zp n) 0 (carries (- n 1) unused)))
;=> error event "(irrelevant UNUSED)"
(defun carries (n unused) (declare (irrelevant unused)) (if (zp n) 0 (carries (- n 1) unused)))
(defun swaps (n a b) (if (zp n) a (swaps (- n 1) b a)))
(swaps 3 'x 'y)
;=> Y

; A call of a non-executable function never returns, so the stobj rules do not apply to it.
(defstobj st fld)
(defun-nx spec (st unused) (cons st st))
(defun both (st) (declare (xargs :stobjs st :verify-guards nil)) (mbe :logic (spec (update-fld 1 st) 0) :exec (update-fld 1 st)))
(both st)
;=> error runtime
(fld st)
;=> NIL

(let ((y 2)) ((lambda (x) (cons x y)) 1))
;=> (1 . 2)

; Outputs are inferred through a recursion whose first branch is the recursive one.
(mutual-recursion
  (defund down (n st) (declare (xargs :stobjs st :guard (natp n))) (if (posp n) (across (- n 1) st) (across-end st)))
  (defun across (n st) (declare (xargs :stobjs st :guard (natp n))) (if (posp n) (down (- n 1) st) (mv n st))))
;=> error translate "ACROSS-END"
(mutual-recursion
  (defund down (n st) (declare (xargs :stobjs st :guard (natp n))) (if (posp n) (across (- n 1) st) (mv :down st)))
  (defun across (n st) (declare (xargs :stobjs st :guard (natp n))) (if (posp n) (down (- n 1) st) (mv :across st))))
(down 3 st)
;=> (:ACROSS <ST>)

(set-enforce-redundancy t)
(defun mine (x) (if (atom x) 1 2))
(defun fresh (x) x)
;=> error event "not redundant"
(set-enforce-redundancy nil)

(defmacro forever (x) `(forever ,x))
(forever 1)
;=> error limit
(list (forever 1))
;=> error limit
(defun doubled (n x) (declare (xargs :mode :program)) (if (zp n) x (doubled (- n 1) (list 'cons x x))))
(defmacro vast () (doubled 80 nil))
(vast)
;=> error limit "subforms"
(defconst *from-the-prover* (mfc-ancestors nil))
;=> error runtime "not supported"

; A DEFUN-SK that is declared executable is held to the rules for code.
(defun-sk has-twin (x) (declare (xargs :non-executable nil)) (exists y (equal y (cons x x))))
(has-twin 1)
;=> error runtime "HAS-TWIN-WITNESS"
(defun-sk has-pair (x) (declare (xargs :non-executable nil)) (exists y (equal y (car (mv x x)))))
;=> error translate
; A DEFUN-SK may be repeated without its guard, or again to have that verified, but not with another meaning.
(defun-sk all-same (x) (declare (xargs :guard t)) (forall y (equal x y)))
(defun-sk all-same (x) (forall y (equal x y)))
(defun-sk all-same (x) (declare (xargs :guard (natp x))) (forall y (equal x y)))
;=> error event
(defun-sk all-same (x) (exists y (equal x y)))
;=> error event
(defun-sk all-same (x) (forall y (equal x y)) :constrain t)
;=> error event
(defun-sk some-same (x) (exists y (equal x y)))
(defun-sk some-same (x) (declare (xargs :guard (natp x))) (exists y (equal x y)))
;=> error event
(symbol-class 'some-same (w state))
;=> :IDEAL
(defun-sk some-same (x) (declare (xargs :guard t)) (exists y (equal x y)))
(symbol-class 'some-same (w state))
;=> :COMMON-LISP-COMPLIANT

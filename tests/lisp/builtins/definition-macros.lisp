; Events that are macros over other events.
(defnd wrap (x) (list x))
(defund-inline next (n) (declare (type integer n)) (+ n 1))
(defun-notinline previous (n) (- n 1))
(list (wrap 1) (next 1) (next$inline 2) (previous$notinline 3))
;=> ((1) 2 3 2)
(deref-macro-name 'next (macro-aliases (w state)))
;=> NEXT$INLINE
(verify-guards+ wrap)
(in-theory (enable next))
(defthmd wrap-is-a-cons (consp (wrap x)) :hints (("Goal" :in-theory (enable wrap))))
(defabbrev second-of (x y) "Documented." (declare (ignore x)) y)
(second-of 1 2) ;=> 2
(defuns (down (n) (if (zp n) :down (up (- n 1)))) (up (n) (if (zp n) :up (down (- n 1)))))
(down 3) ;=> :UP
(defstobj cell content)
(defstub peek (* cell) => (mv * cell))
(defstub poke (x state) (mv t state))
(list (stobjs-in 'peek (w state)) (stobjs-out 'peek (w state)) (stobjs-out 'poke (w state)))
;=> ((NIL CELL) (NIL CELL) (NIL STATE))
(peek 1 cell) ;=> error runtime
(defstub broken) ;=> error translate|event
(defexec unguarded (x) (mbe :logic x :exec x)) ;=> error translate|event
(defexec plain (x) (declare (xargs :guard t)) x) ;=> error translate|event
(defun same-length (x y) (equal (len x) (len y)))
(defequiv same-length)
(defcong same-length equal (len x) 1)
(defun anything (x y) (declare (ignore x y)) t)
(defequiv anything)
(defrefinement same-length anything)
(formula 'same-length-implies-equal-len-1 nil (w state))
;=> (IMPLIES (SAME-LENGTH X X-EQUIV) (EQUAL (LEN X) (LEN X-EQUIV)))
(formula 'same-length-refines-anything nil (w state))
;=> (IMPLIES (SAME-LENGTH X Y) (ANYTHING X Y))
(formula 'same-length-is-an-equivalence nil (w state))
;=> (IF (BOOLEANP (SAME-LENGTH X Y)) (IF (SAME-LENGTH X X) (IF (IMPLIES (SAME-LENGTH X Y) (SAME-LENGTH Y X)) (IMPLIES (IF (SAME-LENGTH X Y) (SAME-LENGTH Y Z) (QUOTE NIL)) (SAME-LENGTH X Z)) (QUOTE NIL)) (QUOTE NIL)) (QUOTE NIL))
(defcong same-length equal (len x) 2) ;=> error translate|event
(defevaluator evl evl-list ((if a b c) (cons a b)))
(formula 'evl-constraint-9 nil (w state))
;=> (IMPLIES (IF (CONSP X) (EQUAL (CAR X) (QUOTE CONS)) (QUOTE NIL)) (EQUAL (EVL X A) (CONS (EVL (CAR (CDR X)) A) (EVL (CAR (CDR (CDR X))) A))))
(evl 'x nil) ;=> error runtime
(assert-event (wrap 1) :event (defconst *checked* t))
*checked* ;=> T
(assert-event nil :msg "as expected" :event (defconst *unchecked* t)) ;=> error event|runtime
(thm (equal (car (cons x y)) x))
(thm (undefined x)) ;=> error translate
(set-ignore-ok 3) ;=> error translate|event
(set-default-hints '('(:do-not '(generalize))))
(theory-invariant (incompatible (:definition wrap) (:rewrite wrap-is-a-cons)) :error nil)
(memoize 'wrap)
(wrap 2) ;=> (2)

; What the second pass keeps of the first.
;! args --proofs require
(encapsulate ()
  (local (defun width () 8))
  (make-event `(defconst *width* ,(width))))
*width*
;=> 8

; This recursion ends for the witness, but not for every STEP-DOWN.
(encapsulate (((step-down *) => *))
  (local (defun step-down (x) (cdr x)))
  (defun walk (x) (if (consp x) (walk (step-down x)) 0)))
;=> error unproved "termination of WALK"

; An attachment must meet the constraints.
(encapsulate (((weight *) => *))
  (local (defun weight (x) (declare (ignore x)) 0))
  (defthm weight-is-natural (natp (weight x))))
(defn itself (x) x)
(defattach weight itself)
;=> error refuted
(weight 1)
;=> error runtime

(skip-proofs (defthm taken-on-trust (equal x x) :rule-classes nil))
;=> error unproved
(defaxiom postulate (equal x x) :rule-classes nil)
;=> error unproved

; The forms of std/testing beyond must-fail and assert!.
(include-book "std/testing/top" :dir :system)
(must-eval-to (value (+ 1 2)) 3)
(must-eval-to (value (+ 1 2)) 4) ;=> error event
(must-eval-to-t (value (natp 1)))
(must-succeed* (defun one () 1) (assert-equal (one) 1))
(one) ;=> error translate
(must-succeed* (defun one () 1) (assert-equal (one) 2)) ;=> error event|runtime
(must-fail-with-error (er hard? 'top "Stopped."))
(must-fail (mv t nil state))
(must-fail (value 1)) ;=> error event
(must-not-prove (equal (car x) x))
(must-prove (equal (car (cons x y)) x))
(defstobj tally (marks :type integer :initially 0))
(assert!-stobj (let ((tally (update-marks 3 tally))) (mv (eql (marks tally) 3) tally)) tally)
(marks tally)
;=> 3
(defun two () 2)
(must-be-redundant (defun two () 2))
(must-be-redundant (defun three () 3)) ;=> error event
(assert? (natp 1) :fine)
;=> :FINE
(assert? (natp -1) :fine) ;=> error runtime

; Finding an evaluator's theorems, by the names that defevaluator gives them.
(in-package "ACL2")

(set-verify-guards-eagerness 0)

(defun ev-constraint-name (ev n)
  (packn-pos (list ev '-constraint- n) ev))

; The rune of constraint N of EV, which under :namedp is called OWNER followed by SUFFIX.
(defun ev-find-constraint (ev n owner suffix world)
  (let ((name (if (getpropc (ev-constraint-name ev 0) 'theorem nil world)
                  (ev-constraint-name ev n)
                (packn-pos (list owner suffix) owner))))
    (and (getpropc name 'theorem nil world) (list :rewrite name))))

(defun ev-find-fncall-generic-rule (ev world) (ev-find-constraint ev 0 ev "-OF-FNCALL-ARGS" world))
(defun ev-find-variable-rule (ev world) (ev-find-constraint ev 1 ev "-OF-VARIABLE" world))
(defun ev-find-quote-rule (ev world) (ev-find-constraint ev 2 ev "-OF-QUOTE" world))
(defun ev-find-lambda-rule (ev world) (ev-find-constraint ev 3 ev "-OF-LAMBDA" world))
(defun ev-find-nonsymbol-atom-rule (ev world) (ev-find-constraint ev 6 ev "-OF-NONSYMBOL-ATOM" world))
(defun ev-find-bad-fncall-rule (ev world) (ev-find-constraint ev 7 ev "-OF-BAD-FNCALL" world))

; The evaluator of lists that goes with an evaluator of terms, and the other way round.
(defun find-ev-counterpart (ev world)
  (let ((signatures (cadr (getpropc ev 'event nil world))))
    (car (remove-eq ev (strip-cars (strip-cars signatures))))))

(defun ev-lst-find-atom-rule (ev-lst world)
  (ev-find-constraint (find-ev-counterpart ev-lst world) 4 ev-lst "-OF-ATOM" world))

(defun ev-lst-find-cons-rule (ev-lst world)
  (ev-find-constraint (find-ev-counterpart ev-lst world) 5 ev-lst "-OF-CONS" world))

(defun ev-tests-for (fn formula)
  (and (consp formula)
       (or (equal formula `(equal (car x) ',fn))
           (ev-tests-for fn (car formula))
           (ev-tests-for fn (cdr formula)))))

; The constraints from N on, one for each function that the evaluator knows. The bound is only for termination.
(defun ev-find-call-constraint (ev fn n world)
  (declare (xargs :measure (nfix (- 100000 (nfix n)))))
  (let ((formula (getpropc (ev-constraint-name ev n) 'theorem nil world)))
    (cond ((not (and formula (natp n) (< n 100000))) nil)
          ((ev-tests-for fn formula) (list :rewrite (ev-constraint-name ev n)))
          (t (ev-find-call-constraint ev fn (+ n 1) world)))))

(defun ev-find-fncall-rule (ev fn world)
  (let ((name (packn-pos (list ev "-OF-" fn "-CALL") ev)))
    (if (getpropc name 'theorem nil world)
        (list :rewrite name)
      (ev-find-call-constraint ev fn 8 world))))

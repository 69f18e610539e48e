;! args --proofs skip
;! ours
(include-book "tools/def-functional-instance" :dir :system)
(defstub any (x) t)
(defun same (x) x)

; The original ignores a variable, which its translation no longer says.
(defthm any-is-itself
  (let ((unused x) (y (any x))) (declare (ignore unused)) (equal y (any x)))
  :rule-classes nil)
(def-functional-instance same-is-itself any-is-itself ((any same)))
(and (member 'same (all-fnnames (getpropc 'same-is-itself 'theorem nil (w state)))) t)
;=> T

; The setting that allows it does not escape.
(defun careless (x) 1)
;=> error translate "never used"

; What belongs in a guard conjecture. ACL2 8.5 accepts and refuses the same definitions.
;! args --proofs require

(defun loose (x) (car x))
(defstobj st cell)

; The :LOGIC arm of an MBE is not run by verified code, so it need not keep to guards.
(defun lenient (x) (declare (xargs :guard t)) (mbe :logic (car x) :exec (if (consp x) (car x) nil)))
(defun reckless (x) (declare (xargs :guard t)) (mbe :logic (if (consp x) (car x) nil) :exec (car x)))
;=> error refuted

; With :SPLIT-TYPES the guard must imply the types.
(defun wide (x) (declare (type integer x) (xargs :guard (natp x) :split-types t)) x)
(defun narrow (x) (declare (type (integer 0 3) x) (xargs :guard (natp x) :split-types t)) x)
;=> error refuted

; A body that never runs has a guard conjecture all the same, and in it no stobj is live.
(defun-nx head (x) (declare (xargs :guard (consp x))) (car x))
(defun-nx any-head (x) (declare (xargs :guard t)) (car x))
;=> error refuted
(defun-sk has-head (x) (declare (xargs :guard (consp x))) (exists y (equal (car x) y)))
(defun-sk any-has-head (x) (declare (xargs :guard t)) (exists y (equal (car x) y)))
;=> error refuted
(defun-nx after-update (st) (declare (xargs :stobjs st)) (cell (update-cell 1 st)))
(defun-nx of-anything (st) (declare (xargs :guard t)) (cell st))
;=> error refuted
(defun-nx calls-loose (x) (declare (xargs :guard t)) (loose x))
;=> error event

; So has a call of such a function.
(defun-nx loose-head (x) (car x))
(defun meets (x) (declare (xargs :guard (consp x))) (head x))
(defun misses (x) (declare (xargs :guard t)) (head x))
;=> error refuted
(defun calls-loose-head (x) (declare (xargs :guard t)) (loose-head x))
;=> error event
(defun checked-call (x) (declare (xargs :guard t)) (ec-call (loose-head x)))
(defun checked-call-of-car (x) (declare (xargs :guard t)) (ec-call (head (car x))))
;=> error refuted

; NON-EXEC asks nothing of its argument but that what it calls be verified.
(defun excused (x) (declare (xargs :guard t)) (non-exec (car x)))
(defun not-excused (x) (declare (xargs :guard t)) (non-exec (loose x)))
;=> error event

; A constrained DEFUN-SK has no conjecture, and its callers have its guard.
(defun-sk open-ended (x) (declare (xargs :guard (natp x) :verify-guards t)) (exists y (equal (car x) y)) :constrain t)
(defun calls-open-ended (x) (declare (xargs :guard t)) (open-ended x))
;=> error refuted

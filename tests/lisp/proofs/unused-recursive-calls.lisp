; A recursive call must be shown to end even if its value is not used. ACL2 8.5 accepts and refuses the same.
;! args --proofs require

(defun for-effect (x) (prog2$ (for-effect x) x))
;=> error refuted
(defun ignored (x) (let ((y (ignored x))) (declare (ignore y)) x))
;=> error refuted
(defun too-early (x) (let ((rest (too-early (cdr x)))) (if (consp x) rest nil)))
;=> error refuted
(defun not-lazy (x) (implies (consp x) (not-lazy (cdr x))))
;=> error refuted
(defun in-a-test (x) (if (in-a-test (cdr x)) x x))
;=> error refuted
(defun among-values (x) (mv-let (a b) (mv x (among-values x)) (declare (ignore b)) a))
;=> error refuted

(defun visit (x) (if (consp x) (prog2$ (visit (cdr x)) nil) nil))
(defun visit-both (x) (if (consp x) (prog2$ (visit-both (car x)) (visit-both (cdr x))) nil))
(defun only-executed (x) (mbe :logic x :exec (only-executed x)))

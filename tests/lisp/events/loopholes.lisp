;! args --proofs skip
; Ways in which an event could come to mean something else on its second pass, or to claim more than was checked.

; A repeated definition cannot pass for guard-verified on the strength of one that is not.
(defun head (x) (declare (xargs :guard t :verify-guards nil)) (car x))
(defun head (x) (declare (xargs :guard t)) (car x))
;=> error event "VERIFY-GUARDS"
(defun head (x) (car x))

; A built-in is not restated by a call of itself.
(defun natp (x) (natp x))
;=> error event

; Functions leave :program mode together.
(mutual-recursion
 (defun ping (n) (declare (xargs :mode :program)) (if (zp n) 0 (pong (1- n))))
 (defun pong (n) (declare (xargs :mode :program)) (if (zp n) 1 (ping (1- n)))))
(defun ping (n) (if (zp n) 0 (pong (1- n))))
;=> error event "groups"
(verify-termination ping)
(defun uses-pong (n) (pong n))
(uses-pong 2)
;=> 1

; Only MAKE-EVENT may compute an event from the world.
(defmacro formals-of-head () (list 'quote (getpropc 'head 'formals nil 'lockstep::world)))
(formals-of-head)
;=> error translate "MAKE-EVENT"
(defconst *formals* (getpropc 'head 'formals nil 'lockstep::world))
;=> error runtime "MAKE-EVENT"
(make-event `(defconst *formals* ',(getpropc 'head 'formals nil (w state))))
*formals*
;=> (X)

; A local macro that expands to a MAKE-EVENT gives the same event on the second pass.
(encapsulate ()
  (local (defmacro define-seven () '(make-event '(defconst *seven* 7))))
  (define-seven))
*seven*
;=> 7

; Theories that name each other.
(deftheory first-theory '(second-theory head))
(deftheory second-theory '(first-theory))
(in-theory (disable first-theory))

; An index is evaluated again when the child is stored back.
(defstobj child (payload :initially 0))
(defstobj parent (children :type (array child (2))))
(defun bump (i parent)
  (declare (xargs :stobjs parent :verify-guards nil))
  (stobj-let ((child (childreni i parent))) (child) (update-payload 1 child) parent))
(defun confused (child parent)
  (declare (xargs :stobjs parent :verify-guards nil))
  (stobj-let ((child (childreni child parent))) (child) (update-payload 1 child) parent))
;=> error single-threadedness "index"

; A constrained DEFUN-SK takes an attachment, and an ordinary one does not.
(defun-sk has-nil (x) (declare (xargs :guard t)) (exists i (equal (nth i x) nil)) :constrain t)
(defun always (x) (declare (xargs :guard t) (ignore x)) t)
(defattach has-nil always)
(has-nil '(1))
;=> T
(defun-sk has-one (x) (exists i (equal (nth i x) 1)))
(defattach has-one always)
;=> error event

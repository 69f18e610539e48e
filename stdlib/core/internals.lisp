; Parts of ACL2's own implementation that books mention in debugging aids. A definition that mentions one is admitted,
; and running it is an error.

(defun lockstep::not-implemented (fn args)
  (declare (ignore args))
  (er hard? nil "~x0 is part of ACL2's implementation, and Lockstep cannot run it." fn))

(defun defstobj-template (name args wrld)
  (declare (xargs :mode :program))
  (lockstep::not-implemented 'defstobj-template (list name args wrld)))

(defun defstobj-raw-defs (name template congruent-stobj-rep wrld)
  (declare (xargs :mode :program))
  (lockstep::not-implemented 'defstobj-raw-defs (list name template congruent-stobj-rep wrld)))

(defun defstobj-axiomatic-defs (name template wrld)
  (declare (xargs :mode :program))
  (lockstep::not-implemented 'defstobj-axiomatic-defs (list name template wrld)))

; What the translator makes of an event that stands inside a term. The host keeps the error of a failed event.

(defun lockstep::event-triple (form state)
  (declare (xargs :mode :program :stobjs state))
  (let ((outcome (lockstep::run-event form)))
    (if (consp outcome)
        (mv nil (car outcome) state)
      (mv t nil state))))

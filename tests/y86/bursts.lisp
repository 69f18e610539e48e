; Runs a machine in many short bursts within one call, since each call checks the two-level model's invariant.
(in-package "ACL2")
(include-book "../../books/y86/template")

(deftemplate define-bursts

  (defun y86-set-registers (r values y86)
    (declare (xargs :stobjs y86 :guard (and (natp r) (integer-listp values))))
    (if (or (endp values) (<= <registers> r))
        y86
      (let ((y86 (y86-set-reg r (y86-wrap (car values)) y86)))
        (y86-set-registers (1+ r) (cdr values) y86))))

  ; A burst is (steps pc register...). Returns a summary of the machine after each, last first.
  (defun y86-run-bursts (bursts done y86)
    (declare (xargs :stobjs y86))
    (if (or (atom bursts) (not (integer-listp (car bursts))) (< (len (car bursts)) 2))
        (mv done y86)
      (let* ((y86 (y86-set-status *aok* y86))
             (y86 (y86-set-pc (y86-wrap (second (car bursts))) y86))
             (y86 (y86-set-registers 0 (cddr (car bursts)) y86))
             (y86 (y86-run (logand (first (car bursts)) 255) y86)))
        (y86-run-bursts (cdr bursts) (cons (y86-summary y86) done) y86)))))

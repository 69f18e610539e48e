; How the theorems here start a machine and say what it ends with, for any model and width.
(in-package "ACL2")
(include-book "centaur/gl/gl" :dir :system)
(include-book "../template")
(include-book "programs")

(defconst *eax* 0)
(defconst *edx* 2)

(deftemplate define-harness

  (defun-nx y86-booted (program)
    (y86-set-pc (label-address 'main (symbol-table program <bits>))
                (y86-load (assemble program <bits>) (create-y86))))

  (defun-nx y86-finishedp (program state-now)
    (and (equal (y86-status state-now) *hlt*)
         (equal (y86-pc state-now) (label-address 'finish (symbol-table program <bits>)))))

  ; What PROGRAM leaves in %eax, given INPUT in %edx and a stack; nil unless it finishes in 1,000 steps.
  (defun-nx y86-result (program input stack)
    (let ((final (y86-run 1000 (y86-set-reg *edx* input (y86-set-reg *stack-pointer* stack (y86-booted program))))))
      (and (y86-finishedp program final)
           (y86-reg *eax* final)))))

; (case-opcode opcode (icode functions term)... (otherwise term)) picks a term by the high half of OPCODE, and binds
; ifun to the low half. That is all it means; for speed, each of a row's first FUNCTIONS values of ifun gets a copy
; of the term in which ifun is a constant, so that a regular instruction costs one jump and not two.
(in-package "ACL2")

(defun clauses-for-functions (icode functions term)
  (declare (xargs :mode :program))
  (if (zp functions)
      nil
    (append (clauses-for-functions icode (1- functions) term)
            `((,(+ (* 16 icode) (1- functions)) ,(subst (1- functions) 'ifun term))))))

(defun clauses-by-opcode (rows)
  (declare (xargs :mode :program))
  (if (endp (cdr rows))
      nil
    (append (clauses-for-functions (first (car rows)) (second (car rows)) (third (car rows)))
            (clauses-by-opcode (cdr rows)))))

(defun clauses-by-icode (rows)
  (declare (xargs :mode :program))
  (if (endp (cdr rows))
      rows
    (cons (list (first (car rows)) (third (car rows))) (clauses-by-icode (cdr rows)))))

(defmacro case-opcode (opcode &rest rows)
  `(case ,opcode
     ,@(clauses-by-opcode rows)
     (otherwise (let ((ifun (logand ,opcode 15)))
                  (case (ash ,opcode -4) ,@(clauses-by-icode rows))))))

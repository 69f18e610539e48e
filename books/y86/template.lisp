; Templates: events written once, for the machine called y86, and defined again for each model and width.
;
; (deftemplate NAME event...) defines the macro (NAME machine bits [:invariant term]), which submits the events with
;   - MACHINE in place of "Y86" in every symbol, so that y86-step becomes y86-64-step or y86$c-step;
;   - <bits>, <bytes>, <max-word> and <registers> replaced by the numbers of that width;
;   - (:only BITS x...) replaced by x... at that width, and by nothing at the other;
;   - TERM added to the guard of each function that takes the machine, and in place of <invariant>.
(in-package "ACL2")

(defun rename-for-machine (symbol machine)
  (declare (xargs :mode :program))
  (let* ((name (symbol-name symbol))
         (start (and (<= 3 (length name)) (search "Y86" name))))
    (if start
        (intern-in-package-of-symbol
         (concatenate 'string (subseq name 0 start) (symbol-name machine) (subseq name (+ start 3) nil))
         machine)
      symbol)))

(defun fill-template (x machine bits invariant)
  (declare (xargs :mode :program))
  (cond ((symbolp x)
         (case x
           (<bits> bits)
           (<bytes> (floor bits 8))
           (<max-word> (1- (expt 2 bits)))
           (<registers> (if (eql bits 32) 8 15))
           (<invariant> invariant)
           (otherwise (if (eq machine 'y86) x (rename-for-machine x machine)))))
        ((atom x) x)
        ((and (consp (car x)) (eq (caar x) :only))
         (fill-template (append (and (eql (cadar x) bits) (cddar x)) (cdr x)) machine bits invariant))
        (t (cons (fill-template (car x) machine bits invariant)
                 (fill-template (cdr x) machine bits invariant)))))

(defun guard-with-invariant (events machine invariant)
  (declare (xargs :mode :program))
  (if (or (endp events) (eq invariant t))
      events
    (let ((event (car events)))
      (cons (if (and (eq (car event) 'defun) (member-eq machine (caddr event)))
                `(defun ,(cadr event) ,(caddr event) (declare (xargs :guard ,invariant)) ,@(cdddr event))
              event)
            (guard-with-invariant (cdr events) machine invariant)))))

(defmacro deftemplate (name &rest events)
  (list 'defmacro name '(machine bits &key (invariant 't))
        `(cons 'progn (guard-with-invariant (fill-template ',events machine bits invariant) machine invariant))))

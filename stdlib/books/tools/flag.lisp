; make-flag, for the macro that states theorems about mutually recursive functions together.
; The flag function itself only steers ACL2's induction, so it is not defined.
(in-package "FLAG")
(include-book "../std/util/support")
(program)

; A part is a defthm with :flag among its options, or (FLAG FORMULA . OPTIONS).
(defun part-theorem (name part)
  (b* ((eventp (member-eq (car part) '(defthm defthmd)))
       (options (if eventp (cdddr part) (cddr part)))
       (rule-classes (assoc-keyword :rule-classes options)))
    (and (not (cadr (assoc-keyword :skip options)))
         `((,(if eventp (car part) 'defthm)
            ,(cond (eventp (cadr part))
                   ((assoc-keyword :name options) (cadr (assoc-keyword :name options)))
                   (name (std::derived-name name name "-" (car part)))
                   (t (er hard? 'make-flag "The theorem ~x0 has no name." part)))
            ,(if eventp (caddr part) (cadr part))
            ,@(and rule-classes (take 2 rule-classes)))))))

(defun part-theorems (name parts)
  (and (consp parts) (append (part-theorem name (car parts)) (part-theorems name (cdr parts)))))

(defun flag-theorems (args)
  (let ((name (and (symbolp (car args)) (not (keywordp (car args))) (car args))))
    `(progn ,@(part-theorems name (xdoc::throw-away-keyword-parts (if name (cdr args) args))))))

(defun thm-macro-name (flag-function)
  (std::derived-name flag-function "DEFTHM-" flag-function))

(defmacro make-flag (&rest args)
  (b* (((mv options names)
        (std::extract-keywords 'make-flag '(:body :defthm-macro-name :flag-mapping :flag-var :formals-subst :hints
                                            :local :ruler-extenders)
                               args nil))
       ((unless (and (symbol-listp names) (member (len names) '(1 2))))
        (er hard? 'make-flag "Expected a function, or a new name and a function, not ~x0." names))
       (name (if (cdr names) (car names) (std::derived-name (car names) "FLAG-" (car names)))))
    `(defmacro ,(or (std::getarg :defthm-macro-name nil options) (thm-macro-name name)) (&rest args)
       (list 'make-event (kwote (flag-theorems args))))))

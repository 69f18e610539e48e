; Pattern matching. In a pattern, & matches anything, 'X and constants match themselves, !VAR matches the value of VAR,
; and another symbol is bound where it first occurs and must match that value afterwards.

(defun lockstep::literal-test (place literal)
  (declare (xargs :mode :program))
  (let ((value (if (quotep literal) (cadr literal) literal)))
    (list (cond ((symbolp value) 'eq) ((eqlablep value) 'eql) (t 'equal)) place literal)))

; Adds to TESTS and BINDINGS, both in reverse order, what it takes for PLACE to match PATTERN.
(defun lockstep::match-pattern (place pattern tests bindings)
  (declare (xargs :mode :program))
  (cond ((and (consp pattern) (not (and (quotep pattern) (lockstep::two-element-listp pattern))))
         (mv-let (tests bindings)
           (lockstep::match-pattern `(car ,place) (car pattern) (cons `(consp ,place) tests) bindings)
           (lockstep::match-pattern `(cdr ,place) (cdr pattern) tests bindings)))
        ((or (not (symbolp pattern)) (booleanp pattern) (keywordp pattern))
         (mv (cons (lockstep::literal-test place pattern) tests) bindings))
        (t (let* ((name (symbol-name pattern))
                  (initial (and (not (equal name "")) (char name 0)))
                  (earlier (assoc-equal pattern bindings)))
             (cond ((equal name "&") (mv tests bindings))
                   ((equal initial #\*) (mv (cons `(equal ,place ,pattern) tests) bindings))
                   ((equal initial #\!)
                    (mv (cons `(equal ,place ,(intern-in-package-of-symbol (subseq name 1 nil) pattern)) tests)
                        bindings))
                   (earlier (mv (cons `(equal ,place ,(cadr earlier)) tests) bindings))
                   (t (mv tests (cons (list pattern place) bindings))))))))

(defun lockstep::expand-case-match (subject clauses)
  (declare (xargs :mode :program))
  (cond ((atom clauses) nil)
        ((not (and (true-listp (car clauses)) (consp (cdar clauses))))
         (lockstep::signal-error "each clause of CASE-MATCH must be (PATTERN DECLARATION... RESULT)"))
        (t (mv-let (tests bindings) (lockstep::match-pattern subject (caar clauses) nil nil)
             (let ((result (if (or bindings (cddar clauses))
                               `(let ,(reverse bindings) . ,(cdar clauses))
                             (cadar clauses))))
               (if tests
                   `(if (and . ,(reverse tests)) ,result ,(lockstep::expand-case-match subject (cdr clauses)))
                 result))))))

(defmacro case-match (&rest args)
  (if (and (consp args) (symbolp (car args)))
      (lockstep::expand-case-match (car args) (cdr args))
    (lockstep::signal-error "the first argument of CASE-MATCH must be a variable")))

(defmacro match (x pat)
  `(case-match ,x (,pat t)))

; The NAME-case macros of sum types: (NAME-case x :kind form ...) chooses, and (NAME-case x :kind) tests.
(in-package "FTY")
(include-book "../../std/util/support")
(program)

; Pairs kinds with forms, from :KIND FORM ... or from (KIND FORM ...) ...
(defun case-branches (macro kinds args)
  (b* (((when (endp args)) nil)
       ((mv kind form rest) (if (consp (car args))
                                (mv (caar args) `(progn$ ,@(cdar args)) (cdr args))
                              (mv (car args) (cadr args) (cddr args))))
       (kind (if (member-eq kind '(otherwise &)) :otherwise kind))
       ((unless (or (member-eq kind kinds) (and (eq kind :otherwise) (null rest))))
        (er hard? macro "~x0 is not one of the kinds ~x1, nor a final :OTHERWISE." kind kinds)))
    (acons kind form (case-branches macro kinds rest))))

(defun kinds-tested (macro kinds args)
  (let ((tested (if (consp (car args)) (cadar args) args)))
    (if (and (true-listp tested) (subsetp-eq tested kinds))
        tested
      (er hard? macro "~x0 is not among the kinds ~x1." (car args) kinds))))

(defun kind-test-p (args)
  (and (std::tuplep 1 args) (or (atom (car args)) (eq (caar args) 'quote))))

(defun check-branches (macro var branches missing)
  (cond ((not (symbolp var)) (er hard? macro "The subject must be a variable, not ~x0." var))
        ((and missing (not (assoc-eq :otherwise branches))) (er hard? macro "No case covers ~x0." missing))
        (t branches)))

; A case is (KIND BINDER), or (KIND KINDS BINDER) for a group of kinds.
(defun covered-kinds (keys cases)
  (and (consp keys)
       (let ((case (assoc-eq (car keys) cases)))
         (append (if (consp (cadr case)) (cadr case) (list (car keys))) (covered-kinds (cdr keys) cases)))))

(defun kind-clauses (var branches cases)
  (and (consp branches)
       (let ((case (assoc-eq (caar branches) cases)))
         (cons (list (if (cdr branches) (covered-kinds (list (caar branches)) cases) 'otherwise)
                     (if case `(b* (((,(car (last case)) ,var :quietp t))) ,(cdar branches)) (cdar branches)))
               (kind-clauses var (cdr branches) cases)))))

(defun kind-casemacro-fn (var args spec)
  (b* (((list* macro kind-function cases) spec)
       (all-kinds (covered-kinds (strip-cars cases) cases))
       ((when (kind-test-p args))
        (let ((kinds (covered-kinds (kinds-tested macro (append (strip-cars cases) all-kinds) args) cases)))
          (if (and (atom (car args)) (equal kinds args))
              `(eq (,kind-function ,var) ,(car args))
            `(member-eq (,kind-function ,var) ',kinds))))
       (branches (case-branches macro (strip-cars cases) args))
       (branches (check-branches macro var branches
                                 (set-difference-eq all-kinds (covered-kinds (strip-cars branches) cases))))
       (kind (std::derived-name var var ".KIND")))
    `(let ((,kind (,kind-function ,var)))
       (declare (ignorable ,kind))
       (case ,kind ,@(kind-clauses var branches cases)))))

; For sums without a kind function, a case is (KIND CONDITION BINDER), the condition being about XVAR.
(defun condition-clauses (var xvar branches cases)
  (b* (((when (endp cases)) nil)
       ((list kind condition binder) (car cases))
       (branch (assoc-eq kind branches)))
    (cons (list (or (endp (cdr cases)) `(let ((,xvar ,var)) (declare (ignorable ,xvar)) ,condition))
                (if branch `(b* (((,binder ,var :quietp t))) ,(cdr branch)) (cdr (assoc-eq :otherwise branches))))
          (condition-clauses var xvar branches (cdr cases)))))

(defun cond-casemacro-fn (var args spec)
  (b* (((list* macro xvar cases) spec)
       (kinds (strip-cars cases))
       ((when (kind-test-p args))
        (let ((tested (kinds-tested macro kinds args)))
          `(let ((,xvar ,var))
             (cond ,@(condition-clauses xvar xvar (pairlis$ tested (make-list (len tested) :initial-element t)) cases)))))
       (branches (case-branches macro kinds args)))
    `(cond ,@(condition-clauses var xvar
                                (check-branches macro var branches (set-difference-eq kinds (strip-cars branches)))
                                cases))))

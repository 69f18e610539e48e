; DEFEVALUATOR: a constrained evaluator for terms over the given functions.

; The arguments of the call X, each evaluated by EV under A.
(defun lockstep::evaluated-arguments (ev formals place)
  (declare (xargs :mode :program))
  (and (consp formals)
       (cons `(,ev (car ,place) a)
             (lockstep::evaluated-arguments ev (cdr formals) `(cdr ,place)))))

; Each case is (OWNER SUFFIX TEST CALL VALUE): where TEST holds, CALL equals VALUE.
(defun lockstep::function-cases (ev calls)
  (declare (xargs :mode :program))
  (and (consp calls)
       (cons `(,ev ,(pack-to-string (list "-OF-" (caar calls) "-CALL"))
                   (and (consp x) (equal (car x) ',(caar calls)))
                   (,ev x a)
                   (,(caar calls) . ,(lockstep::evaluated-arguments ev (cdar calls) '(cdr x))))
             (lockstep::function-cases ev (cdr calls)))))

(defun lockstep::fixed-cases (ev ev-list)
  (declare (xargs :mode :program))
  `((,ev "-OF-FNCALL-ARGS"
         (and (consp x) (syntaxp (not (equal a ''nil))) (not (equal (car x) 'quote)))
         (,ev x a)
         (,ev (cons (car x) (kwote-lst (,ev-list (cdr x) a))) nil))
    (,ev "-OF-VARIABLE" (symbolp x) (,ev x a) (and x (cdr (assoc-equal x a))))
    (,ev "-OF-QUOTE" (and (consp x) (equal (car x) 'quote)) (,ev x a) (cadr x))
    (,ev "-OF-LAMBDA"
         (and (consp x) (consp (car x)))
         (,ev x a)
         (,ev (caddar x) (pairlis$ (cadar x) (,ev-list (cdr x) a))))
    (,ev-list "-OF-ATOM" (not (consp x-lst)) (,ev-list x-lst a) nil)
    (,ev-list "-OF-CONS" (consp x-lst) (,ev-list x-lst a) (cons (,ev (car x-lst) a) (,ev-list (cdr x-lst) a)))
    (,ev "-OF-NONSYMBOL-ATOM" (and (not (consp x)) (not (symbolp x))) (,ev x a) nil)
    (,ev "-OF-BAD-FNCALL" (and (consp x) (not (consp (car x))) (not (symbolp (car x)))) (,ev x a) nil)))

(defun lockstep::case-clauses (cases)
  (declare (xargs :mode :program))
  (and cases (cons (list (third (car cases)) (fifth (car cases))) (lockstep::case-clauses (cdr cases)))))

(defun lockstep::case-theorems (cases ev namedp n)
  (declare (xargs :mode :program))
  (and cases
       (let ((entry (car cases)))
         (cons `(defthm ,(if namedp (add-suffix (first entry) (second entry)) (packn-pos (list ev '-constraint- n) ev))
                  (implies ,(third entry) (equal ,(fourth entry) ,(fifth entry))))
               (lockstep::case-theorems (cdr cases) ev namedp (+ 1 n))))))

(defmacro defevaluator (evfn evfn-lst fn-args-lst &key skip-checks namedp)
  (declare (xargs :guard (and (symbolp evfn)
                              (symbolp evfn-lst)
                              (symbol-list-listp fn-args-lst)
                              (not (member-equal nil fn-args-lst))))
           (ignore skip-checks))
  (let ((fixed (lockstep::fixed-cases evfn evfn-lst))
        (calls (lockstep::function-cases evfn fn-args-lst)))
    `(encapsulate (((,evfn * *) => *) ((,evfn-lst * *) => *))
       (logic)
       (local (mutual-recursion
               (defun ,evfn (x a)
                 (declare (xargs :non-executable t :verify-guards nil :measure (acl2-count x)))
                 (cond ,@(lockstep::case-clauses (append (subseq fixed 1 4) calls))))
               (defun ,evfn-lst (x-lst a)
                 (declare (xargs :non-executable t :measure (acl2-count x-lst)))
                 (cond ,@(lockstep::case-clauses (subseq fixed 4 6))))))
       . ,(lockstep::case-theorems (append fixed calls) evfn namedp 0))))

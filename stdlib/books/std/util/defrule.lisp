; defrule: defthm with the hints for the goal written as options.
(in-package "STD")
(include-book "support")
(include-book "../../tools/rulesets")
(program)

(defconst *goal-hint-options*
  '(:backchain-limit-rw :backtrack :bdd :by :case-split-limitations :cases :clause-processor :do-not :do-not-induct
    :expand :hands-off :in-theory :induct :no-op :no-thanks :nonlinearp :or :reorder :restrict :rw-cache-state :use))

(defun as-list (x)
  (if (listp x) x (list x)))

(defun hints-with-goal (settings hints)
  (let ((goal (and (consp (car hints)) (stringp (caar hints)) (string-equal (caar hints) "Goal") (car hints))))
    (if settings
        (cons `("Goal" ,@settings ,@(cdr goal)) (if goal (cdr hints) hints))
      hints)))

(defun defrule-fn (event name args)
  (b* (((mv options formulas)
        (extract-keywords name (append '(:disable :e/d :enable :hints :instructions :local :otf-flg :prep-books
                                         :prep-lemmas :rule-classes)
                                       *documentation-options* *goal-hint-options*)
                          args nil))
       ((unless (tuplep 1 formulas)) (er hard? name "A rule has one formula, not ~x0." formulas))
       ((getargs enable disable e/d hints local prep-books prep-lemmas) options)
       (hints (hints-with-goal (select-options *goal-hint-options* options) hints))
       (theorem `(,event ,name ,(car formulas)
                         ,@(and hints `(:hints ,hints))
                         ,@(select-options '(:rule-classes :instructions :otf-flg) options)))
       (preparation (append prep-lemmas
                            prep-books
                            (and (or enable disable e/d)
                                 `((in-theory (acl2::e/d* ,(as-list enable) ,(as-list disable) ,@e/d))))))
       (whole (if preparation `(encapsulate () (local (progn ,@preparation)) ,theorem) theorem)))
    (if local `(local ,whole) whole)))

(defmacro defrule (name &rest args) (defrule-fn 'defthm name args))
(defmacro defruled (name &rest args) (defrule-fn 'defthmd name args))
(defmacro defrulel (name &rest args) `(local (defrule ,name ,@args)))
(defmacro defruledl (name &rest args) `(local (defruled ,name ,@args)))

(defmacro rule (&rest args)
  `(make-event (er-progn (defrule unnamed-rule ,@args :rule-classes nil)
                         (value '(value-triple :invisible)))))

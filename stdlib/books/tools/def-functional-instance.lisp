; A theorem restated with other functions in the place of some of its own.
(in-package "ACL2")
(include-book "../std/util/bstar")

(defun def-functional-instance-fn (name original substitution translatep options world)
  (declare (xargs :mode :program))
  (b* ((formula (getpropc original 'theorem nil world))
       ((unless formula) (er hard? 'def-functional-instance "~x0 is not a theorem." original))
       ((list* & & written original-options) (getpropc original 'event nil world))
       (rule-classes (or (assoc-keyword :rule-classes options) (assoc-keyword :rule-classes original-options))))
    ; A translated formula has lost its IGNORE declarations.
    `(encapsulate ()
       (set-ignore-ok t)
       ,(sublis (pairlis$ (strip-cars substitution) (strip-cadrs substitution))
                `(defthm ,name ,(if translatep formula written) ,@(and rule-classes (take 2 rule-classes)))))))

(defmacro def-functional-instance (name original substitution &key (rule-classes 'nil rule-classes-p) (translate 't)
                                        macro-subst by-hint-p hints)
  (declare (ignore by-hint-p hints))
  `(make-event (def-functional-instance-fn ',name ',original ',(append substitution macro-subst) ,translate
                 ',(and rule-classes-p (list :rule-classes rule-classes)) (w state))))

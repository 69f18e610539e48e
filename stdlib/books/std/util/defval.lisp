; defval: defconst with documentation and related events.
(in-package "STD")
(include-book "support")
(program)

(defmacro defval (name &rest args)
  (b* (((mv main events) (split-/// name args))
       ; The value may itself be a keyword, which is then the odd one at the end.
       (keyword-value (and (keywordp (car (last main))) (oddp (len main)) (keyword-value-listp (butlast main 1))))
       ((mv options forms)
        (extract-keywords name (append '(:prepwork :showdef :showval) *documentation-options*)
                          (if keyword-value (butlast main 1) main) nil))
       (forms (if keyword-value (last main) forms))
       ((unless (tuplep 1 forms)) (er hard? name "DEFVAL takes one value, not ~x0." forms)))
    `(defsection ,name ,@(getarg :prepwork nil options) (defconst ,name ,(car forms)) ,@events)))

; Reasoning about quantifiers by witnesses. All but defquant only teach ACL2's prover, so they keep nothing.
(in-package "ACL2")
(include-book "../std/util/defaggregate")
(include-book "../std/util/defines")

(defmacro define-prover-advice (&rest names)
  (if names
      `(progn (defmacro ,(car names) (&rest args) (declare (ignore args)) '(value-triple :invisible))
              (define-prover-advice ,@(cdr names)))
    '(value-triple :invisible)))

(define-prover-advice
  def-witness-ruleset defexample definstantiate defquantexpr defwitness witness-disable witness-enable)

(defmacro defquant (name vars body &key (define 't) quant-ok skolem-name thm-name rewrite strengthen
                         wcp-witness-rulename instance-rulename in-package-of witness-dcls)
  (declare (ignore wcp-witness-rulename instance-rulename witness-dcls))
  (let ((base (or in-package-of name)))
    (if define
        `(defun-sk ,name ,vars ,body
           :quant-ok ,quant-ok
           :skolem-name ,(or skolem-name (packn-pos (list name "-WITNESS") base))
           :thm-name ,(or thm-name (packn-pos (list name (if (eq (car body) 'exists) "-SUFF" "-NECC")) base))
           :strengthen ,strengthen
           ,@(and rewrite (list :rewrite rewrite)))
      '(value-triple :invisible))))

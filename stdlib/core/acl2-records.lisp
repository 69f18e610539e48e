; ACL2's own records, so that MAKE, ACCESS and CHANGE work on them in books.

; Entries (NAME CHEAP LAYOUT).
(defconst lockstep::*acl2-records*
  '((rewrite-rule nil (:rune :nume :hyps :equiv :lhs :rhs :subclass :heuristic-info :backchain-limit-lst :var-info .
     :match-free))
    (linear-lemma nil ((:nume . :hyps) :max-term :concl :backchain-limit-lst :rune . :match-free))
    (type-prescription t (:basic-ts (:nume . :term) (:hyps . :backchain-limit-lst) (:vars . :rune) . :corollary))
    (def-body t ((:nume :hyp . :concl) :equiv . (:recursivep :formals :rune . :controller-alist)))
    (congruence-rule t (:nume :equiv . :rune))
    (justification nil (:subset . ((:subversive-p . (:mp . :rel)) (:measure . :ruler-extenders))))
    (clause-id t ((:forcing-round . :pool-lst) :case-lst . :primes))
    (metafunction-context t (:rdepth :type-alist :obj :geneqv :wrld :fnstack :ancestors :backchain-limit
     :simplify-clause-pot-lst :rcnst :gstack :ttree :unify-subst))
    (rewrite-constant t ((:active-theory . (:rewriter-state . :rw-cache-state)) :current-enabled-structure (:pt
     :restrictions-alist . :expand-lst) (:force-info :fns-to-be-ignored-by-rewrite . :terms-to-be-ignored-by-rewrite)
     (:top-clause . :current-clause) ((:splitter-output . :current-literal) . :oncep-override) (:nonlinearp .
     :cheap-linearp) (:case-split-limitations . :forbidden-fns) . :backchain-limit-rw))
    (prove-spec-var t ((:rewrite-constant :induction-hyp-terms . :induction-concl-terms) (:tag-tree :hint-settings .
     :tau-completion-alist) (:pool . :gag-state) :user-supplied-term :displayed-goal :orig-hints . :otf-flg))
    (state-vars nil (((:safe-mode . :boot-strap-flg) . (:temp-touchable-vars . :guard-checking-on)) .
     ((:ld-skip-proofsp . :temp-touchable-fns) . (:parallel-execution-enabled . :do-expressionp))))
    (enabled-structure t ((:index-of-last-enabling . :theory-array) (:array-name . :array-length) :array-name-root .
     :array-name-suffix))
    (tests-and-call nil (:tests :call))
    (tests-and-calls nil (:tests . :calls))
    (current-literal t (:not-flg . :atm))
    (history-entry t (:processor :ttree :clause :signal . :cl-id))
    (absstobj-info t (:st$c . :absstobj-tuples))
    (stobj-property nil ((:recognizer . :creator) :names . :live-var))
    (defstobj-template nil ((:congruent-to . :non-memoizable) (:recognizer . :creator) :field-templates :inline .
     :non-executable))
    (defstobj-field-template nil (((:fieldp-name . :type) . (:init . :length-name)) (:accessor-name . :updater-name)
     :resize-name :resizable . :other))))

(defun lockstep::record-operation (name operation record values)
  (declare (xargs :mode :program))
  (let ((known (assoc-equal name lockstep::*acl2-records*)))
    (if known
        (lockstep::expand-record-operation name (third known) (second known) operation record values)
      (list (lockstep::record-macro name) operation record values))))

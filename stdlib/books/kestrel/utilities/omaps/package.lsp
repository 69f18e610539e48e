; The packages of the books under kestrel/utilities/omaps/, with the imports that they have in ACL2 8.5.

(ld "std/package.lsp" :dir :system)

(defpkg "OMAP"
  (set-difference-eq (append *standard-acl2-imports*
                             '(<< add-to-ruleset add-to-ruleset! alist-equiv alist-keys alist-vals
                               alists-agree assert! b* def-b*-binder def-ruleset def-ruleset! defconsts
                               define defines definline definlined defmvtypes defret defrule defruled
                               defruledl defrulel defsection defsection-progn defval defxdoc defxdoc+
                               duplicated-members fast-<< get-ruleset hons-rassoc-equal legal-variablep
                               list-equiv list-fix llist-fix make-fal more-returns must-fail raise rcons
                               repeat replicate ret rev revappend-without-guard rule ruleset-theory
                               set-equiv simpler-take std std/util strip-cadrs sub-alistp tag
                               tag-reasoning two-nats-measure undocumented uniquep xdoc xdoc-extend
                               __function__ set::cardinality set::difference set::double-containment
                               set::insert set::intersect set::mergesort set::pick-a-point-subset-strategy
                               set::setp set::sfix set::subset set::union xdoc::extract-keyword-from-args
                               xdoc::mksym xdoc::mksym-package-symbol xdoc::throw-away-keyword-parts))
                     '(values)))

; The packages of the books under std/, with the imports that they have in ACL2 8.5.

(defconst *standard-acl2-imports*
  (set-difference-eq (append *acl2-exports*
                             *common-lisp-symbols-from-main-lisp-package*)
                     '(byte char-downcase char-upcase delete find lower-case-p map read rewrite-equiv set
                       string-downcase string-downcase1 string-upcase string-upcase1 union upper-case-p
                       write)))

(defconst *bitset-exports*
  '(bitset-cardinality bitset-delete bitset-difference bitset-equal-example bitset-equal-instancing
    bitset-equal-witnessing bitset-fns bitset-insert bitset-intersect bitset-intersectp bitset-list
    bitset-list* bitset-memberp bitset-members bitset-singleton bitset-subsetp bitset-union
    bitset-witnessing bitsets equal-bitsets-by-membership sbitset-difference sbitset-fix sbitset-intersect
    sbitset-members sbitset-singleton sbitset-union sbitsetp sbitsets))

(defconst *stobjs-exports*
  '(def-1d-arr def-2d-arr def-updater-independence-thm defabsstobj-events defstobj-clone new old))

(defpkg "STR"
  (append *standard-acl2-imports*
          '(a assert! b b* c char-fix chareqv d defaggregate define defines definline definlined
            defsection defxdoc e explode f g h i implode j k l list-equiv list-fix listpos lnfix m n o p
            prefixp q r raise repeat replicate rev s simpler-take std std/strings str str-fix streqv
            sublistp top v x y z)))

(defpkg "INSTANCE"
  *standard-acl2-imports*)

(defpkg "COMPUTED-HINTS"
  (append *standard-acl2-imports*
          '(instance::instance-rewrite)))

(defpkg "SET"
  (set-difference-eq (append *standard-acl2-imports*
                             '(<< <<-asymmetric <<-implies-lexorder <<-irreflexive <<-transitive
                               <<-trichotomy a add-to-ruleset b c d def-ruleset def-ruleset! definline
                               definlined defsection defxdoc e f fast-<< fast-lexorder g h i j k l lnfix m
                               n o p q r s std std/osets v x y z computed-hints::rewriting-conc-lit
                               computed-hints::rewriting-goal-lit))
                     '(disable e/d enable intersectp)))

(defconst *bitsets-pkg-symbols*
  (set-difference-eq (append *standard-acl2-imports*
                             *bitset-exports*
                             '(*bitset-exports* << a arith-equiv-forwarding assert! b b* c d defexample
                               define defines definstantiate defrule defsection defwitness defxdoc
                               disable* e e/d* enable* equal-by-logbitp f g h i include-raw int-equiv j k
                               l lbfix lifix lnfix logbitp-hyp logbitp-lhs logbitp-mismatch logbitp-rhs m
                               n nat-equiv o p q r raise rev rule s std std/bitsets std/osets std/util v
                               witness x xdoc y z __function__ set::cardinality set::delete
                               set::difference set::disable set::double-containment set::e/d set::empty
                               set::enable set::head set::in set::insert set::intersect set::mergesort
                               set::pick-a-point-subset-strategy set::setp set::sfix set::subset set::tail
                               set::union))
                     '(disable e/d enable intersectp)))

(defconst set::*sets-exports*
  '(<< set::cardinality set::delete set::difference set::double-containment set::empty set::head set::in
    set::insert set::intersect set::mergesort set::pick-a-point-subset-strategy set::setp set::sfix
    set::subset set::tail set::union))

(defpkg "XDOC"
  (append *standard-acl2-imports*
          set::*sets-exports*
          '(assert! b* current-acl2-world def-bodies def-body defpointer defsection defsection-progn
            defxdoc defxdoc-raw explode formals implode justification lnfix remove-equal-with-hint
            set-default-parents theorem top undocumented untranslated-theorem xdoc xdoc! xdoc-extend)))

(defconst *std-pkg-symbols*
  (append *standard-acl2-imports*
          set::*sets-exports*
          '(add-to-ruleset add-to-ruleset! alist-equiv alist-keys alist-vals alists-agree assert! b*
            def-b*-binder def-ruleset def-ruleset! defconsts define defines definline definlined
            defmvtypes defret defrule defruled defruledl defrulel defsection defsection-progn defval
            defxdoc duplicated-members get-ruleset hons-rassoc-equal legal-variablep list-equiv list-fix
            llist-fix make-fal more-returns must-fail raise rcons repeat replicate ret rev
            revappend-without-guard rule ruleset-theory set-equiv simpler-take std std/util strip-cadrs
            sub-alistp tag tag-reasoning two-nats-measure undocumented uniquep xdoc xdoc-extend
            __function__ xdoc::extract-keyword-from-args xdoc::mksym xdoc::mksym-package-symbol
            xdoc::throw-away-keyword-parts)))

(defpkg "BITSETS"
  *bitsets-pkg-symbols*)

(defpkg "STD"
  *std-pkg-symbols*)

(defconst std::*std-exports*
  '(defconsts define defines defmvtypes defret defrule defruled defruledl defrulel defsection
    defsection-progn defval defxdoc more-returns raise ret rule std tag tag-reasoning __function__
    std::defaggregate std::defalist std::defenum std::deflist std::defmapappend std::defprojection
    std::defretd std::defsum))

(defpkg "STOBJS"
  (append *standard-acl2-imports*
          std::*std-exports*
          *stobjs-exports*
          '(*stobjs-exports* abstract-stobj add-to-ruleset add-to-ruleset! arith-equiv-forwarding b* bfix
            bfix$inline bit-equiv bitarr congruence def-ruleset def-ruleset! def-universal-equiv deffunmac
            defmacfun disable* e/d* e/d** enable* equivalence int-equiv lbfix lifix lnfix nat-equiv
            std/stobjs stobj stobjs template-subst)))

(defpkg "FLAG"
  (set-difference-eq (append *standard-acl2-imports*
                             '(b* current-acl2-world def-bodies def-body defsection defxdoc flag-alist
                               flag-defthm-macro flag-equivs-name flag-fn-name flag-present formals
                               justification make-flag recursivep std::expand-calls-computed-hint
                               std::find-calls-of-fns-list std::find-calls-of-fns-term))
                     '(id)))

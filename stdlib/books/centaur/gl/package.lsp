; The packages of the books under centaur/gl/, with the imports that they have in ACL2 8.5.

(ld "centaur/aignet/package.lsp" :dir :system)

(defpkg "GL"
  (set-difference-eq (append *acl2-exports*
                             *common-lisp-symbols-from-main-lisp-package*
                             '(|(< (logand x y) 0)| |(bfr-ite non-nil y z)| |(logand y x)| a
                               acl2-numberp-x add-bfr-fn add-bfr-fn-pat add-bfr-pat add-def-complex
                               add-to-ruleset add-to-ruleset! add-untranslate-pattern aig aignet
                               alist-keys alist-vals allow-arith5-help and* and** arith5-disable-ruleset
                               arith5-enable-ruleset ash-to-floor b b* b-and b-ior b-not b-xor bad-atom<=
                               bfix bfr-and bfr-eval bfr-eval-cp-default-hint bfr-eval-list
                               bfr-eval-list-when-not-consp bfr-eval-of-bfr-and bfr-eval-of-bfr-not
                               bfr-eval-of-bfr-or bfr-eval-of-non-consp-cheap
                               bfr-eval-when-non-consp-values bfr-eval-when-not-consp bfr-iff bfr-ite
                               bfr-ite-fn bfr-not bfr-or bfr-p bfr-p-of-bfr-and bfr-p-of-bfr-iff
                               bfr-p-of-bfr-ite bfr-p-of-bfr-not bfr-p-of-bfr-or bfr-p-of-bfr-xor
                               bfr-p-of-q-implies bfr-xor binary-- binary-logand binary-logior
                               binary-minus-for-gl body bool->bit bool-fix boolean-reasoning c
                               cancel-floor-+ conjoin conjoin-clauses current-acl2-world d def-bodies
                               def-g-param-thm def-g-thm def-gl-clause-processor def-gl-param-thm
                               def-gl-rule def-gl-ruled def-gl-ruledl def-gl-rulel def-gl-thm
                               def-pattern-match-constructor def-ruleset def-ruleset! default-less-than-1
                               default-less-than-2 default-plus-1 default-plus-2 default-times-1
                               default-times-2 define defines definline definlined defsection defxdoc
                               disable* disjoin disjoin-lst e e/d* e/d** enable*
                               equal-by-bfr-evals-hint-heavy equal-of-booleans-rewrite
                               expt-type-prescription-negative-base-even-exponent
                               expt-type-prescription-negative-base-odd-exponent
                               expt-type-prescription-nonpositive-base-even-exponent
                               expt-type-prescription-nonpositive-base-odd-exponent f flag-alist
                               flag-defthm-macro flag-equivs-name flag-fn-name flag-present floor-=-x/y
                               floor-negative floor-nonnegative floor-nonpositive floor-positive
                               floor-x-y-=-1 floor-zero fold-constants-in-plus formals g gl gl-aig-mode
                               gl-aside gl-bdd-mode gl-fnsym gl-hint gl-ignore gl-interp gl-interp-raw
                               gl-mbe glc glr gobjectp h hardware-verification het hons-and-memoization
                               hqual hut i iff* integerp-/-expt-1 integerp-/-expt-2 integerp-minus-x
                               is-prefix j k l lbfix lhs lifix list-fix llist-fix lnfix logapp logcar
                               logcdr logcons logext loghead logtail lposfix m make-fal make-g-world
                               make-n-vars max-depth meta-integerp-correct minimal-arithmetic-theory
                               mk-g-boolean mk-g-concrete mk-g-integer mk-g-ite mk-g-number mod-negative
                               mod-zero mv-nth-cons-meta n name nat-list-fix natp-compound-recognizer
                               nonnil-symbol-listp not-integerp-1a not-integerp-1b not-integerp-2a
                               not-integerp-2b not-integerp-3a not-integerp-3b not-integerp-4a
                               not-integerp-4b numerator-negative numerator-positive numerator-zero
                               numlist o p parse-clause-id pattern-match pos-fix prefer-positive-addends-<
                               prefer-positive-addends-equal proof-automation prove-guard-invariants
                               pseudo-term-list-listp q q-implies q-implies-fn qv r rationalp-x recursivep
                               reduce-additive-constant-< reduce-integerp-+
                               reduce-multiplicative-constant-< rhs ruleset-theory s satlink set-max-mem
                               simple-term-vars simple-term-vars-lst simplify-products-gather-exponents-<
                               simplify-products-gather-exponents-equal simplify-sums-<
                               simplify-sums-equal stobjs-out subgoal-of the-method theorem translate1
                               two-nats-measure ubdds unnormalized-body use-by-computed-hint use-by-hint v
                               with-arith5-help wrld x xdoc y z zp-open __function__))
                     '(remove-assoc)))

(defpkg "GL-SYM" nil)

(defpkg "GL-THM" nil)

(defpkg "GL-FACT" nil)

(defpkg "GL-FLAG" nil)

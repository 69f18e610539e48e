; The packages of the books under centaur/fgl/, with the imports that they have in ACL2 8.5.

(ld "centaur/aignet/package.lsp" :dir :system)
(ld "centaur/meta/package.lsp" :dir :system)

(defpkg "FGL"
  (set-difference-eq (append *acl2-exports*
                             *common-lisp-symbols-from-main-lisp-package*
                             std::*std-exports*
                             *stobjs-exports*
                             '(|(< (logand x y) 0)| |(logand y x)| a acl2-numberp-x add-def-complex
                               add-to-ruleset add-to-ruleset! add-untranslate-pattern aig aignet
                               alist-keys alist-vals allow-arith5-help and* and** arith5-disable-ruleset
                               arith5-enable-ruleset ash-to-floor b b* b-and b-ior b-not b-xor bad-atom<=
                               bfix binary-- binary-logand binary-logior bit->bool bit->bool$inline body
                               bool->bit bool->bit$inline bool-fix bool-fix$inline boolean-reasoning c
                               cancel-floor-+ conjoin conjoin-clauses current-acl2-world d def-b*-binder
                               def-bodies def-pattern-match-constructor def-ruleset def-ruleset!
                               default-less-than-1 default-less-than-2 default-plus-1 default-plus-2
                               default-times-1 default-times-2 definline definlined disable* disjoin
                               disjoin-lst e e/d* e/d** enable* equal-of-booleans-rewrite
                               expt-type-prescription-negative-base-even-exponent
                               expt-type-prescription-negative-base-odd-exponent
                               expt-type-prescription-nonpositive-base-even-exponent
                               expt-type-prescription-nonpositive-base-odd-exponent f flag-alist
                               flag-defthm-macro flag-equivs-name flag-fn-name flag-present floor-=-x/y
                               floor-negative floor-nonnegative floor-nonpositive floor-positive
                               floor-x-y-=-1 floor-zero fold-constants-in-plus formals forms g h
                               hardware-verification het hons-and-memoization hqual hut i ifdef
                               ifdef-define ifdef-undefine iff* ifndef integerp-/-expt-1 integerp-/-expt-2
                               integerp-minus-x is-prefix j k l lbfix lhs lifix list-fix llist-fix lnfix
                               logapp logcar logcdr logcons logext loghead logtail lposfix m make-fal
                               make-n-vars max-depth meta-integerp-correct minimal-arithmetic-theory
                               mod-negative mod-zero mv-nth-cons-meta n name natp-compound-recognizer
                               not-integerp-1a not-integerp-1b not-integerp-2a not-integerp-2b
                               not-integerp-3a not-integerp-3b not-integerp-4a not-integerp-4b
                               numerator-negative numerator-positive numerator-zero numlist o or* or** p
                               parse-clause-id pattern-match pos-fix prefer-positive-addends-<
                               prefer-positive-addends-equal proof-automation prove-guard-invariants
                               pseudo-fn pseudo-fn-equiv pseudo-fn-fix pseudo-fn-p pseudo-fnsym
                               pseudo-fnsym-equiv pseudo-fnsym-fix pseudo-fnsym-p pseudo-lambda
                               pseudo-lambda-equiv pseudo-lambda-fix pseudo-lambda-p pseudo-term
                               pseudo-term-call pseudo-term-call->args pseudo-term-call->fn
                               pseudo-term-case pseudo-term-const pseudo-term-const->val pseudo-term-count
                               pseudo-term-equiv pseudo-term-fix pseudo-term-fncall pseudo-term-fncall->fn
                               pseudo-term-kind pseudo-term-lambda pseudo-term-lambda->body
                               pseudo-term-lambda->formals pseudo-term-list pseudo-term-list-count
                               pseudo-term-list-equiv pseudo-term-list-fix pseudo-term-list-listp
                               pseudo-term-null pseudo-term-quote pseudo-term-quote->val pseudo-term-var
                               pseudo-term-var->name pseudo-var pseudo-var-equiv pseudo-var-fix
                               pseudo-var-p q q-implies q-implies-fn qv r rationalp-x recursivep
                               reduce-additive-constant-< reduce-integerp-+
                               reduce-multiplicative-constant-< rest-expr rev rhs ruleset-theory s satlink
                               set-equiv set-max-mem set-reasoning simple-term-vars simple-term-vars-lst
                               simplify-products-gather-exponents-<
                               simplify-products-gather-exponents-equal simplify-sums-<
                               simplify-sums-equal stobjs-out str-fix subgoal-of the-method theorem
                               translate1 two-nats-measure ubdds unnormalized-body use-by-computed-hint
                               use-by-hint v with-arith5-help wrld x xdoc xor* y z zp-open
                               cmr::binding-count cmr::bindinglist-count cmr::equiv-contexts-fix
                               cmr::equiv-contextslist-fix cmr::equiv-contextslist-p cmr::equiv-contextsp
                               cmr::lambda-nest-to-bindinglist cmr::mextract-good-rewrite-rulesp
                               cmr::pseudo-rewrite-rule-listp cmr::pseudo-rewrite-rule-p
                               cmr::pseudo-term-binding-count cmr::pseudo-term-list-binding-count
                               cmr::pseudo-term-subst-fix cmr::pseudo-term-subst-p cmr::pseudo-var-list
                               cmr::pseudo-var-list-equiv cmr::pseudo-var-list-fix cmr::pseudo-var-list-p
                               cmr::term-free-vars cmr::term-vars cmr::termlist-free-vars
                               cmr::termlist-vars cmr::world-equiv fty::deffixequiv fty::deffixtype
                               fty::defflexsum fty::defprod fty::deftypes std::defret-mutual))
                     '(remove-assoc)))

(defpkg "FGL-SYM" nil)

(defpkg "FGL-THM" nil)

(defpkg "FGL-FACT" nil)

(defpkg "FGL-FLAG" nil)

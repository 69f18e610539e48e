; The packages of the books under centaur/meta/, with the imports that they have in ACL2 8.5.

(ld "centaur/fty/package.lsp" :dir :system)

(defpkg "CMR"
  (append *standard-acl2-imports*
          '(a add-to-ruleset add-to-ruleset! alist-keys alist-vals b b* base-ev base-ev-list c
            clauses-result conjoin conjoin-clauses d def-b*-binder def-ruleset def-ruleset! defconsts
            define defines defmvtypes defret defrule defruled defruledl defrulel defsection
            defsection-progn defthm-base-ev-flag defval defxdoc disjoin e eval-alist-equiv
            eval-alist-equiv-bad-guy eval-alist-equiv-by-bad-guy eval-alists-agree
            eval-alists-agree-bad-guy eval-alists-agree-by-bad-guy f forms g h hq i j k l list-equiv
            list-fix lnfix m more-returns n o p pair-vars pseudo-fn pseudo-fn-equiv pseudo-fn-fix
            pseudo-fn-p pseudo-fnsym pseudo-fnsym-equiv pseudo-fnsym-fix pseudo-fnsym-p pseudo-lambda
            pseudo-lambda-equiv pseudo-lambda-fix pseudo-lambda-p pseudo-term pseudo-term-call
            pseudo-term-call->args pseudo-term-call->fn pseudo-term-case pseudo-term-const
            pseudo-term-count pseudo-term-equiv pseudo-term-fix pseudo-term-fncall pseudo-term-fncall->fn
            pseudo-term-kind pseudo-term-lambda pseudo-term-lambda->body pseudo-term-lambda->fn
            pseudo-term-lambda->formals pseudo-term-list pseudo-term-list-count pseudo-term-list-equiv
            pseudo-term-list-fix pseudo-term-null pseudo-term-quote pseudo-term-quote->val pseudo-term-var
            pseudo-term-var->name pseudo-var pseudo-var-equiv pseudo-var-fix pseudo-var-p q r raise repeat
            replace-non-symbols-with-nil rest-expr ret rule s set-equiv std tag tag-reasoning v x y z
            __function__ fty::defalist fty::defenum fty::deffixcong fty::deffixequiv
            fty::deffixequiv-mutual fty::deffixtype fty::defflexsum fty::deflist fty::defmap fty::defprod
            fty::deftagsum fty::deftypes std::defaggregate std::defmapappend std::defprojection
            std::defret-mutual std::defretd std::defsum)))

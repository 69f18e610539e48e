; The packages of the books under centaur/sv/, with the imports that they have in ACL2 8.5.

(ld "centaur/vl/package.lsp" :dir :system)

(defpkg "SV"
  (set-difference-eq (append *standard-acl2-imports*
                             *bitops-exports*
                             bitops::*sparseint-exports*
                             set::*sets-exports*
                             '(4v <<-sort add-to-ruleset add-to-ruleset! add-untranslate-pattern aig-and
                               aig-andc1 aig-andc2 aig-eval aig-eval-list aig-iff aig-ite aig-nand aig-nor
                               aig-not aig-or aig-orc1 aig-orc2 aig-xor alist-equiv alist-fix alist-keys
                               alist-vals alists-agree append-without-guard assert! assocs augment-theory
                               b* base10-digit-char-listp bool-fix conjoin conjoin2 cw-obj cw-unformatted
                               cwtime def-b*-binder def-ruleset def-ruleset! def-universal-equiv defconsts
                               defexample define defines definline definlined definstantiate defmvtypes
                               defquant defret defrule defruled defruledl defrulel defsection
                               defsection-progn defsvtv defval defwitness defxdoc disable* disjoin
                               disjoin2 duplicated-members duplicity e/d* e/d** enable* esim explode f
                               fal-extract fast-alist fast-alists file-measure find-rules-of-rune flatten
                               fty fty-discipline fun g get-nat get-ruleset get-u32 gl
                               hardware-verification hons-duplicated-members hons-dups-p hons-rassoc-equal
                               hons-set-diff implode index-of list-equiv list-fix llist-fix make-fal
                               maybe-integerp maybe-natp maybe-posp maybe-stringp more-returns
                               nat-list-measure natarr patbind-svtv prefixp raise repeat replicate
                               resize-nats resize-u32s ret return-raw rev revappend-without-guard
                               rewrite-rule rule ruleset-theory run-if run-unless run-when s same-lengthp
                               seq seq-backtrack seqw seqw-backtrack set-default-parents set-equiv set-nat
                               set-reasoning set-u32 set-u32n simpler-take sneaky-load sneaky-push
                               sneaky-save std str-fix strip-cadrs sub-alistp sv svtv->ins svtv->outs
                               svtv->vars svtv-debug svtv-easy-bindings svtv-p svtv-run symlet tag
                               tag-reasoning true-list-list-equiv true-list-list-fix two-nats-measure
                               u32arr u32s-length undocumented unexplode-nonnegative-integer uniquep vl
                               vl2014 why with-fast with-fast-alists with-redef with-stolen witness x
                               xf-cwtime y z _ __function__ fty::defalist fty::deffixcong fty::deffixequiv
                               fty::deffixequiv-mutual fty::deffixtype fty::defflexsum fty::deflist
                               fty::defprod fty::deftagsum fty::deftypes fty::defvisitor
                               fty::defvisitor-multi fty::defvisitor-template fty::defvisitors
                               std::add-default-post-define-hook std::defaggregate std::defenum
                               std::defmapappend std::defprojection std::defretd std::defsum str::cat
                               str::hexify str::intstr str::natstr str::parse-nat-from-string
                               str::rchars-to-string str::strpos str::strtok vl::fatal vl::make-vl-warning
                               vl::ok vl::vl-atom-p vl::vl-expr-p vl::vl-expr-welltyped-p
                               vl::vl-printedlist->string vl::vl-printedlist-length vl::vl-printedlist-p
                               vl::vl-warninglist-fix vl::vl-warninglist-p vl::warn vl::warnings
                               xdoc::extract-keyword-from-args xdoc::mksym xdoc::mksym-package-symbol
                               xdoc::throw-away-keyword-parts))
                     '(values warn)))

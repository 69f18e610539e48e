; The packages of the books under centaur/vl/, with the imports that they have in ACL2 8.5.

(ld "centaur/fty/package.lsp" :dir :system)
(ld "centaur/nrev/package.lsp" :dir :system)
(ld "centaur/bridge/package.lsp" :dir :system)
(ld "centaur/getopt/package.lsp" :dir :system)
(ld "centaur/depgraph/package.lsp" :dir :system)

(defpkg "VL2014"
  (set-difference-eq (append *standard-acl2-imports*
                             std::*std-exports*
                             set::*sets-exports*
                             nrev::*nrev-exports*
                             '(<<-sort add-to-ruleset add-to-ruleset! add-untranslate-pattern al->pat
                               alist-equiv alist-keys alist-vals alists-agree all-equalp append-alist-keys
                               append-alist-keys-exec append-alist-vals append-alist-vals-exec
                               append-without-guard assert! assocs augment-theory authoide-hint autohide
                               autohide-clear autohide-cp autohide-delete autohide-summary b*
                               bad-esim-modulep bad-esim-occp bad-esim-occsp base10-digit-char-listp
                               char-fix chareqv collect-signal-list conjoin conjoin2 cons-list-listp
                               cons-listp cw-obj cw-unformatted cwtime data-for-patternp def-ruleset
                               def-ruleset! definline definlined defmodules defoptions disjoin disjoin2
                               duplicated-members duplicity esim explode fal-all-boundp file-measure
                               find-rules-of-rune first-n flatten fun get-ruleset getopt good-esim-modulep
                               good-esim-occp good-esim-occsp good-esim-primitivep gpl
                               hardware-verification hons-duplicated-members hons-rassoc-equal implode
                               impossible lbfix lifix list-equiv list-fix llist-fix lnfix local-stobjs
                               make-fal make-tmplsubst maybe-integerp maybe-natp maybe-natp-fix maybe-posp
                               maybe-stringp non-parallel-book pat->al pat->fal pat-flatten pat-flatten1
                               pos-fix prefixp repeat replicate rest-n return-raw rev
                               revappend-without-guard rewrite-rule ruleset-theory run-if run-unless
                               run-when same-lengthp set-equiv set-reasoning similar-patternsp
                               simpler-take sneaky-load sneaky-push sneaky-save str-fix streqv strip-cadrs
                               sub-alistp sv template-append template-proj template-subst
                               template-subst-top true-equiv true-fix true-p tuplep two-nats-measure
                               undocumented unexplode-nonnegative-integer uniquep vcd-dump vl vl2014 why
                               with-fast with-fast-alists with-redef with-stolen xf-cwtime
                               fty::deffixequiv fty::deffixequiv-mutual fty::deffixtype fty::defprod
                               fty::deftagsum fty::deftranssum fty::deftypes std::defoption std::getargs
                               str::cat str::natstr str::string-list-fix xdoc::extract-keyword-from-args
                               xdoc::mksym xdoc::mksym-package-symbol xdoc::throw-away-keyword-parts))
                     '(case concatenate disable e/d enable format formatter include-book nat-listp
                       substitute true-list-listp warn)))

(defpkg "VL"
  (set-difference-eq (append *standard-acl2-imports*
                             std::*std-exports*
                             set::*sets-exports*
                             nrev::*nrev-exports*
                             '(<<-sort acl2 add-to-ruleset add-to-ruleset! add-untranslate-pattern al->pat
                               alist-equiv alist-keys alist-vals alists-agree all-equalp and* any-p
                               append-alist-keys append-alist-keys-exec append-alist-vals
                               append-alist-vals-exec append-without-guard assert! assocs augment-theory
                               authoide-hint autohide autohide-clear autohide-cp autohide-delete
                               autohide-summary b* bad-esim-modulep bad-esim-occp bad-esim-occsp
                               base10-digit-char-listp char-fix chareqv collect-signal-list conjoin
                               conjoin2 cons-list-listp cons-listp cw-obj cw-unformatted cwtime
                               data-for-patternp def-ruleset def-ruleset! definline definlined defoptions
                               disjoin disjoin2 duplicated-members duplicity esim explode fal-all-boundp
                               file-measure find-rules-of-rune first-n flatten fty fun get-ruleset getopt
                               good-esim-modulep good-esim-occp good-esim-occsp good-esim-primitivep gpl
                               hardware-verification hons-duplicated-members hons-rassoc-equal implode
                               impossible lbfix lifix list-equiv list-fix llist-fix lnfix local-stobjs
                               make-fal make-tmplsubst maybe-integerp maybe-natp maybe-natp-fix maybe-posp
                               maybe-stringp non-parallel-book or* pat->al pat->fal pat-flatten
                               pat-flatten1 pos-fix prefixp repeat replicate rest-n return-raw rev
                               revappend-without-guard rewrite-rule ruleset-theory run-if run-unless
                               run-when same-lengthp set-equiv set-max-mem set-reasoning similar-patternsp
                               simpler-take sneaky-load sneaky-push sneaky-save str-fix streqv strip-cadrs
                               sub-alistp sv template-append template-proj template-subst
                               template-subst-top true-equiv true-fix true-p tuplep two-nats-measure
                               undocumented unexplode-nonnegative-integer uniquep vcd-dump vl vl2014 why
                               with-fast with-fast-alists with-redef with-stolen xf-cwtime
                               fty::deffixequiv fty::deffixequiv-mutual fty::deffixtype fty::defflexsum
                               fty::defoption fty::defprod fty::deftagsum fty::deftranssum fty::deftypes
                               std::getargs str::cat str::character-list-fix str::intstr str::natstr
                               str::string-list-fix xdoc::extract-keyword-from-args xdoc::mksym
                               xdoc::mksym-package-symbol xdoc::throw-away-keyword-parts))
                     '(case concatenate disable e/d enable format formatter include-book nat-listp
                       substitute true-list-listp warn)))

; Neither package imports include-book.
(defmacro vl::include-book (&rest args) (cons 'include-book args))
(defmacro vl2014::include-book (&rest args) (cons 'include-book args))

; Functions of ACL2's own implementation that books mention in hints, metafunctions and proof tools.
; Only their signatures are known, so such a book loads; calling one is an error that names it.

; What the rewriter tells a metafunction or a syntaxp hypothesis.

(defprimitive mfc-ancestors (mfc) :unsupported t)
(defprimitive mfc-clause (mfc) :unsupported t)
(defprimitive mfc-type-alist (mfc) :unsupported t)
(defprimitive mfc-unify-subst (mfc) :unsupported t)
(defprimitive mfc-world (mfc) :unsupported t)
(defprimitive mfc-rdepth (mfc) :unsupported t)
(defprimitive mfc-ap-fn (x1 x2 state x4) :unsupported t :stobjs (state))
(defprimitive mfc-relieve-hyp-fn (x1 x2 x3 x4 x5 x6 state x8) :unsupported t :stobjs (state))
(defprimitive mfc-rw-fn (x1 x2 x3 x4 state x6) :unsupported t :stobjs (state))
(defprimitive mfc-rw+-fn (x1 x2 x3 x4 x5 state x7) :unsupported t :stobjs (state))
(defprimitive mfc-ts-fn (x1 x2 state x4) :unsupported t :stobjs (state))
(defprimitive meta-extract-contextual-fact (obj mfc state) :unsupported t :stobjs (state))
(defprimitive meta-extract-formula (name state) :unsupported t :stobjs (state))
(defprimitive meta-extract-global-fact+ (obj st state) :unsupported t :stobjs (state))
(defprimitive typespec-check (ts x) :unsupported t)
(defprimitive rewrite-rule-term (x) :unsupported t)

; The prover.

(defprimitive prove (term pspv hints ens wrld ctx state) :unsupported t :stobjs (state) :returns (nil nil state)
  :mode :program)
(defprimitive prove-loop (clauses pspv hints ens wrld ctx state) :unsupported t :stobjs (state)
  :returns (nil nil state) :mode :program)
(defprimitive thm-fn (term state hints otf-flg) :unsupported t :stobjs (state) :returns (nil nil state)
  :mode :program)
(defprimitive pc-rewrite* (term type-alist geneqv iff-flg wrld rcnst old-ttree pot-lst normalize-flg rewrite-flg ens
  state repeat backchain-limit step-limit) :unsupported t :stobjs (state) :returns (nil nil nil state) :mode :program)
(defprimitive expand-assumptions-1 (term) :unsupported t :mode :program)
(defprimitive hyps-type-alist (assumptions ens wrld state) :unsupported t :stobjs (state) :returns (nil nil nil)
  :mode :program)
(defprimitive normalize (term iff-flg type-alist ens wrld ttree ts-backchain-limit) :unsupported t
  :returns (nil nil) :mode :program)
(defprimitive if-tautologyp (term) :unsupported t :mode :program)
(defprimitive one-way-unify1 (pat term alist) :unsupported t :returns (nil nil) :mode :program)
(defprimitive term-order (term1 term2) :unsupported t)
(defprimitive remove-guard-holders (term wrld) :unsupported t :mode :program)
(defprimitive load-hint-settings-into-rcnst (hint-settings rcnst incrmt-array-name-info wrld ctx state)
  :unsupported t :stobjs (state) :returns (nil nil state) :mode :program)
(defprimitive initial-step-limit (wrld state) :unsupported t :stobjs (state) :mode :program)
(defprimitive last-prover-steps (state) :unsupported t :stobjs (state) :mode :program)
(defprimitive backchain-limit (wrld flg) :unsupported t)
(defprimitive rewrite-stack-limit (wrld) :unsupported t)
(defprimitive found-hit-rewrite-hist-entry (hist) :unsupported t :mode :program)
(defprimitive filter-disabled-expand-terms (terms ens wrld) :unsupported t :mode :program)
(defprimitive parse-clause-id (str) :unsupported t :mode :program)
(defprimitive string-for-tilde-@-clause-id-phrase (id) :unsupported t)
(defprimitive translate-hint-settings (name-tree str key-val-lst ctx wrld state) :unsupported t :stobjs (state)
  :returns (nil nil state) :mode :program)
(defprimitive translate-hints+ (name-tree lst default-hints ctx wrld state) :unsupported t :stobjs (state)
  :returns (nil nil state) :mode :program)
(defprimitive chk-assumption-free-ttree (ttree ctx state) :unsupported t :stobjs (state) :returns (nil nil state)
  :mode :program)

; Rules and theories.

(defprimitive ens (state) :unsupported t :stobjs (state))
(defprimitive enabled-numep (nume ens) :unsupported t)
(defprimitive enabled-runep (rune ens wrld) :unsupported t)
(defprimitive enabled-structure-p (ens) :unsupported t)
(defprimitive disabledp-fn (name ens wrld) :unsupported t)
(defprimitive fnume (rune wrld) :unsupported t)
(defprimitive runep (x wrld) :unsupported t)
(defprimitive def-body (fn wrld) :unsupported t)
(defprimitive constraint-info (fn wrld) :unsupported t :returns (nil nil))
(defprimitive unknown-constraints-p (prop) :unsupported t)
(defprimitive attachment-records (attachments records wrld ctx state) :unsupported t :stobjs (state)
  :returns (nil nil state) :mode :program)
(defprimitive siblings (f wrld) :unsupported t :mode :program)

; Proof obligations and the checks of events.

(defprimitive guard-obligation (x rrp guard-debug guard-simplify ctx state) :unsupported t :stobjs (state)
  :returns (nil nil) :mode :program)
(defprimitive guard-obligation-clauses (x guard-debug ens wrld state) :unsupported t :stobjs (state)
  :returns (nil nil) :mode :program)
(defprimitive guard-theorem (fn simplify guard-debug wrld state) :unsupported t :stobjs (state) :mode :program)
(defprimitive termination-theorem (fn wrld) :unsupported t :mode :program)
(defprimitive termination-machine (loop$-recursion-checkedp loop$-recursion names formals body alist tests
  ruler-extenders) :unsupported t :mode :program)
(defprimitive quick-block-info (name formals t-machine) :unsupported t :mode :program)
(defprimitive termify-clause-set (clauses) :unsupported t)
(defprimitive chk-acceptable-defuns (lst ctx wrld state) :unsupported t :stobjs (state) :returns (nil nil state)
  :mode :program)
(defprimitive chk-defuns-tuples (lst local-p ctx wrld state) :unsupported t :stobjs (state) :returns (nil nil state)
  :mode :program)
(defprimitive chk-all-but-new-name-cmp (name ctx new-type w) :unsupported t :returns (nil nil))
(defprimitive chk-virgin-msg (name new-type wrld state) :unsupported t :stobjs (state) :returns (nil state)
  :mode :program)
(defprimitive defstobj-raw-defs (name template congruent-stobj-rep wrld) :unsupported t :mode :program)

; The translator and the evaluator.

(defprimitive translate1-cmp (x stobjs-out bindings known-stobjs ctx w state-vars) :unsupported t
  :returns (nil nil nil) :mode :program)
(defprimitive translate1 (x stobjs-out bindings known-stobjs ctx w state) :unsupported t :stobjs (state)
  :returns (nil nil nil state) :mode :program)
(defprimitive untranslate1 (term iff-flg untrans-tbl preprocess-fn wrld) :unsupported t :mode :program)
(defprimitive term-stobjs-out (term alist wrld) :unsupported t :mode :program)
(defprimitive sublis-fn (alist term bound-vars) :unsupported t :returns (nil nil) :mode :program)
(defprimitive sublis-fn-rec-lst (alist terms bound-vars allow-freevars-p) :unsupported t :returns (nil nil)
  :mode :program)
(defprimitive sublis-var1 (alist form) :unsupported t :returns (nil nil))
(defprimitive sublis-var1-lst (alist l) :unsupported t :returns (nil nil))
(defprimitive ev (form alist state latches hard-error-returns-nilp aok) :unsupported t :stobjs (state)
  :returns (nil nil nil) :mode :program)
(defprimitive ev-lst (lst alist state latches hard-error-returns-nilp aok) :unsupported t :stobjs (state)
  :returns (nil nil nil) :mode :program)

; The world as a list, the state as a value, and the printer.

(defprimitive scan-to-event (wrld) :unsupported t :mode :program)
(defprimitive global-val (var wrld) :unsupported t)
(defprimitive global-table (st) :unsupported t)
(defprimitive open-input-channels (st) :unsupported t)
(defprimitive set-ld-skip-proofsp (val state) :unsupported t :stobjs (state) :returns (nil nil state)
  :mode :program)
(defprimitive set-ld-redefinition-action (val state) :unsupported t :stobjs (state) :returns (nil nil state)
  :mode :program)
(defprimitive may-need-slashes-fn (x print-base) :unsupported t)
(defprimitive ppr1 (x print-base print-radix width rpc state eviscp) :unsupported t :stobjs (state) :mode :program)
(defprimitive ppr2 (x col channel state eviscp) :unsupported t :stobjs (state) :returns (state) :mode :program)
(defprimitive write-for-read (state) :unsupported t :stobjs (state))
(defprimitive open-output-channel! (file-name typ state) :unsupported t :stobjs (state) :returns (nil state))
(defprimitive break$ () :unsupported t)

; The macros that stand for some of them.

(defmacro mfc-ap (term mfc st &key (forcep ':same))
  `(mfc-ap-fn ,term ,mfc ,st ,forcep))

(defmacro mfc-ts (term mfc st &key (forcep ':same))
  `(mfc-ts-fn ,term ,mfc ,st ,forcep))

(defmacro mfc-rw (term obj equiv-info mfc st &key (forcep ':same))
  `(mfc-rw-fn ,term ,obj ,equiv-info ,mfc ,st ,forcep))

(defmacro mfc-rw+ (term alist obj equiv-info mfc st &key (forcep ':same))
  `(mfc-rw+-fn ,term ,alist ,obj ,equiv-info ,mfc ,st ,forcep))

(defmacro mfc-relieve-hyp (hyp alist rune target bkptr mfc st &key (forcep ':same))
  `(mfc-relieve-hyp-fn ,hyp ,alist ,rune ,target ,bkptr ,mfc ,st ,forcep))

(defmacro meta-extract-global-fact (obj st)
  `(meta-extract-global-fact+ ,obj ,st ,st))

(defmacro active-runep (rune &optional strict)
  (declare (ignore strict))
  `(enabled-runep ,rune ens (w state)))

(defmacro disabledp (name)
  `(disabledp-fn ,name (ens state) (w state)))

(defmacro may-need-slashes (x &optional (print-base '10))
  `(may-need-slashes-fn ,x ,print-base))

; The packages of the books under centaur/ipasir/, with the imports that they have in ACL2 8.5.

(ld "centaur/satlink/package.lsp" :dir :system)

(defpkg "IPASIR"
  (set-difference-eq (append *standard-acl2-imports*
                             satlink::*satlink-exports*
                             std::*std-exports*
                             '(alist-keys alist-vals b* b-and b-eqv b-ior b-ite b-not b-xor bfix bit->bool
                               bit-equiv bitarr bits-equiv bits-length bool->bit boolean-reasoning
                               defstobj-clone disable* duplicity e/d* enable* get-bit get-nat gl
                               hons-remove-duplicates lbfix list-equiv list-fix lnfix nat-equiv natarr
                               nats-equiv nats-length resize-bits resize-nats rev satlink set-bit
                               set-equiv set-nat set-reasoning tshell tshell-call tshell-ensure
                               tshell-start tshell-stop))
                     '(clause)))

(defconst *ipasir-exports*
  '(ipasir::create-ipasir ipasir::ipasir ipasir::ipasir$a ipasir::ipasir$a->assumption
    ipasir::ipasir$a->callback-count ipasir::ipasir$a->formula ipasir::ipasir$a->history
    ipasir::ipasir$a->new-clause ipasir::ipasir$a->solution ipasir::ipasir$a->solved-assumption
    ipasir::ipasir$a->status ipasir::ipasir-add-4ary ipasir::ipasir-add-binary ipasir::ipasir-add-clauses
    ipasir::ipasir-add-empty ipasir::ipasir-add-list ipasir::ipasir-add-lit ipasir::ipasir-add-ternary
    ipasir::ipasir-add-unary ipasir::ipasir-assume ipasir::ipasir-callback-count
    ipasir::ipasir-cancel-assumption ipasir::ipasir-cancel-new-clause ipasir::ipasir-check-equivalence
    ipasir::ipasir-failed ipasir::ipasir-finalize-clause ipasir::ipasir-init ipasir::ipasir-input
    ipasir::ipasir-reinit ipasir::ipasir-release ipasir::ipasir-set-and ipasir::ipasir-set-buf
    ipasir::ipasir-set-iff ipasir::ipasir-set-limit ipasir::ipasir-set-mux ipasir::ipasir-set-or
    ipasir::ipasir-set-xor ipasir::ipasir-solve ipasir::ipasir-val ipasir::ipasirp
    ipasir::with-local-ipasir))

; The packages of the books under centaur/aignet/, with the imports that they have in ACL2 8.5.

(ld "centaur/bitops/package.lsp" :dir :system)
(ld "centaur/ipasir/package.lsp" :dir :system)

(defconst *aignet-imports*
  '(abstract-stobj add-to-ruleset aig-and aig-cases aig-eval aig-not aig-restrict aig-restrict-alist
    aig-restrict-list aig-vars aig-vars-1pass aig-xor aig-xor-lists aiger-read alist-keys alist-vals b*
    b-and b-ior b-not b-xor bfix bit-equiv bitarr bitp bits-equiv bits-length cwtime def-array-set
    def-list-constructor def-ruleset def-ruleset! def-slot-set defconsts define definline definlined
    defiteration defmvtypes defsection defstobj-clone defval defxdoc disable* duplicity e/d* e/d** enable*
    get-bit lifix list-equiv lnfix local-stobjs make-fast-alist nat-equiv nat-listp new nth-equiv old orig
    resize-bits set-bit signed-byte-p stobj tag unsigned-byte-p value with-fast with-fast-alist
    with-fast-alists x zz-batch-sat zz-sat std::deflist std::defprojection))

(defconst *aignet-exports*
  '(add-aignet-preservation-thm aig-sat aignet aignet-add-gate aignet-add-in aignet-add-out aignet-add-reg
    aignet-add-regin aignet-clear aignet-copy aignet-copy-comb aignet-copy-frame aignet-copy-ins
    aignet-copy-outs aignet-copy-regins aignet-copy-regs aignet-eval aignet-eval-frame aignet-extension-p
    aignet-hash-and aignet-hash-mux aignet-hash-or aignet-hash-xor aignet-init aignet-print aignet-vals
    aignet-well-formedp aignet2 def-aignet-frame def-aignet-preservation-thms swap-aignets))

(defpkg "AIGNET"
  (append *standard-acl2-imports*
          *bitops-exports*
          *aignet-imports*
          *ipasir-exports*
          satlink::*satlink-exports*
          *aignet-exports*
          std::*std-exports*
          *stobjs-exports*
          '(byte char-downcase char-upcase delete find lower-case-p map read rewrite-equiv set
            string-downcase string-downcase1 string-upcase string-upcase1 union upper-case-p write)))

(defconst *aignet$c-imports*
  '(new old orig aignet::f aignet::f0 aignet::f1 aignet::id-equiv aignet::id-fix aignet::id-val
    aignet::idp aignet::lit-id aignet::lit-neg aignet::lit-val aignet::max-ins aignet::max-nodes
    aignet::max-outs aignet::max-regs aignet::mk-lit aignet::mk-snode aignet::mk-snode^ aignet::n
    aignet::regid aignet::snode->fanin aignet::snode->fanin^ aignet::snode->ionum aignet::snode->ionum^
    aignet::snode->phase aignet::snode->phase^ aignet::snode->regid aignet::snode->regid^
    aignet::snode->regp aignet::snode->regp^ aignet::snode->type aignet::snode->type^ aignet::to-id
    aignet::to-lit satlink::lit satlink::lit-equiv satlink::lit-fix satlink::lit-negate
    satlink::lit-negate-cond satlink::litp))

(defpkg "AIGNET-GENSYMS" nil)

(defpkg "AIGNET$A"
  '(new old orig aignet::f aignet::f0 aignet::f1 aignet::max-ins aignet::max-nodes aignet::max-outs
    aignet::max-regs aignet::n aignet::regid satlink::lit))

(defpkg "AIGNET$C"
  (append *standard-acl2-imports*
          *aignet-imports*
          *aignet$c-imports*
          satlink::*satlink-exports*
          std::*std-exports*
          *stobjs-exports*
          '(byte char-downcase char-upcase delete find lower-case-p map read rewrite-equiv set
            string-downcase string-downcase1 string-upcase string-upcase1 union upper-case-p write)))

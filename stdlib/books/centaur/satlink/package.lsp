; The packages of the books under centaur/satlink/, with the imports that they have in ACL2 8.5.

(ld "oslib/package.lsp" :dir :system)

(defpkg "SATLINK"
  (append *standard-acl2-imports*
          std::*std-exports*
          '(alist-keys alist-vals b* b-and b-eqv b-ior b-not b-xor bfix bit->bool bit-equiv bitarr
            bits-equiv bits-length bool->bit boolean-reasoning defstobj-clone disable* duplicity e/d*
            enable* get-bit get-nat gl hons-remove-duplicates lbfix list-equiv list-fix lnfix nat-equiv
            natarr nats-equiv nats-length resize-bits resize-nats rev satlink set-bit set-equiv set-nat
            set-reasoning tshell tshell-call tshell-ensure tshell-start tshell-stop)))

(defconst satlink::*satlink-exports*
  '(satlink::clause-indices satlink::dimacs-to-satlink-lit satlink::env$ satlink::eval-clause
    satlink::eval-cube satlink::eval-formula satlink::eval-lit satlink::eval-var satlink::formula-indices
    satlink::lit satlink::lit->index satlink::lit->neg satlink::lit->neg^ satlink::lit->var
    satlink::lit->var^ satlink::lit-abs satlink::lit-abs^ satlink::lit-equiv satlink::lit-fix
    satlink::lit-list-fix satlink::lit-list-list-fix satlink::lit-list-listp satlink::lit-listp
    satlink::lit-negate satlink::lit-negate-cond satlink::lit-negate-cond^ satlink::lit-negate^
    satlink::lit-to-dimacs satlink::litp satlink::make-lit satlink::make-lit^ satlink::max-index-clause
    satlink::max-index-formula satlink::satlink-to-dimacs-lit satlink::var-equiv satlink::var-fix))

(defpkg "DIMACS"
  (append *standard-acl2-imports*
          std::*std-exports*
          '(b* b-and b-eqv b-ior b-not b-xor bfix bit->bool bool->bit lbfix lnfix
            satlink::dimacs-to-satlink-lit satlink::satlink-to-dimacs-lit)))

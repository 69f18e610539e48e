; The packages of the books under centaur/depgraph/, with the imports that they have in ACL2 8.5.

(ld "std/package.lsp" :dir :system)

(defpkg "DEPGRAPH"
  (append *standard-acl2-imports*
          std::*std-exports*
          set::*sets-exports*
          '(alist-keys alist-vals assert! b* cons-listp fal-all-boundp flatten fun hons-member-equal
            set-equiv set-reasoning two-nats-measure why with-fast with-redef)))

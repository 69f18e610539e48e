; The packages of the books under centaur/truth/, with the imports that they have in ACL2 8.5.

(ld "centaur/bitops/package.lsp" :dir :system)

(defpkg "TRUTH"
  (append *standard-acl2-imports*
          *bitops-exports*
          std::*std-exports*
          '(alist-keys alist-vals b* bits-equiv boolean-reasoning defstobj-clone disable* duplicity e/d*
            enable* gl hons-remove-duplicates list-equiv list-fix rev set-equiv set-reasoning truth tshell)))

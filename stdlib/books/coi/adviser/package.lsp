; The packages of the books under coi/adviser/, with the imports that they have in ACL2 8.5.

(ld "coi/symbol-fns/package.lsp" :dir :system)

(defpkg "ADVISER"
  (append *acl2-exports*
          *common-lisp-symbols-from-main-lisp-package*))

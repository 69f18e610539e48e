; The packages of the books under coi/nary/, with the imports that they have in ACL2 8.5.

(defpkg "NARY"
  (append *acl2-exports*
          *common-lisp-symbols-from-main-lisp-package*
          '(met val)))

; The packages of the books under coi/defung/, with the imports that they have in ACL2 8.5.

(defpkg "DEFUNG"
  (set-difference-eq (append *acl2-exports*
                             *common-lisp-symbols-from-main-lisp-package*
                             '(*ec-call-bad-ops* *nil* *t* llist met val))
                     '(mv?)))

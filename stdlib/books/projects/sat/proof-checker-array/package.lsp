; The packages of the books under projects/sat/proof-checker-array/, with the imports that they have in ACL2 8.5.

(defpkg "PROOF-CHECKER-ARRAY"
  (set-difference-eq (append *acl2-exports*
                             *common-lisp-symbols-from-main-lisp-package*
                             '(b* defsection defxdoc))
                     '(subsetp union)))

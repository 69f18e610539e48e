; The packages of the books under projects/farray/, with the imports that they have in ACL2 8.5.

(defpkg "FARRAY"
  (append *acl2-exports*
          *common-lisp-symbols-from-main-lisp-package*
          '(b* define defsection defxdoc)))

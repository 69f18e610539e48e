; The package U.

(defpkg "U"
  (append *acl2-exports*
          *common-lisp-symbols-from-main-lisp-package*
          '(defsection defxdoc)))

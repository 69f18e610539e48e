; The packages of the books under cowles/, with the imports that they have in ACL2 8.5.

(ld "std/package.lsp" :dir :system)

(defconst *cowles-package-symbols*
  (set-difference-eq (append *acl2-exports*
                             *common-lisp-symbols-from-main-lisp-package*
                             '(abelian-groups abelian-semigroups algebra commutative-rings defsection
                               defxdoc rewrite x y z))
                     '(zero)))

(defpkg "ACL2-CRG"
  *cowles-package-symbols*)

(defpkg "ACL2-AGP"
  *cowles-package-symbols*)

(defpkg "ACL2-ASG"
  *cowles-package-symbols*)

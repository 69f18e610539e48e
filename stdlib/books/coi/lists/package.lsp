; The packages of the books under coi/lists/, with the imports that they have in ACL2 8.5.

(ld "coi/util/package.lsp" :dir :system)
(ld "coi/adviser/package.lsp" :dir :system)

(defpkg "LIST"
  (set-difference-eq (append *acl2-exports*
                             *common-lisp-symbols-from-main-lisp-package*
                             '(a b c d e f firstn g h i j k l m n o p q r repeat s v x y z))
                     '(fix)))

(defconst list::*exports*
  '(firstn repeat list::caddddddr list::cadddddr list::caddddr list::cddddddr list::cdddddr list::finalcdr
    list::memberp))

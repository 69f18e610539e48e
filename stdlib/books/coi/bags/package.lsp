; The packages of the books under coi/bags/, with the imports that they have in ACL2 8.5.

(ld "coi/syntax/package.lsp" :dir :system)
(ld "coi/lists/package.lsp" :dir :system)

(defpkg "BAG"
  (append *acl2-exports*
          list::*exports*
          *util-exports*
          '(list::disjoint syn::defignore syn::defignored syn::defirrelevant)))

(defconst bag::*exports*
  '(bag::any-subbagp bag::disjoint-list bag::flat bag::perm bag::remove-1 bag::remove-bag bag::subbagp
    bag::unique list::disjoint list::memberp))

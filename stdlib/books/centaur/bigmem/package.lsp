; The packages of the books under centaur/bigmem/, with the imports that they have in ACL2 8.5.

(ld "centaur/fty/package.lsp" :dir :system)

(defpkg "BIGMEM"
  (append *standard-acl2-imports*
          *bitops-exports*
          std::*std-exports*
          '(add-to-ruleset b* byte char-downcase char-upcase def-ruleset def-ruleset! delete disable* e/d*
            enable* find lower-case-p map read rewrite-equiv ruleset-theory set string-downcase
            string-downcase1 string-upcase string-upcase1 union upper-case-p write fty::defbitstruct
            fty::defprod)))

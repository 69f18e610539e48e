; The packages of the books under centaur/getopt/, with the imports that they have in ACL2 8.5.

(ld "oslib/package.lsp" :dir :system)

(defpkg "GETOPT"
  (append *standard-acl2-imports*
          std::*std-exports*
          set::*sets-exports*
          '(assert! b* byte char-downcase char-upcase def-ruleset definline definlined defoptions disable*
            duplicated-members e/d* enable* explode find getopt implode lbfix lifix list-fix lnfix
            lower-case-p map prefixp rcons read rewrite-equiv set string-downcase string-downcase1
            string-upcase string-upcase1 uniquep upper-case-p write xdoc std::formal std::formal->name
            std::formal->opts std::formal-p std::formallist->names std::formallist-p std::look-up-formals
            std::look-up-return-vals std::tuplep str::cat str::join str::natstr)))

(defconst getopt::*getopt-exports*
  '(defoptions getopt))

(defpkg "GETOPT-DEMO"
  (append *standard-acl2-imports*
          '(b* byte char-downcase char-upcase defoptions defsection defxdoc delete find getopt
            lower-case-p map rcons read rewrite-equiv set string-downcase string-downcase1 string-upcase
            string-upcase1 union upper-case-p write oslib::argv)))

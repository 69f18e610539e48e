; The packages of the books under centaur/fty/, with the imports that they have in ACL2 8.5.

(ld "centaur/bitops/package.lsp" :dir :system)

(defpkg "FTY"
  (append *std-pkg-symbols*
          *bitops-exports*
          '(a b c congruence d disable* e e/d* enable* equivalence f fty fty-discipline g h hints i j k l
            m n o p q r s v x y z std::def-primitive-aggregate std::extract-keywords std::getarg
            std::prod-car std::prod-cdr std::prod-cons std::prod-cons-with-hint std::prod-consp
            std::prod-hons str::cat str::rchars-to-string str::revappend-chars)))

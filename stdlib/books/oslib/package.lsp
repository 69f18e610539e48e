; The packages of the books under oslib/, with the imports that they have in ACL2 8.5.

(ld "std/package.lsp" :dir :system)

(defpkg "OSLIB"
  (append *standard-acl2-imports*
          std::*std-exports*
          set::*sets-exports*
          '(assert! b* definline definlined include-raw live-state-p oslib str::cat str::natstr)))

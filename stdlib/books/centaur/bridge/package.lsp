; The packages of the books under centaur/bridge/, with the imports that they have in ACL2 8.5.

(ld "std/package.lsp" :dir :system)

(defpkg "BRIDGE"
  (set-difference-eq (append *standard-acl2-imports*
                             std::*std-exports*
                             '(assert! b* bridge explode implode include-raw lifix lnfix two-nats-measure))
                     '(include-book)))

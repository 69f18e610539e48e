; The packages of the books under centaur/aig/, with the imports that they have in ACL2 8.5.

(ld "centaur/aignet/package.lsp" :dir :system)
(ld "centaur/vl/package.lsp" :dir :system)

(defpkg "FSM" nil)

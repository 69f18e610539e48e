; The package VL2014 is defined together with VL.

(ld "centaur/vl/package.lsp" :dir :system)

; A package, which the symbol table holds rather than the world.
(defpkg "NEW" '(car cdr list quote a b c d e f g h i j))
(list (pkg-imports "NEW") (intern-in-package-of-symbol "J" (pkg-witness "NEW")))

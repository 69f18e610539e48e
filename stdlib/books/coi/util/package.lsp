; The packages of the books under coi/util/, with the imports that they have in ACL2 8.5.

(ld "centaur/fty/package.lsp" :dir :system)

(defconst *util-exports*
  '(met v0 v1 v2 v3 v4 val))

(defconst *mv-nth-exports*
  *util-exports*)

(defpkg "COI-DEBUG" nil)

(defpkg "DEF" nil)

(defpkg "DEFUN"
  (append *standard-acl2-imports*
          '(byte char-downcase char-upcase delete find lower-case-p map met read rewrite-equiv set
            string-downcase string-downcase1 string-upcase string-upcase1 union upper-case-p val write)))

(defpkg "GENSYM" nil)

(defpkg "RULE-SETS"
  (set-difference-eq (append *acl2-exports*
                             *common-lisp-symbols-from-main-lisp-package*)
                     '(assert)))

(defpkg "TABLE"
  *acl2-exports*)

(defpkg "TALIST"
  (append *standard-acl2-imports*
          '(*nil* *t* and-list byte char-downcase char-upcase delete find lower-case-p map met read
            rewrite-equiv set string-downcase string-downcase1 string-upcase string-upcase1 ts-intersectp
            ts-subsetp ts-union union upper-case-p val write)))

(defpkg "LINEAR"
  (append *standard-acl2-imports*
          '(b* byte char-downcase char-upcase delete find lower-case-p map met met-list read rewrite-equiv
            set string-downcase string-downcase1 string-upcase string-upcase1 union upper-case-p write)))

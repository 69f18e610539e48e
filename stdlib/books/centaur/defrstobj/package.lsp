; The packages of the books under centaur/defrstobj/, with the imports that they have in ACL2 8.5.

(ld "std/package.lsp" :dir :system)

(defpkg "RSTOBJ"
  (append *standard-acl2-imports*
          '(*defstobj-keywords* << a alist-to-keyword-alist atom-fix b b* bit-fix bit-listp byte c
            char-downcase char-upcase character-fix cons-fix d def-typed-record definline defrstobj
            defsection defstobj-template delete e equal-by-nths equal-by-nths-hyp equal-by-nths-lhs
            equal-by-nths-rhs extend-pathname f find g h i j k l legacy-defrstobj lower-case-p m
            macro-libraries map n o p q r read remove-keyword rewrite-equiv s set signed-byte-fix
            signed-byte-listp stobj string-downcase string-downcase1 string-fix string-upcase
            string-upcase1 symbol-fix translate-declaration-to-guard union unsigned-byte-fix
            unsigned-byte-listp upper-case-p v write x y z)))

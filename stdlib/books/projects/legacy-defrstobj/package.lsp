; The packages of the books under projects/legacy-defrstobj/, with the imports that they have in ACL2 8.5.

(defpkg "RSTOBJ"
  (append *acl2-exports*
          *common-lisp-symbols-from-main-lisp-package*
          '(*defstobj-keywords* << a alist-to-keyword-alist atom-fix b b* bit-fix bit-listp c
            character-fix cons-fix d def-typed-record definline defrstobj defsection defstobj-template e
            equal-by-nths equal-by-nths-hyp equal-by-nths-lhs equal-by-nths-rhs extend-pathname f g h i j
            k l m n o p q r remove-keyword s signed-byte-fix signed-byte-listp string-fix symbol-fix
            translate-declaration-to-guard unsigned-byte-fix unsigned-byte-listp v x y z)))

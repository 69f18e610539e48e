; The package DEFSTRUCTURE.

(ld "define-u-package.lsp")

(defpkg "DEFSTRUCTURE"
  (append *acl2-exports*
          *common-lisp-symbols-from-main-lisp-package*
          '(*built-in-executable-counterparts* *expandable-boot-strap-non-rec-fns* arglistp constant
            defsection defstructure defxdoc hard legal-variable-or-constant-namep
            reason-for-non-keyword-value-listp u::defloop u::force-term-list u::get-option-argument
            u::get-option-as-flag u::get-option-check-syntax u::get-option-entries u::get-option-entry
            u::get-option-member u::get-option-subset u::pack-intern u::unique-symbols)))

; The packages of the books under coi/symbol-fns/, with the imports that they have in ACL2 8.5.

(defpkg "SYMBOL-FNS"
  (append *acl2-exports*
          *common-lisp-symbols-from-main-lisp-package*))

(defconst symbol-fns::*symbol-fns-exports*
  '(symbol-fns::enkey symbol-fns::enkey-list symbol-fns::join-symbols symbol-fns::make-numbered-symbol
    symbol-fns::number-symbol-list symbol-fns::symbol-list-to-string))

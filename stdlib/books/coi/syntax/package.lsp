; The packages of the books under coi/syntax/, with the imports that they have in ACL2 8.5.

(defpkg "SYN"
  (set-difference-eq *acl2-exports*
                     '(and append car cdr cons consp defevaluator if len nil nth null quotep xor)))

; The packages of the books under projects/stateman/, with the imports that they have in ACL2 8.5.

(ld "std/package.lsp" :dir :system)

(defpkg "SMAN"
  (append *standard-acl2-imports*
          std::*std-exports*
          '(*0* *nil* *t* *ts-nil* *ts-t* ash-to-floor binary-logand binary-logior binary-logxor byte
            char-downcase char-upcase conjoin convert-perm-to-how-many delete
            distributivity-of-minus-over-+ fargn fargs ffn-symb find find-maximal-logand
            find-maximal-logand1 find-maximal-logand2 find-minimal-logand find-minimal-logand1
            find-minimal-logand2 flambdap fquotep how-many int1 int2 llist lower-case-p map memb
            merge-sort-term-order merge-term-order nonlinearp-default-hint nvariablep perm read
            rewrite-equiv set string-downcase string-downcase1 string-upcase string-upcase1 tau-bounder-*
            tau-bounder-+ tau-bounder-ash tau-bounder-logand tau-bounder-logior tau-bounder-logior-correct
            tau-bounder-logxor tau-bounder-logxor-correct tau-bounder-mod ts= type-alistp union
            upper-case-p variablep write x y)))

; The packages of the books under centaur/bitops/, with the imports that they have in ACL2 8.5.

(ld "std/package.lsp" :dir :system)

(defconst *bitops-exports*
  '(abs-diff arith-equiv-forwarding ash** b-and b-andc1 b-andc2 b-eqv b-ior b-ite b-nand b-nor b-not
    b-orc1 b-orc2 b-xor bfix binary-- binary-logand binary-logior binary-logxor bit->bool bit-equiv
    bitmaskp bitmaskp** bitops-congruences bitops-congruences-incompatible bitp bitscan-fwd bitscan-rev
    bool->bit clearbit copybit equal-by-logbitp equal-by-logbitp-hammer equal-by-logbitp-hint
    equal-by-logbitp-witnessing fast-logext fast-logext-fn fast-logrepeat fast-logrepeat! fast-logrev-u16
    fast-logrev-u32 fast-logrev-u64 fast-logrev-u8 fast-parity fast-rotate-left fast-rotate-right
    ihs-ext-disabled-rules ihsext-advanced-thms ihsext-arithmetic ihsext-bad-type-thms ihsext-basic-thms
    ihsext-bounds-thms ihsext-inductions ihsext-recursive-redefs ihsext-redefs install-bit install-bit**
    int-equiv integer-length** lbfix lifix lnfix logand logand** logapp logapp** logbit logbitp logbitp**
    logbitp-case-splits logbitp-case-splits+ logbitp-hyp logbitp-lhs logbitp-mismatch
    logbitp-mismatch-correct logbitp-reasoning logbitp-rhs logcar logcdr logcdr-induction-1
    logcdr-induction-2 logcdr-induction-3 logcons logcount logcount** logext logext** loghead loghead**
    logior logior** logite logmask logmask** logmaskp lognot lognot** logrepeat logrev logrev** logrev1
    logsquash** logtail logtail** logxor logxor** lposfix maybe-bit-fix maybe-bitp merge-16-bits
    merge-16-u16s merge-16-u32s merge-16-u8s merge-2-bits merge-2-u128s merge-2-u16s merge-2-u256s
    merge-2-u2s merge-2-u32s merge-2-u4s merge-2-u64s merge-2-u8s merge-32-u8s merge-4-bits merge-4-u128s
    merge-4-u16s merge-4-u2s merge-4-u32s merge-4-u4s merge-4-u64s merge-4-u8s merge-8-bits merge-8-u16s
    merge-8-u2s merge-8-u32s merge-8-u64s merge-8-u8s nat-equiv negate-slice16 negate-slice32
    negate-slice64 negate-slice8 negp notbit nth-slice nth-slice$ nth-slice128 nth-slice16 nth-slice2
    nth-slice256 nth-slice32 nth-slice4 nth-slice512 nth-slice64 nth-slice8 parity part-install
    part-select pos-equiv pos-fix right-shift-to-logtail rotate-left rotate-left** rotate-left**-tr
    rotate-left-1 rotate-right rotate-right** rotate-right**-tr rotate-right-1 setbit signed-byte-p**
    signed-saturate signed-saturate-fn sub1-logcdr-induction-1 sub1-logcdr-induction-2
    sub1-logcdr-induction-2-w/carry sub1-logcdr-induction-3 unequal-by-logbitp-witnessing
    unsigned-byte-p** unsigned-byte-p-of-ash unsigned-byte-p-of-logand-1 unsigned-byte-p-of-logand-2
    unsigned-byte-p-of-logapp unsigned-byte-p-of-loghead unsigned-byte-p-of-logior
    unsigned-byte-p-of-logrev unsigned-byte-p-of-logsquash unsigned-byte-p-of-logtail
    unsigned-byte-p-of-logxor unsigned-saturate unsigned-saturate-fn zbp))

(defpkg "BITOPS"
  (append *standard-acl2-imports*
          *bitops-exports*
          std::*std-exports*
          '(*bitops-exports* a add-context-rule add-to-ruleset add-wizard-advice assert! b b* bitops c d
            def-gl-thm def-ruleset def-ruleset! defexample definstantiate defwitness disable* do-not e
            e/d* enable* f fun g h i introduce-var j k l logand-upper-bound logbitp-logtail
            logcar-logcdr-elim loghead-identity loghead-upper-bound logtail-identity m n non-parallel-book
            o p pos pseudo-term-list-listp q r s signed-byte-p-logops size size1 unsigned-byte-p-logand
            unsigned-byte-p-logior v why with-redef witness-cp witness-cp-instance-rules
            witness-cp-witness-rules x y z)))

(defconst bitops::*sparseint-exports*
  '(bitops::int-to-sparseint bitops::sparseint bitops::sparseint-< bitops::sparseint-ash
    bitops::sparseint-binary-bitop bitops::sparseint-binary-minus bitops::sparseint-bit
    bitops::sparseint-bitand bitops::sparseint-bitandc1 bitops::sparseint-bitandc2
    bitops::sparseint-bitcount bitops::sparseint-bitcount-from bitops::sparseint-biteqv
    bitops::sparseint-bitnand bitops::sparseint-bitnor bitops::sparseint-bitnot bitops::sparseint-bitor
    bitops::sparseint-bitorc1 bitops::sparseint-bitorc2 bitops::sparseint-bitxor bitops::sparseint-compare
    bitops::sparseint-concatenate bitops::sparseint-equal bitops::sparseint-equiv bitops::sparseint-fix
    bitops::sparseint-length bitops::sparseint-p bitops::sparseint-plus bitops::sparseint-rightshift
    bitops::sparseint-test-bitand bitops::sparseint-test-bitandc1 bitops::sparseint-test-bitandc2
    bitops::sparseint-test-biteqv bitops::sparseint-test-bitnand bitops::sparseint-test-bitnor
    bitops::sparseint-test-bitor bitops::sparseint-test-bitorc1 bitops::sparseint-test-bitorc2
    bitops::sparseint-test-bitxor bitops::sparseint-trailing-0-count
    bitops::sparseint-trailing-0-count-from bitops::sparseint-trailing-1-count
    bitops::sparseint-trailing-1-count-from bitops::sparseint-unary-minus bitops::sparseint-val))

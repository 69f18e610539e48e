; The same proofs on the concrete stobj, whose arrays are in the logic lists of 65,536 elements and more.
(in-package "ACL2")
(include-book "../two-level")
(include-book "harness")

(define-harness y86$c 32)

(def-gl-thm fresh-concrete-state-is-well-formed
  :concl (y86$cp (create-y86$c))
  :rule-classes nil)

(def-gl-thm simple-program-loads-its-constant-concretely
  :hyp (unsigned-byte-p 32 n)
  :concl (equal (y86$c-result *simple* n 8192) 1023)
  :rule-classes nil)

(def-gl-thm popcount-is-logcount-concretely
  :hyp (unsigned-byte-p 32 n)
  :concl (equal (y86$c-result *popcount-by-testing* n 8192) (logcount n))
  :rule-classes nil)

; Pushing may allocate a block or two, and grow the byte array.
(def-gl-thm popcount-is-logcount-on-any-concrete-stack
  :hyp (and (unsigned-byte-p 32 n) (unsigned-byte-p 32 stack) (<= 128 stack))
  :concl (equal (y86$c-result *popcount-by-testing* n stack) (logcount n))
  :rule-classes nil)

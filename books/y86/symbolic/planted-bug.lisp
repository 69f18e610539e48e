; A false conjecture, on purpose: `lockstep check` refutes it with an input whose top bit is set.
(in-package "ACL2")
(include-book "../abstract")
(include-book "harness")

(define-harness y86 32)

(def-gl-thm buggy-popcount-is-logcount
  :hyp (unsigned-byte-p 32 n)
  :concl (equal (y86-result *popcount-with-a-bug* n 8192) (logcount n))
  :rule-classes nil)

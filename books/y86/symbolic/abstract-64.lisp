; Y86-64's popcount, proved correct for all 2^64 inputs.
(in-package "ACL2")
(include-book "../abstract-64")
(include-book "harness")

(define-harness y86-64 64)

(def-gl-thm popcount-64-is-logcount
  :hyp (unsigned-byte-p 64 n)
  :concl (equal (y86-64-result *popcount-64* n 8192) (logcount n))
  :rule-classes nil)

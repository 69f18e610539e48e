; A :COROLLARY is part of its theorem's claim. ACL2 8.5 accepts and refuses the same.
;! args --proofs require

(defthm follows (natp (len x)) :rule-classes ((:rewrite :corollary (integerp (len x)))))
(defthm does-not-follow (natp (len x)) :rule-classes (:type-prescription (:rewrite :corollary (equal (len x) 1))))
;=> error refuted

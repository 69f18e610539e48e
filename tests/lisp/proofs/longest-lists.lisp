; Testing tries lists too long to build. Their lengths must not wrap round and refute a true claim.
;! args --proofs test

(defthm longer-by-one
  (< (len x) (len (cons a x)))
  :rule-classes nil)
(defthm past-the-largest-fixnum
  (implies (equal n 4611686018427387903)
           (< n (len (cons a (make-list n)))))
  :rule-classes nil)
(defthm resized-past-the-largest-fixnum
  (implies (and (equal n 4611686018427387903) (null x))
           (< n (len (cons a (resize-list x n 0)))))
  :rule-classes nil)
(defthm not-that-short
  (implies (equal n 4294967296)
           (< (len (cons a (make-list n))) n))
  :rule-classes nil)
;=> error refuted

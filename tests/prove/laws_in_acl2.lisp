; Read by ACL2 before the kernel's laws: DEFLAW proves its formula, with the lemmas and hints given here.
(set-inhibit-output-lst '(proof-tree prove event summary warning observation))

(make-event
 '(:or (include-book "std/lists/top" :dir :system)
       (value-triple (cw "BOOKS-~s0~%" "MISSING"))))

(defthm removals-commute
  (equal (hons-remove-assoc j (hons-remove-assoc k x)) (hons-remove-assoc k (hons-remove-assoc j x))))

(defthm removal-twice
  (equal (hons-remove-assoc k (hons-remove-assoc k x)) (hons-remove-assoc k x)))

(defthm lookup-after-removal
  (equal (hons-assoc-equal j (hons-remove-assoc k x)) (and (not (equal j k)) (hons-assoc-equal j x))))

(encapsulate ()
  (local (include-book "centaur/bitops/ihsext-basics" :dir :system))
  (local (include-book "arithmetic/top-with-meta" :dir :system))
  (local (in-theory (e/d* (ihsext-inductions ihsext-recursive-redefs) (unsigned-byte-p))))

  (defthm logior-as-sum
    (implies (and (integerp x) (integerp y)) (equal (logior x y) (+ x y (- (logand x y)))))
    :rule-classes nil
    :hints (("Goal" :induct (logand x y))
            (and stable-under-simplificationp '(:in-theory (enable logcons b-and b-ior)
                                                :use ((:instance bitops::logcons-destruct (bitops::x x))
                                                      (:instance bitops::logcons-destruct (bitops::x y)))))))

  (defthm logior-of-bytes
    (implies (and (unsigned-byte-p width x) (unsigned-byte-p width y)) (unsigned-byte-p width (logior x y)))
    :rule-classes nil)

  (defthm logand-splits
    (and (equal (logior (logand x y) (logand x (lognot y))) (ifix x))
         (equal (logand (logand x y) (logand x (lognot y))) 0))
    :rule-classes nil)

  (defthm power-exceeds
    (implies (natp i) (< i (expt 2 i)))
    :rule-classes nil
    :hints (("Goal" :in-theory (enable expt))))

  (defthm logand-of-disjoint
    (implies (and (unsigned-byte-p width y) (equal (loghead width x) 0)) (equal (logand x y) 0))
    :rule-classes nil))

(include-book "arithmetic-5/top" :dir :system)

(defconst *law-hints*
  '((car-of-make-list ("Goal" :in-theory (enable repeat)))
    (cdr-of-make-list ("Goal" :in-theory (enable repeat)))
    (count-keys-of-hons-remove ("Goal" :induct (count-keys x)))
    (small-quotients ("Goal" :nonlinearp t))
    (power-exceeds-exponent ("Goal" :use power-exceeds))
    (logand-bounds ("Goal" :use (logior-as-sum logand-splits
                                 (:instance logior-as-sum (x (logand x y)) (y (logand x (lognot y)))))))
    (logior-fits ("Goal" :use (logior-as-sum logior-of-bytes)))
    (disjoint-fields ("Goal" :use logand-of-disjoint :in-theory (enable loghead imod expt2)))
    (symbols-by-name ("Goal" :use (:instance symbol-equality (s1 x) (s2 y))))))

(defmacro deflaw (name formula &key on for)
  (declare (ignore on for))
  `(progn (encapsulate ()
            (local (with-prover-step-limit
                    2000000
                    (defthm the-law ,formula :rule-classes nil :hints ,(cdr (assoc name *law-hints*)))))
            (value-triple :proved))
          (value-triple (cw "~%LAW-PROVED ~x0~%" ',name))))

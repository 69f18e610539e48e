; defsort gives a stable sort.
;! args --proofs skip
(include-book "defsort/defsort" :dir :system)
(defun key< (x y)
  (declare (xargs :guard (and (consp x) (consp y))))
  (< (nfix (car x)) (nfix (car y))))
(defsort sort-by-key :prefix keyed :compare< key< :comparablep consp :true-listp t)
(sort-by-key '((2 . a) (1 . b) (2 . c) (0 . d) (1 . e)))
;=> ((0 . D) (1 . B) (1 . E) (2 . A) (2 . C))
(keyed-insertsort '((2 . a) (1 . b) (2 . c)))
;=> ((1 . B) (2 . A) (2 . C))
(list (keyed-ordered-p '((1) (1) (2))) (keyed-ordered-p '((2) (1))) (keyed-list-p '((1) . 2)) (keyed-merge '((1) (3)) '((2))))
;=> (T NIL NIL ((1) (2) (3)))
(sort-by-key '(1)) ;=> error guard
(defsort :prefix size :compare< < :comparablep natp)
(size-sort '(3 1 2 . end))
;=> (1 2 3)

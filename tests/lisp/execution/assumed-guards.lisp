; These guard conjectures are false, and only assumed. Fast code must still be safe.
;! ours
(defstobj cells (cell :type (array (unsigned-byte 8) (4)) :initially 0 :resizable t)
                (flag :type (member 1 3) :initially 1)
                (items :type (satisfies true-listp)))
(skip-proofs (defun peek (i cells) (declare (xargs :stobjs cells)) (celli i cells)))
(skip-proofs (defun poke (i v cells) (declare (xargs :stobjs cells)) (update-celli i v cells)))
(peek 4 cells) ;=> error guard
(peek -1 cells) ;=> error guard
(peek 18446744073709551616 cells) ;=> error guard
(peek 1/2 cells) ;=> error guard
(poke 0 256 cells) ;=> error guard
(poke 0 'a cells) ;=> error guard
(peek 0 cells) ;=> 0

; A length that was read before a resize is not trusted after it.
(skip-proofs
 (defun shrink-and-peek (cells)
   (declare (xargs :stobjs cells))
   (let* ((before (celli 3 cells)) (cells (resize-cell 1 cells))) (mv (+ before (celli 3 cells)) cells))))
(shrink-and-peek cells) ;=> error guard

(defun store (f i cells) (declare (xargs :stobjs cells :mode :program))
  (let ((cells (update-flag f cells))) (update-items i cells)))
(store 2 nil cells) ;=> error guard
(store 3 'improper cells) ;=> error guard
(list (flag cells) (items cells)) ;=> (3 NIL)

; The caller checks the ranges that a callee is compiled for.
(defun low-byte (x) (declare (type (unsigned-byte 8) x)) (logand x 255))
(skip-proofs (defn any-byte (x) (low-byte x)))
(any-byte 255) ;=> 255
(any-byte 256) ;=> error guard
(any-byte "s") ;=> error guard
(skip-proofs (defn careless (x) (+ 1 (car x))))
(careless 5) ;=> error guard
(careless '(a)) ;=> error guard
(careless '(1/2)) ;=> 3/2

; Each event that defines a function, macro, constant or theorem.
(defun early (x) (declare (xargs :guard t :verify-guards nil)) (list x))
(defun lazy (x) (declare (xargs :mode :program)) (cons x x))
(early 1)

(progn
  (defun count-up (n) (declare (xargs :guard (natp n))) (if (zp n) nil (cons n (count-up (- n 1)))))
  (mutual-recursion (defun evens-of (x) (if (atom x) nil (cons (car x) (odds-of (cdr x)))))
                    (defun odds-of (x) (if (atom x) nil (evens-of (cdr x)))))
  (defmacro twice (x &key (by '2)) `(* ,by ,x))
  (defconst *few* (count-up (twice 3)))
  (defthm count-up-is-a-list (true-listp (count-up n)))
  (defun-sk has-square (y) (exists x (equal (* x x) y)))
  (verify-guards early)
  (verify-termination lazy)
  (in-theory (disable count-up)))
(list (evens-of *few*) (early 2) (lazy 3))

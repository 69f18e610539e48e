; Built-ins whose logical definitions would take quadratic or exponential time on these inputs.
(defun iota (n acc) (declare (xargs :guard (natp n))) (if (zp n) acc (iota (- n 1) (cons n acc))))
(count-keys (pairlis$ (iota 50000 (iota 50000 nil)) nil)) ;=> 50000
(len (remove-duplicates (iota 50000 (iota 50000 nil)))) ;=> 50000
(len (union$ (iota 60000 nil) (iota 50000 nil))) ;=> 60000
(list (subsetp (iota 50000 nil) (iota 50000 nil)) (no-duplicatesp (iota 50000 nil))) ;=> (T T)
(subseq (string-append-lst (make-list 50000 :initial-element "abcdefghij")) 499997 nil) ;=> "hij"
(mod-expt 3 (expt 2 200) 1000003) ;=> 552269

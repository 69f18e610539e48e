; Deep recursion works or is a limit error, and tail calls take no room.
;! ours
(defun depth (n) (declare (xargs :guard (natp n))) (if (zp n) 0 (1+ (depth (1- n)))))
(depth 1000000) ;=> 1000000
(defun upto (n) (if (zp n) nil (cons n (upto (1- n)))))
(len (upto 1000000)) ;=> 1000000
(defun bottomless (n) (declare (xargs :mode :program)) (cons n (bottomless n)))
(bottomless 0) ;=> error limit
(depth 10) ;=> 10

(mutual-recursion
 (defun ping (n a b) (declare (xargs :guard (natp n))) (if (zp n) (mv a b) (pong (1- n) b a 1 2 3 4 5 6)))
 (defun pong (n a b c d e f g h)
   (declare (xargs :guard (natp n)))
   (if (zp n) (mv a (list b c d e f g h)) (ping (1- n) a b))))
(ping 30000002 'x 'y) ;=> (Y X)

; A loop assigns its parameters in parallel.
(defun rotate (n a b c) (if (zp n) (list a b c) (rotate (1- n) b c a)))
(rotate 100000 1 2 3) ;=> (2 3 1)

; More values than there are registers for.
(defun six (n) (declare (type (unsigned-byte 64) n)) (if (evenp n) (mv n 1 'b "c" (list n) (1+ n)) (six (1- n))))
(defn use-six (n) (mv-let (a b c d e f) (six (logand (ifix n) #xffffffffffffffff)) (list f e d c b a)))
(use-six -1) ;=> (18446744073709551615 (18446744073709551614) "c" B 1 18446744073709551614)

; A loop whose arguments change places in cycles and chains.
(defun shuffle (n a b c d e)
  (declare (xargs :guard (natp n)))
  (if (zp n) (list a b c d e) (shuffle (1- n) b c a a d)))
(shuffle 4 1 2 3 4 5)
;=> (2 3 1 1 3)
(shuffle 30001 1 2 3 4 5)
;=> (2 3 1 1 3)

; The less common binders of b*, and binders that a book adds.
(include-book "std/util/bstar" :dir :system)
(b* (((nths a b c) (list 1 2))) (list c b a))
;=> (NIL 2 1)
(b* (((nths* a b) (list 1 2 3))) (list b a))
;=> ((2 3) 1)
(b* (((assocs a (second-one 'b) ?c) (list (cons 'a 1) (cons 'b 2)))) (list a second-one))
;=> (1 2)
(b* (((cons (cons a b) (list* c (list d) e)) (list (cons 1 2) 3 (list 4) 5))) (list a b c d e))
;=> (1 2 3 4 (5))
(b* (((mv (cons a b) - (cons c &)) (mv (cons 1 2) 9 (list 3)))) (list a b c))
;=> (1 2 3)
(b* (((when (car '(7))))) 1)
;=> 7
(b* (((unless nil))) 1)
;=> NIL
(b* (((run-when nil) (er hard? 'top "no")) ((run-unless t) (er hard? 'top "no"))) 2)
;=> 2
(b* (((run-if t) (er hard? 'top "yes"))) 2) ;=> error runtime
(b* (((fun (twice x)) (* 2 x))) (twice (twice 3)))
;=> 12
(b* (((unless-casematch (list 'add 1 2) ('add a b)) :other)) (+ a b))
;=> 3
(b* (((unless-casematch (list 'sub 1 2) ('add a b)) :other)) (+ a b))
;=> :OTHER
(b* (((er x) (value 3)) ((er (cons y ?z)) (value (cons 4 5)))) (mv (+ x y) state)) ;=> error translate|single-threadedness
(defun halve (n)
  (if (evenp n) (mv nil (/ n 2)) (mv :odd n)))
(defun quarter (n)
  (b* (((cmp half) (halve n))) (halve half)))
(quarter 12)
;=> (NIL 3)
(quarter 5)
;=> (:ODD 5)
(defrec span (low . high) t)
(b* (((access span low (top high)) (make span :low 1 :high 4))) (- top low))
;=> 3
(defstobj scratch (total :type integer :initially 5))
(defun add-locally (n)
  (b* (((local-stobjs scratch) (mv sum scratch))
       (scratch (update-total (+ n (total scratch)) scratch)))
    (mv (total scratch) scratch)))
(add-locally 3)
;=> 8
(def-b*-binder halves
  :body `(b* ((,(first args) (floor ,(car forms) 16)) (,(second args) (mod ,(car forms) 16))) ,rest-expr))
(b* (((halves hi lo) 171)) (list hi lo))
;=> (10 11)
(defmacro patbind-doubled (args forms rest)
  `(let ((,(car args) (* 2 ,(car forms)))) ,rest))
(b* (((cons (doubled a) b) (cons 4 5))) (list a b))
;=> (8 5)
(def-patbind-macro ratio (numerator denominator))
(b* (((ratio n d) (/ 6 8))) (list n d))
;=> (3 4)
(def-b*-decomp pair (left . car) (right . cdr))
(b* (((pair :right r left) (cons 1 2))) (list left r))
;=> (1 2)
(b* ((x 1 2)) x) ;=> error translate
(b* ((:k 1)) 2) ;=> error translate
(b* (x) 2) ;=> error translate
(b* (((cons a b c) nil)) a) ;=> error translate

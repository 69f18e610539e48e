; CASE-MATCH and DEFREC.
(defconst *tag* 'tag)
(defun shape (x)
  (case-match x
    (nil :empty)
    (("s" 1 #\c :k t) :literals)
    ((*tag* . rest) rest)
    ((a a) (list :twice a))
    (((a . &) 'quote) a)
    (('quote a) (list :quoted a))))
(list (shape nil) (shape '("s" 1 #\c :k t)) (shape '(tag 1)) (shape '((1) (1))) (shape '((1 2) quote)) (shape ''x) (shape 3))
;=> (:EMPTY :LITERALS (1) (:TWICE (1)) 1 (:QUOTED X) NIL)
(let ((x '(1 2))) (list (match x (1 &)) (match x (& & &))))
;=> (T NIL)
(case-match (list 1) (& 1)) ;=> error translate
(let ((x 1)) (case-match x (1))) ;=> error translate
(defrec point ((x . y) label) nil point-p)
(make point :y 2 :label 'p)
;=> (POINT (NIL . 2) P)
(let ((x 5) (p (make point :x 1 :y 2))) (change point p :y x :label (access point p :y)))
;=> (POINT (1 . 5) 2)
(list (point-p (make point)) (point-p '(point 1)) (point-p '(other (1 . 2) 3)))
;=> (T NIL NIL)
(access point '(other (1 . 2) 3) :x) ;=> error runtime
(make point :z 1) ;=> error translate
(make point :x) ;=> error translate
(make undefined :x 1) ;=> error translate
(defrec twice (a a) t) ;=> error translate|event

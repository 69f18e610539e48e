; Conditionals and the other macros that everything else is written with.
(list (and) (and 1) (and 1 2) (and nil (car 3)) (or) (or nil 2) (or 1 (car 3)))
;=> (T 1 2 NIL NIL 2 1)
(list (cond) (cond (3)) (cond (nil 1) (2)) (cond (t 1) (2 3)) (cond (nil 1)))
;=> (NIL 3 2 1 NIL)
(cond (1 2 3)) ;=> error translate
(cond x) ;=> error translate
(defun classify (x) (case x (1 :one) ((2 3 #\a) :listed) ((nil) :nil) (nil :never) ((t) :t) (otherwise :other)))
(list (classify 1) (classify 3) (classify #\a) (classify nil) (classify t) (classify "s"))
;=> (:ONE :LISTED :LISTED :NIL :T :OTHER)
(case (+ 1 1) (2 (case (+ 1 2) (3 :inner))) (t :outer))
;=> :INNER
(case 1 (t 1) (2 2)) ;=> error translate
(case 1 (1)) ;=> error translate
(case "a" ("a" 1)) ;=> error translate|guard
(list (+) (+ 1) (*) (* 2) (- 1) (- 5 1) (/ 2) (/ 1 2) (1+ 1) (1- 1))
;=> (0 1 1 2 -1 4 1/2 1/2 2 0)
(+ 'a) ;=> error guard
(- 1 2 3) ;=> error translate
(list (logand) (logior) (logxor) (logeqv) (logand 5) (logxor 1 2 4) (logeqv 1 2))
;=> (-1 0 0 -1 5 7 -4)
(logand 'a) ;=> error guard
(list (list* 1) (list* 1 2 '(3)) (append) (append 1) (append '(1) '(2) 3))
;=> (1 (1 2 3) NIL 1 (1 2 . 3))
(let ((x '(1 2 3 4 5 6 7 8 9 10))) (list (first x) (fourth x) (fifth x) (eighth x) (ninth x) (tenth x) (cadddr x)))
;=> (1 4 5 8 9 10 4)
(list (progn$) (progn$ 1 2 3) (mv? 1) (mv?-let (x) 1 x) (pand 1 2) (por nil 3) (plet ((x 1)) x))
;=> (NIL 3 1 1 T T 1)
(pargs (declare (granularity t)) (cons 1 2)) ;=> (1 . 2)
(pargs (+ 1 2)) ;=> error translate
(pand (declare (ignore x)) 1) ;=> error translate
(list (concatenate 'string) (concatenate 'string "a" "b" "c") (concatenate 'list '(1) '(2)))
;=> ("" "abc" (1 2))
(concatenate 'vector "a") ;=> error translate
(list (search "b" "abab") (search "b" "abab" :from-end t) (search "B" "ab" :test 'char-equal) (search '(2) '(1)))
;=> (1 3 1 NIL)
(list (count #\a "banana" :start 2) (count 1 '(1 1 1) :end 2) (make-list 2 :initial-element 'x))
;=> (2 2 (X X))
(list (intern "A" "KEYWORD") (intern$ "CAR" "ACL2") (digit-char-p #\f 16) (int= 1 1))
;=> (:A CAR 15 T)
(intern "A" "ACL2-USER") ;=> error translate
(assert$ (< 1 2) 3) ;=> 3
(assert$ (< 2 1) 3) ;=> error runtime
(let ((x 1) (y 2)) (list x (check-vars-not-free (x) (let ((x y)) x))))
;=> (1 2)
(let ((x 1)) (check-vars-not-free (x) (list x))) ;=> error translate
; Translations that show in obligations and in the matching of theorems.
(defmacro translation (form) `(make-event (er-let* ((term (translate ',form t t t 'top (w state) state)))
                                           (value (list 'table 'terms 0 (kwote term))))))
(translation (list (or a b) (and a b) (<= a b) (> a b) (>= a b) (- a b) (- a 1) (- 2) (1- a) (+ a) (/ a b) (cadr a)))
(cdar (table-alist 'terms (w state)))
;=> (CONS (IF A A B) (CONS (IF A B (QUOTE NIL)) (CONS (NOT (< B A)) (CONS (< B A) (CONS (NOT (< A B)) (CONS (BINARY-+ A (UNARY-- B)) (CONS (BINARY-+ (QUOTE -1) A) (CONS (QUOTE -2) (CONS (BINARY-+ (QUOTE -1) A) (CONS (BINARY-+ (QUOTE 0) A) (CONS (BINARY-* A (UNARY-/ B)) (CONS (CAR (CDR A)) (QUOTE NIL)))))))))))))

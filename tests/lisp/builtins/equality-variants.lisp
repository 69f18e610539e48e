; The test of an equality variant changes its guard and never its value.
(list (member 2 '(1 2 3)) (member-eq 'b '(a b)) (member '(1) '((0) (1)) :test 'equal))
;=> ((2 3) (B) ((1)))
(member '(1) '((0) (1))) ;=> error guard
(member-eq 1 '(1)) ;=> error guard
(member 1 '(1) :test '=) ;=> error translate
(list (assoc 1 '((1 . a))) (assoc-eq 'k '((k . 1))) (rassoc 1 '((k . 1))) (rassoc-eq 'v '((1 . v))))
;=> ((1 . A) (K . 1) (K . 1) (1 . V))
(assoc "k" '(("k" . 1))) ;=> error guard
(list (subsetp '(1) '(2 1)) (subsetp-eq '(a) '(b)) (intersectp '(1 2) '(2)) (intersectp-eq '(a) '(b)))
;=> (T NIL T NIL)
(list (no-duplicatesp '(1 2 1)) (no-duplicatesp-eq '(a b)))
;=> (NIL T)
(list (position #\b "abc") (position-eq 'c '(a b c)) (position "b" '("a" "b") :test 'equal))
;=> (1 2 1)
(list (remove 1 '(1 2 1)) (remove1 1 '(1 2 1)) (remove-eq 'a '(a b)) (remove1-eq 'a '(b a a)))
;=> ((2) (2 1) (B) (B A))
(list (remove-duplicates '(1 2 1)) (remove-duplicates "abca") (remove-duplicates-eq '(a b a)))
;=> ((2 1) "bca" (B A))
(remove-duplicates '("a" "a")) ;=> error guard
(list (add-to-set 1 '(1)) (add-to-set-eq 'a '(b)) (add-to-set-eql 2 '(1)))
;=> ((1) (A B) (2 1))
(list (put-assoc 1 'x '((2 . b) (1 . a))) (put-assoc-eq 'k 1 nil))
;=> (((2 . B) (1 . X)) ((K . 1)))
(list (remove-assoc 1 '((1 . a) (1 . b))) (remove1-assoc 1 '((1 . a) (1 . b))))
;=> (NIL ((1 . B)))
(list (union$) (union$ '(1)) (union$ '(1 2) '(2 3) '(4 1)) (union-eq '(a) '(b) '(a)))
;=> (NIL (1) (2 3 4 1) (B A))
(union$ '("a") '("b") :test 'equal)
;=> ("a" "b")
(union$ '("a") '("b")) ;=> error guard
(list (intersection$ '(1 2 3) '(3 2) '(2)) (intersection-eq '(a b) '(b)) (set-difference$ '(1 2) '(1)))
;=> ((2) (B) (2))
(intersection$) ;=> error translate
; The arguments are not captured by the variables that the expansion binds.
(let ((x '(1 2)) (l 2)) (member l x))
;=> (2)
(let ((l1 '(a)) (l2 '(b))) (union-eq l2 l1 l2))
;=> (A B)
(defun has-key (key alist) (declare (xargs :guard (symbol-alistp alist))) (if (assoc-eq key alist) t nil))
(list (has-key 'a '((a))) (has-key "a" '((a))))
;=> (T NIL)
(len (set-difference-eq (union-eq *acl2-exports* *common-lisp-symbols-from-main-lisp-package*) '(car state)))
;=> 2334
(with-guard-checking nil (member '(1) '((0) (1))))
;=> ((1))

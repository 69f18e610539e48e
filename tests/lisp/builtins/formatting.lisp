; The directives of FMT, seen through FMT1-TO-STRING.
(program)
(defun lines (chars line)
  (cond ((endp chars) (list (coerce (reverse line) 'string)))
        ((eql (car chars) #\Newline) (cons (coerce (reverse line) 'string) (lines (cdr chars) nil)))
        (t (lines (cdr chars) (cons (car chars) line)))))
(defmacro text (str &rest args)
  `(mv-let (col text) (fmt1-to-string ,str (cdr (msg "" ,@args)) 0) (cons col (lines (coerce text 'list) nil))))
(text "~x0 ~x1 ~f2 ~s3 ~s4 ~S3" '(a "b" #\c . 1/2) ''q :k "raw" 'sym)
;=> (35 "(A \"b\" #\\c . 1/2) 'Q :K raw SYM raw")
(text "a~%b~|~|c~~~ d~
         e")
;=> (5 "a" "b" "c~ de")
(text "~@0 and ~@1" "plain ~x2" (msg "nested ~x0" 1) 2)
;=> (20 "plain 2 and nested 1")
(text "~#0~[zero~/one~/two ~#1~[a~/b~]~] ~#2~[is~/are~] ~#3~[is~/are~]" 2 1 '(x) '(x y))
;=> (12 "two b is are")
(text "~&0; ~&1; ~&2; ~v2" '(a) '(a b) '(a b c))
;=> (33 "A; A and B; A, B and C; A, B or C")
(text "~*0 ~*1" '("none" "~x*." "~x* then " "~x*, " (1 2 3 4)) '("none" "" "" "" nil))
;=> (20 "1, 2, 3 then 4. none")
(text "~n0 ~N0 ~n1 ~n2 ~n3" 3 '(2) 14 '(22))
;=> (26 "three Three second 14 22nd")
(text "a~t0b~t0c~_1d~c2" 4 2 '(42 . 5))
;=> (13 "a   b" "    c  d   42")
(text "~y0after" '(a b))
;=> (5 "(A B)" "after")
(text "~X01" '(1 2) nil)
;=> (5 "(1 2)")
(text "~x0" 1 2 3 4 5 6 7 8 9 10 11) ;=> error translate
(text "~x1" 1) ;=> error runtime
(cw "~z") ;=> error runtime
(er hard? 'here "~x0 went wrong" 1) ;=> error runtime
(er loud 'here "no such severity") ;=> error translate
(list (msg "a ~x0" 1) (msgp "a") (msgp '("a" (1 . 2))))
;=> (("a ~x0" (#\0 . 1)) T NIL)
; The package and the margins may be chosen.
(mv-let (col text)
  (fmt1-to-string "~x0" '((#\0 a acl2-user::b)) 0 :fmt-control-alist '((current-package . "ACL2-USER")))
  (list col text))
;=> (11 "(ACL2::A B)")
(length (fms-to-string "~x0" (list (cons #\0 (make-list 40 :initial-element 'word)))
                       :fmt-control-alist '((fmt-soft-right-margin . 900) (fmt-hard-right-margin . 900))))
;=> 202

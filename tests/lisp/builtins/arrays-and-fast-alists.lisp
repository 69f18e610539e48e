; Applicative arrays and fast alists, at sizes that a linear search would not finish.
(defun fill-array (i n a)
  (declare (xargs :measure (nfix (- n i))))
  (if (zp (- n i)) a (fill-array (+ 1 i) n (aset1 'a a i (* i i)))))
(defun sum-array (n a sum) (if (zp n) sum (sum-array (- n 1) a (+ sum (aref1 'a a (- n 1))))))
(defun new-array (n) (compress1 'a `((:header :dimensions (,n) :maximum-length ,(+ n 10) :default 7 :name a))))
(sum-array 30000 (fill-array 0 29000 (fill-array 0 20000 (new-array 30000))) 0)
;=> 8129246178500
; The thirteenth update passes the maximum length, so the array is compressed.
(fill-array 0 3 (fill-array 0 3 (fill-array 0 3 (fill-array 0 3 (fill-array 2 3 (new-array 3))))))
;=> ((:HEADER :DIMENSIONS (3) :MAXIMUM-LENGTH 13 :DEFAULT 7 :NAME A) (0 . 0) (1 . 1) (2 . 4))
(aref1 'a (new-array 3) 3) ;=> error guard
(aref1 'a '((0 . 1)) 0) ;=> error guard
; An update leaves the old array as it was.
(let* ((old (fill-array 0 100 (new-array 100))) (before (sum-array 100 old 0)) (new (fill-array 0 5 (aset1 'a old 50 0))))
  (list before (sum-array 100 new 0) (sum-array 100 old 0)))
;=> (328350 325850 328350)
(let* ((grid (compress2 'g '((:header :dimensions (2 3) :maximum-length 7 :default 0 :name g) ((1 . 2) . x))))
       (grid (aset2 'g grid 0 1 'y)))
  (list (aref2 'g grid 0 1) (aref2 'g grid 1 2) (aref2 'g grid 1 1) (dimensions 'g grid) (cdr (compress2 'g grid))))
;=> (Y X 0 (2 3) (((0 . 1) . Y) ((1 . 2) . X)))
(defun tally (n seen)
  (if (zp n)
      seen
    (let ((key (list (mod (* n n) 50021))))
      (tally (- n 1) (hons-acons key (+ 1 (nfix (cdr (hons-get key seen)))) seen)))))
(let ((seen (tally 60000 nil))) (list (hons-get '(4) seen) (hons-get '(2) seen) (fast-alist-len seen)))
;=> (((4) . 3) NIL 25011)
(fast-alist-clean (hons-acons 1 'new (hons-acons 2 'b (hons-acons 1 'old 'name))))
;=> ((2 . B) (1 . NEW) . NAME)

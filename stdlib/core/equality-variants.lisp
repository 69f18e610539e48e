; Macros that take :TEST 'EQ, 'EQL or 'EQUAL. In the logic each is its -EQUAL function; the test only picks the guard,
; which equality-guards.lisp states.

(defmacro let-mbe (bindings &key logic exec (guardp 't))
  `(let ,bindings
     (mbe :logic ,(if guardp
                      `(prog2$ (,(add-suffix (car exec) "$GUARD-CHECK") . ,(cdr exec)) ,logic)
                    logic)
          :exec ,exec)))

(defun lockstep::bind-each (vars forms)
  (if (and (consp vars) (consp forms))
      (cons (list (car vars) (car forms)) (lockstep::bind-each (cdr vars) (cdr forms)))
    nil))

; The one of three alternatives that the argument of :TEST names.
(defun lockstep::by-test (test for-eq for-eql for-equal)
  (cond ((equal test ''eql) for-eql)
        ((equal test ''eq) for-eq)
        ((equal test ''equal) for-equal)
        (t (lockstep::signal-error "the argument of :TEST must be 'EQ, 'EQL or 'EQUAL"))))

; FOR-EQ and FOR-EQL each pair the function that runs with the one that checks its guard.
(defun lockstep::equality-variant (test vars args logic for-eq for-eql)
  (let ((strict (lockstep::by-test test for-eq for-eql nil)))
    (if (consp strict)
        `(let ,(lockstep::bind-each vars args)
           (mbe :logic (prog2$ (,(cdr strict) . ,vars) (,logic . ,vars))
                :exec (,(car strict) . ,vars)))
      (cons logic args))))

(defmacro member (x l &key (test ''eql))
  (lockstep::equality-variant test '(x l) (list x l) 'member-equal
                              '(member-eq-exec . member-eq-exec$guard-check)
                              '(member-eql-exec . member-eql-exec$guard-check)))

(defmacro member-eq (x lst)
  `(member ,x ,lst :test 'eq))

(defmacro assoc (x alist &key (test ''eql))
  (lockstep::equality-variant test '(x alist) (list x alist) 'assoc-equal
                              '(assoc-eq-exec . assoc-eq-exec$guard-check)
                              '(assoc-eql-exec . assoc-eql-exec$guard-check)))

(defmacro assoc-eq (x lst)
  `(assoc ,x ,lst :test 'eq))

(defmacro rassoc (x alist &key (test ''eql))
  (lockstep::equality-variant test '(x alist) (list x alist) 'rassoc-equal
                              '(rassoc-eq-exec . rassoc-eq-exec$guard-check)
                              '(rassoc-eql-exec . rassoc-eql-exec$guard-check)))

(defmacro rassoc-eq (x alist)
  `(rassoc ,x ,alist :test 'eq))

(defmacro subsetp (x y &key (test ''eql))
  (lockstep::equality-variant test '(x y) (list x y) 'subsetp-equal
                              '(subsetp-eq-exec . subsetp-eq-exec$guard-check)
                              '(subsetp-eql-exec . subsetp-eql-exec$guard-check)))

(defmacro subsetp-eq (x y)
  `(subsetp ,x ,y :test 'eq))

(defmacro intersectp (x y &key (test ''eql))
  (lockstep::equality-variant test '(x y) (list x y) 'intersectp-equal
                              '(intersectp-eq-exec . intersectp-eq-exec$guard-check)
                              '(intersectp-eql-exec . intersectp-eql-exec$guard-check)))

(defmacro intersectp-eq (x y)
  `(intersectp ,x ,y :test 'eq))

(defmacro no-duplicatesp (x &key (test ''eql))
  (lockstep::equality-variant test '(x) (list x) 'no-duplicatesp-equal
                              '(no-duplicatesp-eq-exec . no-duplicatesp-eq-exec$guard-check)
                              '(no-duplicatesp-eql-exec . no-duplicatesp-eql-exec$guard-check)))

(defmacro no-duplicatesp-eq (x)
  `(no-duplicatesp ,x :test 'eq))

(defmacro position (x seq &key (test ''eql))
  (lockstep::equality-variant test '(x seq) (list x seq) 'position-equal
                              '(position-eq-exec . position-eq-exec$guard-check)
                              '(position-eql-exec . position-eql-exec$guard-check)))

(defmacro position-eq (item lst)
  `(position ,item ,lst :test 'eq))

(defmacro remove (x l &key (test ''eql))
  (lockstep::equality-variant test '(x l) (list x l) 'remove-equal
                              '(remove-eq-exec . remove-eq-exec$guard-check)
                              '(remove-eql-exec . remove-eql-exec$guard-check)))

(defmacro remove-eq (x lst)
  `(remove ,x ,lst :test 'eq))

(defmacro remove1 (x l &key (test ''eql))
  (lockstep::equality-variant test '(x l) (list x l) 'remove1-equal
                              '(remove1-eq-exec . remove1-eq-exec$guard-check)
                              '(remove1-eql-exec . remove1-eql-exec$guard-check)))

(defmacro remove1-eq (x lst)
  `(remove1 ,x ,lst :test 'eq))

(defmacro add-to-set (x lst &key (test ''eql))
  (lockstep::equality-variant test '(x lst) (list x lst) 'add-to-set-equal
                              '(add-to-set-eq-exec . add-to-set-eq-exec$guard-check)
                              '(add-to-set-eql-exec . add-to-set-eql-exec$guard-check)))

(defmacro add-to-set-eq (x lst)
  `(add-to-set ,x ,lst :test 'eq))

(defmacro put-assoc (name val alist &key (test ''eql))
  (lockstep::equality-variant test '(name val alist) (list name val alist) 'put-assoc-equal
                              '(put-assoc-eq-exec . put-assoc-eq-exec$guard-check)
                              '(put-assoc-eql-exec . put-assoc-eql-exec$guard-check)))

(defmacro put-assoc-eq (name val alist)
  `(put-assoc ,name ,val ,alist :test 'eq))

(defmacro remove-assoc (x alist &key (test ''eql))
  (lockstep::equality-variant test '(x alist) (list x alist) 'remove-assoc-equal
                              '(remove-assoc-eq-exec . remove-assoc-eq-exec$guard-check)
                              '(remove-assoc-eql-exec . remove-assoc-eql-exec$guard-check)))

(defmacro remove-assoc-eq (x lst)
  `(remove-assoc ,x ,lst :test 'eq))

(defmacro remove1-assoc (key alist &key (test ''eql))
  (lockstep::equality-variant test '(key alist) (list key alist) 'remove1-assoc-equal
                              '(remove1-assoc-eq-exec . remove1-assoc-eq-exec$guard-check)
                              '(remove1-assoc-eql-exec . remove1-assoc-eql-exec$guard-check)))

(defmacro remove1-assoc-eq (key lst)
  `(remove1-assoc ,key ,lst :test 'eq))

(defmacro set-difference$ (l1 l2 &key (test ''eql))
  (lockstep::equality-variant test '(l1 l2) (list l1 l2) 'set-difference-equal
                              '(set-difference-eq-exec . set-difference-eq-exec$guard-check)
                              '(set-difference-eql-exec . set-difference-eql-exec$guard-check)))

(defmacro set-difference-eq (l1 l2)
  `(set-difference$ ,l1 ,l2 :test 'eq))

(defmacro add-to-set-eql (x lst)
  `(add-to-set ,x ,lst))

(defmacro put-assoc-eql (name val alist)
  `(put-assoc ,name ,val ,alist))

(defmacro delete-assoc (key alist)
  `(remove1-assoc ,key ,alist))

(defmacro delete-assoc-eq (key alist)
  `(remove1-assoc-eq ,key ,alist))

(defmacro delete-assoc-equal (key alist)
  `(remove1-assoc-equal ,key ,alist))

(defmacro remove-duplicates-logic (x)
  `(let ((x ,x))
     (if (stringp x)
         (coerce (remove-duplicates-equal (coerce x 'list)) 'string)
       (remove-duplicates-equal x))))

(defmacro remove-duplicates (x &key (test ''eql))
  (lockstep::by-test
   test
   `(let-mbe ((x ,x)) :logic (remove-duplicates-equal x) :exec (remove-duplicates-eq-exec x))
   `(let ((x ,x))
      (prog2$ (or (stringp x) (remove-duplicates-eql-exec$guard-check x))
              (remove-duplicates-logic x)))
   `(remove-duplicates-logic ,x)))

(defmacro remove-duplicates-eq (x)
  `(remove-duplicates ,x :test 'eq))

; ARGS are any number of lists, perhaps followed by :TEST and its value.
(defun lockstep::expand-set-operation (args for-eq for-eql for-equal)
  (declare (xargs :mode :program))
  (let* ((option (member-equal :test args))
         (test (cond ((null option) ''eql)
                     ((lockstep::two-element-listp option) (cadr option))
                     (t nil))))
    (lockstep::nest-calls (lockstep::by-test test for-eq for-eql for-equal)
                          (butlast args (len option))
                          nil)))

(defmacro union$ (&rest x)
  (lockstep::expand-set-operation x 'lockstep::union-eq 'lockstep::union-eql 'union-equal))

(defmacro union-eq (&rest lst)
  `(union$ ,@lst :test 'eq))

(defmacro intersection$ (&rest x)
  (declare (xargs :guard (and (consp x) (not (equal (car x) :test)))))
  (lockstep::expand-set-operation x 'lockstep::intersection-eq 'lockstep::intersection-eql 'intersection-equal))

(defmacro intersection-eq (&rest lst)
  `(intersection$ ,@lst :test 'eq))

(defmacro lockstep::union-eq (l1 l2)
  `(let ((l1 ,l1) (l2 ,l2))
     (prog2$ (union-eq-exec$guard-check l1 l2) (union-equal l1 l2))))

(defmacro lockstep::union-eql (l1 l2)
  `(let ((l1 ,l1) (l2 ,l2))
     (prog2$ (union-eql-exec$guard-check l1 l2) (union-equal l1 l2))))

(defmacro lockstep::intersection-eq (l1 l2)
  `(let ((l1 ,l1) (l2 ,l2))
     (prog2$ (intersection-eq-exec$guard-check l1 l2) (intersection-equal l1 l2))))

(defmacro lockstep::intersection-eql (l1 l2)
  `(let ((l1 ,l1) (l2 ,l2))
     (prog2$ (intersection-eql-exec$guard-check l1 l2) (intersection-equal l1 l2))))

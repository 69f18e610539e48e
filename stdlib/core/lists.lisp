; Lists as sequences: length, indexing, joining and cutting.

(defun len (x)
  (if (consp x) (binary-+ 1 (len (cdr x))) 0))

(defun true-listp (x)
  (if (consp x) (true-listp (cdr x)) (equal x nil)))

(defun proper-consp (x)
  (and (consp x) (true-listp x)))

(defun improper-consp (x)
  (and (consp x) (not (true-listp x))))

(defun true-list-fix (x)
  (if (consp x) (cons (car x) (true-list-fix (cdr x))) nil))

(defun true-list-fix-exec (x)
  (true-list-fix x))

(defmacro fix-true-list (x)
  `(true-list-fix ,x))

; Backquote reads as calls of this function, so it is written without macros.
(defun binary-append (x y)
  (declare (xargs :guard (true-listp x)))
  (if (consp x) (cons (car x) (binary-append (cdr x) y)) y))

(defmacro append (&rest rst)
  (lockstep::nest-calls 'binary-append rst nil))

(defmacro append? (x y)
  `(let ((x ,x) (y ,y))
     (if y (append x y) x)))

(defun append-lst (lst)
  (declare (xargs :guard (true-list-listp lst)))
  (if (consp lst) (append (car lst) (append-lst (cdr lst))) nil))

(defun revappend (x y)
  (declare (xargs :guard (true-listp x)))
  (if (consp x) (revappend (cdr x) (cons (car x) y)) y))

(defun nth (n l)
  (declare (xargs :guard (and (integerp n) (<= 0 n) (true-listp l))))
  (if (consp l)
      (if (zp n) (car l) (nth (- n 1) (cdr l)))
    nil))

(defun nthcdr (n l)
  (declare (xargs :guard (and (integerp n) (<= 0 n) (true-listp l))))
  (if (zp n) l (nthcdr (- n 1) (cdr l))))

(defun update-nth (key val l)
  (declare (xargs :guard (and (true-listp l) (integerp key) (<= 0 key))))
  (if (zp key)
      (cons val (cdr l))
    (cons (car l) (update-nth (- key 1) val (cdr l)))))

(defun update-nth-array (j key val l)
  (declare (xargs :guard (and (integerp j) (integerp key) (<= 0 j) (<= 0 key) (true-listp l) (true-listp (nth j l)))))
  (update-nth j (update-nth key val (nth j l)) l))

(defun last (l)
  (declare (xargs :guard (listp l)))
  (if (consp (cdr l)) (last (cdr l)) l))

(defun take (n l)
  (declare (xargs :guard (and (integerp n) (<= 0 n) (true-listp l))))
  (if (zp n) nil (cons (car l) (take (- n 1) (cdr l)))))

(defun first-n-ac (i l ac)
  (declare (xargs :guard (and (integerp i) (<= 0 i) (true-listp l) (true-listp ac))))
  (if (zp i)
      (revappend ac nil)
    (first-n-ac (- i 1) (cdr l) (cons (car l) ac))))

(defun butlast (lst n)
  (declare (xargs :guard (and (true-listp lst) (integerp n) (<= 0 n))))
  (take (nfix (- (len lst) (nfix n))) lst))

(defun make-list-ac (n val ac)
  (declare (xargs :guard (and (integerp n) (<= 0 n))))
  (if (zp n) ac (make-list-ac (- n 1) val (cons val ac))))

(defmacro make-list (size &key initial-element)
  `(make-list-ac ,size ,initial-element nil))

(defun resize-list (lst n default-value)
  (cond ((not (posp n)) nil)
        ((consp lst) (cons (car lst) (resize-list (cdr lst) (- n 1) default-value)))
        (t (cons default-value (resize-list lst (- n 1) default-value)))))

(defun evens (l)
  (declare (xargs :guard (true-listp l)))
  (if (consp l) (cons (car l) (evens (cddr l))) nil))

(defun odds (l)
  (declare (xargs :guard (true-listp l)))
  (evens (cdr l)))

(defun all-nils (lst)
  (declare (xargs :guard (true-listp lst)))
  (if (consp lst) (and (null (car lst)) (all-nils (cdr lst))) t))

(defun >=-len (x n)
  (declare (xargs :guard (and (integerp n) (<= 0 n))))
  (and (natp n) (<= n (len x))))

(defun all->=-len (lst n)
  (declare (xargs :guard (and (integerp n) (<= 0 n))))
  (if (consp lst)
      (and (>=-len (car lst) n) (all->=-len (cdr lst) n))
    (null lst)))

(defun and-list (x)
  (declare (xargs :guard (true-listp x)))
  (if (consp x) (and (car x) (and-list (cdr x))) t))

(defun or-list (x)
  (declare (xargs :guard (true-listp x)))
  (if (consp x) (if (car x) t (or-list (cdr x))) nil))

(defun nfix-list (list)
  (if (consp list) (cons (nfix (car list)) (nfix-list (cdr list))) nil))

(defun subsequencep (lst1 lst2)
  (declare (xargs :guard (and (eqlable-listp lst1) (true-listp lst2))))
  (if (consp lst1)
      (let ((found (member-equal (car lst1) lst2)))
        (and found (subsequencep (cdr lst1) (cdr found))))
    t))

(defun remove-strings (l)
  (declare (xargs :guard (true-listp l)))
  (cond ((atom l) nil)
        ((stringp (car l)) (remove-strings (cdr l)))
        (t (cons (car l) (remove-strings (cdr l))))))

; Lists as sets and bags, compared with EQUAL.

(defun member-equal (x lst)
  (declare (xargs :guard (true-listp lst)))
  (if (consp lst)
      (if (equal x (car lst)) lst (member-equal x (cdr lst)))
    nil))

(defun subsetp-equal (x y)
  (declare (xargs :guard (and (true-listp y) (true-listp x))))
  (if (consp x)
      (and (member-equal (car x) y) (subsetp-equal (cdr x) y))
    t))

(defun set-equalp-equal (lst1 lst2)
  (declare (xargs :guard (and (true-listp lst1) (true-listp lst2))))
  (and (subsetp-equal lst1 lst2) (subsetp-equal lst2 lst1)))

(defun set-equalp-eq (lst1 lst2)
  (declare (xargs :mode :program
                  :guard (and (true-listp lst1) (true-listp lst2) (or (symbol-listp lst1) (symbol-listp lst2)))))
  (set-equalp-equal lst1 lst2))

(defun intersectp-equal (x y)
  (declare (xargs :guard (and (true-listp x) (true-listp y))))
  (if (consp x)
      (if (member-equal (car x) y) t (intersectp-equal (cdr x) y))
    nil))

(defun no-duplicatesp-equal (l)
  (declare (xargs :guard (true-listp l)))
  (if (consp l)
      (if (member-equal (car l) (cdr l)) nil (no-duplicatesp-equal (cdr l)))
    t))

(defun add-to-set-equal (x l)
  (declare (xargs :guard (true-listp l)))
  (if (member-equal x l) l (cons x l)))

(defun union-equal (l1 l2)
  (declare (xargs :guard (and (true-listp l1) (true-listp l2))))
  (cond ((atom l1) l2)
        ((member-equal (car l1) l2) (union-equal (cdr l1) l2))
        (t (cons (car l1) (union-equal (cdr l1) l2)))))

(defun intersection-equal (l1 l2)
  (declare (xargs :guard (and (true-listp l1) (true-listp l2))))
  (cond ((atom l1) nil)
        ((member-equal (car l1) l2) (cons (car l1) (intersection-equal (cdr l1) l2)))
        (t (intersection-equal (cdr l1) l2))))

(defun set-difference-equal (l1 l2)
  (declare (xargs :guard (and (true-listp l1) (true-listp l2))))
  (cond ((atom l1) nil)
        ((member-equal (car l1) l2) (set-difference-equal (cdr l1) l2))
        (t (cons (car l1) (set-difference-equal (cdr l1) l2)))))

(defun remove-equal (x l)
  (declare (xargs :guard (true-listp l)))
  (cond ((atom l) nil)
        ((equal x (car l)) (remove-equal x (cdr l)))
        (t (cons (car l) (remove-equal x (cdr l))))))

(defun remove1-equal (x l)
  (declare (xargs :guard (true-listp l)))
  (cond ((atom l) nil)
        ((equal x (car l)) (cdr l))
        (t (cons (car l) (remove1-equal x (cdr l))))))

(defun collect-non-x (x lst)
  (declare (xargs :guard (true-listp lst)))
  (remove-equal x lst))

; The last occurrence of each element stays.
(defun remove-duplicates-equal (l)
  (declare (xargs :guard (true-listp l)))
  (cond ((atom l) nil)
        ((member-equal (car l) (cdr l)) (remove-duplicates-equal (cdr l)))
        (t (cons (car l) (remove-duplicates-equal (cdr l))))))

(defun duplicates (lst)
  (declare (xargs :guard (symbol-listp lst)))
  (cond ((atom lst) nil)
        ((member-equal (car lst) (cdr lst)) (add-to-set-equal (car lst) (duplicates (cdr lst))))
        (t (duplicates (cdr lst)))))

; The total order on all values, and sorting by it.

(defun bad-atom (x)
  (not (or (consp x) (acl2-numberp x) (symbolp x) (characterp x) (stringp x))))

; No value that can be made is a bad atom.
(defun bad-atom<= (x y)
  (declare (xargs :guard (and (bad-atom x) (bad-atom y))))
  (and (bad-atom x) (bad-atom y)))

; Rationals, then complex numbers, characters, strings and symbols.
(defun alphorder (x y)
  (declare (xargs :guard (and (atom x) (atom y))))
  (cond ((rationalp x) (if (rationalp y) (<= x y) t))
        ((rationalp y) nil)
        ((complex-rationalp x)
         (cond ((not (complex-rationalp y)) t)
               ((equal (realpart x) (realpart y)) (<= (imagpart x) (imagpart y)))
               (t (< (realpart x) (realpart y)))))
        ((complex-rationalp y) nil)
        ((characterp x) (if (characterp y) (char<= x y) t))
        ((characterp y) nil)
        ((stringp x) (if (stringp y) (not (string< y x)) t))
        ((stringp y) nil)
        ((symbolp x) (if (symbolp y) (not (symbol< y x)) t))
        ((symbolp y) nil)
        (t (bad-atom<= x y))))

(defun lexorder (x y)
  (cond ((atom x) (if (atom y) (alphorder x y) t))
        ((atom y) nil)
        ((equal (car x) (car y)) (lexorder (cdr x) (cdr y)))
        (t (lexorder (car x) (car y)))))

(defun merge-lexorder (l1 l2 acc)
  (declare (xargs :guard (and (true-listp l1) (true-listp l2) (true-listp acc))
                  :measure (+ (len l1) (len l2))))
  (cond ((atom l1) (revappend acc l2))
        ((atom l2) (revappend acc l1))
        ((lexorder (car l1) (car l2)) (merge-lexorder (cdr l1) l2 (cons (car l1) acc)))
        (t (merge-lexorder l1 (cdr l2) (cons (car l2) acc)))))

(defun merge-sort-lexorder (l)
  (declare (xargs :guard (true-listp l)
                  :measure (len l)))
  (if (consp (cdr l))
      (merge-lexorder (merge-sort-lexorder (evens l)) (merge-sort-lexorder (odds l)) nil)
    l))

(defun merge-sort-symbol< (l)
  (declare (xargs :guard (symbol-listp l)))
  (merge-sort-lexorder l))

(defun strict-symbol<-sortedp (x)
  (declare (xargs :guard (symbol-listp x)))
  (if (and (consp x) (consp (cdr x)))
      (and (symbol< (car x) (cadr x)) (strict-symbol<-sortedp (cdr x)))
    t))

(defun strict-merge-sort-symbol< (l)
  (declare (xargs :guard (symbol-listp l)))
  (merge-sort-lexorder (remove-duplicates-equal l)))

(defun sort-symbol-listp (x)
  (declare (xargs :guard (symbol-listp x)))
  (strict-merge-sort-symbol< x))

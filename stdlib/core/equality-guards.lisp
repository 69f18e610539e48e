; The guards of the EQ and EQL variants. NAME-EXEC runs in guard-verified code; elsewhere NAME-EXEC$GUARD-CHECK applies
; the same guard before the -EQUAL function runs.

(defun member-eq-exec (x lst)
  (declare (xargs :guard (if (symbolp x) (true-listp lst) (symbol-listp lst))))
  (member-equal x lst))

(defun member-eq-exec$guard-check (x lst)
  (declare (xargs :guard (if (symbolp x) (true-listp lst) (symbol-listp lst)))
           (ignore x lst))
  t)

(defun member-eql-exec (x lst)
  (declare (xargs :guard (if (eqlablep x) (true-listp lst) (eqlable-listp lst))))
  (member-equal x lst))

(defun member-eql-exec$guard-check (x lst)
  (declare (xargs :guard (if (eqlablep x) (true-listp lst) (eqlable-listp lst)))
           (ignore x lst))
  t)

(defun assoc-eq-exec (x alist)
  (declare (xargs :guard (if (symbolp x) (alistp alist) (symbol-alistp alist))))
  (assoc-equal x alist))

(defun assoc-eq-exec$guard-check (x alist)
  (declare (xargs :guard (if (symbolp x) (alistp alist) (symbol-alistp alist)))
           (ignore x alist))
  t)

(defun assoc-eql-exec (x alist)
  (declare (xargs :guard (if (eqlablep x) (alistp alist) (eqlable-alistp alist))))
  (assoc-equal x alist))

(defun assoc-eql-exec$guard-check (x alist)
  (declare (xargs :guard (if (eqlablep x) (alistp alist) (eqlable-alistp alist)))
           (ignore x alist))
  t)

(defun rassoc-eq-exec (x alist)
  (declare (xargs :guard (if (symbolp x) (alistp alist) (r-symbol-alistp alist))))
  (rassoc-equal x alist))

(defun rassoc-eq-exec$guard-check (x alist)
  (declare (xargs :guard (if (symbolp x) (alistp alist) (r-symbol-alistp alist)))
           (ignore x alist))
  t)

(defun rassoc-eql-exec (x alist)
  (declare (xargs :guard (if (eqlablep x) (alistp alist) (r-eqlable-alistp alist))))
  (rassoc-equal x alist))

(defun rassoc-eql-exec$guard-check (x alist)
  (declare (xargs :guard (if (eqlablep x) (alistp alist) (r-eqlable-alistp alist)))
           (ignore x alist))
  t)

(defun subsetp-eq-exec (x y)
  (declare (xargs :guard (and (true-listp x) (true-listp y) (or (symbol-listp x) (symbol-listp y)))))
  (subsetp-equal x y))

(defun subsetp-eq-exec$guard-check (x y)
  (declare (xargs :guard (and (true-listp x) (true-listp y) (or (symbol-listp x) (symbol-listp y))))
           (ignore x y))
  t)

(defun subsetp-eql-exec (x y)
  (declare (xargs :guard (and (true-listp x) (true-listp y) (or (eqlable-listp x) (eqlable-listp y)))))
  (subsetp-equal x y))

(defun subsetp-eql-exec$guard-check (x y)
  (declare (xargs :guard (and (true-listp x) (true-listp y) (or (eqlable-listp x) (eqlable-listp y))))
           (ignore x y))
  t)

(defun intersectp-eq-exec (x y)
  (declare (xargs :guard (and (true-listp x) (true-listp y) (or (symbol-listp x) (symbol-listp y)))))
  (intersectp-equal x y))

(defun intersectp-eq-exec$guard-check (x y)
  (declare (xargs :guard (and (true-listp x) (true-listp y) (or (symbol-listp x) (symbol-listp y))))
           (ignore x y))
  t)

(defun intersectp-eql-exec (x y)
  (declare (xargs :guard (and (true-listp x) (true-listp y) (or (eqlable-listp x) (eqlable-listp y)))))
  (intersectp-equal x y))

(defun intersectp-eql-exec$guard-check (x y)
  (declare (xargs :guard (and (true-listp x) (true-listp y) (or (eqlable-listp x) (eqlable-listp y))))
           (ignore x y))
  t)

(defun no-duplicatesp-eq-exec (l)
  (declare (xargs :guard (symbol-listp l)))
  (no-duplicatesp-equal l))

(defun no-duplicatesp-eq-exec$guard-check (l)
  (declare (xargs :guard (symbol-listp l))
           (ignore l))
  t)

(defun no-duplicatesp-eql-exec (l)
  (declare (xargs :guard (eqlable-listp l)))
  (no-duplicatesp-equal l))

(defun no-duplicatesp-eql-exec$guard-check (l)
  (declare (xargs :guard (eqlable-listp l))
           (ignore l))
  t)

(defun position-eq-exec (item lst)
  (declare (xargs :guard (and (true-listp lst) (or (symbolp item) (symbol-listp lst)))))
  (position-equal item lst))

(defun position-eq-exec$guard-check (item lst)
  (declare (xargs :guard (and (true-listp lst) (or (symbolp item) (symbol-listp lst))))
           (ignore item lst))
  t)

(defun position-eql-exec (item lst)
  (declare (xargs :guard (or (stringp lst) (and (true-listp lst) (or (eqlablep item) (eqlable-listp lst))))))
  (position-equal item lst))

(defun position-eql-exec$guard-check (item lst)
  (declare (xargs :guard (or (stringp lst) (and (true-listp lst) (or (eqlablep item) (eqlable-listp lst)))))
           (ignore item lst))
  t)

(defun remove-eq-exec (x l)
  (declare (xargs :guard (if (symbolp x) (true-listp l) (symbol-listp l))))
  (remove-equal x l))

(defun remove-eq-exec$guard-check (x l)
  (declare (xargs :guard (if (symbolp x) (true-listp l) (symbol-listp l)))
           (ignore x l))
  t)

(defun remove-eql-exec (x l)
  (declare (xargs :guard (if (eqlablep x) (true-listp l) (eqlable-listp l))))
  (remove-equal x l))

(defun remove-eql-exec$guard-check (x l)
  (declare (xargs :guard (if (eqlablep x) (true-listp l) (eqlable-listp l)))
           (ignore x l))
  t)

(defun remove1-eq-exec (x l)
  (declare (xargs :guard (if (symbolp x) (true-listp l) (symbol-listp l))))
  (remove1-equal x l))

(defun remove1-eq-exec$guard-check (x l)
  (declare (xargs :guard (if (symbolp x) (true-listp l) (symbol-listp l)))
           (ignore x l))
  t)

(defun remove1-eql-exec (x l)
  (declare (xargs :guard (if (eqlablep x) (true-listp l) (eqlable-listp l))))
  (remove1-equal x l))

(defun remove1-eql-exec$guard-check (x l)
  (declare (xargs :guard (if (eqlablep x) (true-listp l) (eqlable-listp l)))
           (ignore x l))
  t)

(defun add-to-set-eq-exec (x lst)
  (declare (xargs :guard (if (symbolp x) (true-listp lst) (symbol-listp lst))))
  (add-to-set-equal x lst))

(defun add-to-set-eq-exec$guard-check (x lst)
  (declare (xargs :guard (if (symbolp x) (true-listp lst) (symbol-listp lst)))
           (ignore x lst))
  t)

(defun add-to-set-eql-exec (x lst)
  (declare (xargs :guard (if (eqlablep x) (true-listp lst) (eqlable-listp lst))))
  (add-to-set-equal x lst))

(defun add-to-set-eql-exec$guard-check (x lst)
  (declare (xargs :guard (if (eqlablep x) (true-listp lst) (eqlable-listp lst)))
           (ignore x lst))
  t)

(defun put-assoc-eq-exec (name val alist)
  (declare (xargs :guard (if (symbolp name) (alistp alist) (symbol-alistp alist))))
  (put-assoc-equal name val alist))

(defun put-assoc-eq-exec$guard-check (name val alist)
  (declare (xargs :guard (if (symbolp name) (alistp alist) (symbol-alistp alist)))
           (ignore name val alist))
  t)

(defun put-assoc-eql-exec (name val alist)
  (declare (xargs :guard (if (eqlablep name) (alistp alist) (eqlable-alistp alist))))
  (put-assoc-equal name val alist))

(defun put-assoc-eql-exec$guard-check (name val alist)
  (declare (xargs :guard (if (eqlablep name) (alistp alist) (eqlable-alistp alist)))
           (ignore name val alist))
  t)

(defun remove-assoc-eq-exec (x alist)
  (declare (xargs :guard (if (symbolp x) (alistp alist) (symbol-alistp alist))))
  (remove-assoc-equal x alist))

(defun remove-assoc-eq-exec$guard-check (x alist)
  (declare (xargs :guard (if (symbolp x) (alistp alist) (symbol-alistp alist)))
           (ignore x alist))
  t)

(defun remove-assoc-eql-exec (x alist)
  (declare (xargs :guard (if (eqlablep x) (alistp alist) (eqlable-alistp alist))))
  (remove-assoc-equal x alist))

(defun remove-assoc-eql-exec$guard-check (x alist)
  (declare (xargs :guard (if (eqlablep x) (alistp alist) (eqlable-alistp alist)))
           (ignore x alist))
  t)

(defun remove1-assoc-eq-exec (key alist)
  (declare (xargs :guard (if (symbolp key) (alistp alist) (symbol-alistp alist))))
  (remove1-assoc-equal key alist))

(defun remove1-assoc-eq-exec$guard-check (key alist)
  (declare (xargs :guard (if (symbolp key) (alistp alist) (symbol-alistp alist)))
           (ignore key alist))
  t)

(defun remove1-assoc-eql-exec (key alist)
  (declare (xargs :guard (if (eqlablep key) (alistp alist) (eqlable-alistp alist))))
  (remove1-assoc-equal key alist))

(defun remove1-assoc-eql-exec$guard-check (key alist)
  (declare (xargs :guard (if (eqlablep key) (alistp alist) (eqlable-alistp alist)))
           (ignore key alist))
  t)

(defun set-difference-eq-exec (l1 l2)
  (declare (xargs :guard (and (true-listp l1) (true-listp l2) (or (symbol-listp l1) (symbol-listp l2)))))
  (set-difference-equal l1 l2))

(defun set-difference-eq-exec$guard-check (l1 l2)
  (declare (xargs :guard (and (true-listp l1) (true-listp l2) (or (symbol-listp l1) (symbol-listp l2))))
           (ignore l1 l2))
  t)

(defun set-difference-eql-exec (l1 l2)
  (declare (xargs :guard (and (true-listp l1) (true-listp l2) (or (eqlable-listp l1) (eqlable-listp l2)))))
  (set-difference-equal l1 l2))

(defun set-difference-eql-exec$guard-check (l1 l2)
  (declare (xargs :guard (and (true-listp l1) (true-listp l2) (or (eqlable-listp l1) (eqlable-listp l2))))
           (ignore l1 l2))
  t)

(defun remove-duplicates-eq-exec (l)
  (declare (xargs :guard (symbol-listp l)))
  (remove-duplicates-equal l))

(defun remove-duplicates-eq-exec$guard-check (l)
  (declare (xargs :guard (symbol-listp l))
           (ignore l))
  t)

(defun remove-duplicates-eql-exec (l)
  (declare (xargs :guard (eqlable-listp l)))
  (remove-duplicates-equal l))

(defun remove-duplicates-eql-exec$guard-check (l)
  (declare (xargs :guard (eqlable-listp l))
           (ignore l))
  t)

(defun union-eq-exec$guard-check (l1 l2)
  (declare (xargs :guard (and (true-listp l1) (true-listp l2) (or (symbol-listp l1) (symbol-listp l2))))
           (ignore l1 l2))
  t)

(defun union-eql-exec$guard-check (l1 l2)
  (declare (xargs :guard (and (true-listp l1) (true-listp l2) (or (eqlable-listp l1) (eqlable-listp l2))))
           (ignore l1 l2))
  t)

(defun intersection-eq-exec$guard-check (l1 l2)
  (declare (xargs :guard (and (true-listp l1) (true-listp l2) (or (symbol-listp l1) (symbol-listp l2))))
           (ignore l1 l2))
  t)

(defun intersection-eql-exec$guard-check (l1 l2)
  (declare (xargs :guard (and (true-listp l1) (true-listp l2) (or (eqlable-listp l1) (eqlable-listp l2))))
           (ignore l1 l2))
  t)

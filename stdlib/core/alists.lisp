; Association lists, and lists of alternating keywords and values.

(defun acons (key datum alist)
  (declare (xargs :guard (alistp alist)))
  (cons (cons key datum) alist))

(defun assoc-equal (x alist)
  (declare (xargs :guard (alistp alist)))
  (if (consp alist)
      (if (equal x (car (car alist))) (car alist) (assoc-equal x (cdr alist)))
    nil))

(defun rassoc-equal (x alist)
  (declare (xargs :guard (alistp alist)))
  (if (consp alist)
      (if (equal x (cdr (car alist))) (car alist) (rassoc-equal x (cdr alist)))
    nil))

(defun assoc-equal-cdr (x alist)
  (declare (xargs :guard (alistp alist)))
  (rassoc-equal x alist))

(defun assoc-eq-cadr (x alist)
  (declare (xargs :guard (and (symbolp x) (alistp alist) (alistp (strip-cdrs alist)))))
  (cond ((atom alist) nil)
        ((equal x (cadr (car alist))) (car alist))
        (t (assoc-eq-cadr x (cdr alist)))))

(defun assoc-string-equal (str alist)
  (declare (xargs :guard (and (stringp str) (standard-string-p str) (standard-string-alistp alist))))
  (cond ((atom alist) nil)
        ((string-equal str (car (car alist))) (car alist))
        (t (assoc-string-equal str (cdr alist)))))

(defun put-assoc-equal (name val alist)
  (declare (xargs :guard (alistp alist)))
  (cond ((atom alist) (list (cons name val)))
        ((equal name (car (car alist))) (cons (cons name val) (cdr alist)))
        (t (cons (car alist) (put-assoc-equal name val (cdr alist))))))

(defun remove-assoc-equal (x alist)
  (declare (xargs :guard (alistp alist)))
  (cond ((atom alist) nil)
        ((equal x (car (car alist))) (remove-assoc-equal x (cdr alist)))
        (t (cons (car alist) (remove-assoc-equal x (cdr alist))))))

(defun remove1-assoc-equal (key alist)
  (declare (xargs :guard (alistp alist)))
  (cond ((atom alist) nil)
        ((equal key (car (car alist))) (cdr alist))
        (t (cons (car alist) (remove1-assoc-equal key (cdr alist))))))

(defun strip-cars (x)
  (declare (xargs :guard (alistp x)))
  (if (consp x) (cons (car (car x)) (strip-cars (cdr x))) nil))

(defun strip-cdrs (x)
  (declare (xargs :guard (alistp x)))
  (if (consp x) (cons (cdr (car x)) (strip-cdrs (cdr x))) nil))

(defun strip-cadrs (x)
  (declare (xargs :guard (all->=-len x 2)))
  (if (consp x) (cons (cadr (car x)) (strip-cadrs (cdr x))) nil))

(defun strip-caddrs (x)
  (declare (xargs :guard (all->=-len x 3)))
  (if (consp x) (cons (caddr (car x)) (strip-caddrs (cdr x))) nil))

(defun strip-cddrs (x)
  (declare (xargs :mode :program :guard (all->=-len x 2)))
  (strip-cdrs (strip-cdrs x)))

; As long as X.
(defun pairlis$ (x y)
  (declare (xargs :guard (and (true-listp x) (true-listp y))))
  (if (consp x) (cons (cons (car x) (car y)) (pairlis$ (cdr x) (cdr y))) nil))

; As long as Y.
(defun pairlis2 (x y)
  (declare (xargs :guard (and (true-listp x) (true-listp y))))
  (if (consp y) (cons (cons (car x) (car y)) (pairlis2 (cdr x) (cdr y))) nil))

(defun pairlis-x1 (x1 lst)
  (declare (xargs :guard (true-listp lst)))
  (if (consp lst) (cons (cons x1 (car lst)) (pairlis-x1 x1 (cdr lst))) nil))

(defun pairlis-x2 (lst x2)
  (declare (xargs :guard (true-listp lst)))
  (if (consp lst) (cons (cons (car lst) x2) (pairlis-x2 (cdr lst) x2)) nil))

(defun listlis (l1 l2)
  (declare (xargs :mode :program))
  (alist-to-doublets (pairlis$ l1 l2)))

(defun alist-to-doublets (alist)
  (declare (xargs :guard (alistp alist)))
  (if (consp alist)
      (cons (list (car (car alist)) (cdr (car alist))) (alist-to-doublets (cdr alist)))
    nil))

(defun ordered-symbol-alistp (x)
  (if (consp x)
      (and (consp (car x))
           (symbolp (car (car x)))
           (ordered-symbol-alistp (cdr x))
           (or (atom (cdr x)) (symbol< (car (car x)) (car (cadr x))))
           t)
    (null x)))

(defun add-pair (key value l)
  (declare (xargs :guard (and (symbolp key) (ordered-symbol-alistp l))))
  (cond ((atom l) (list (cons key value)))
        ((equal key (car (car l))) (cons (cons key value) (cdr l)))
        ((symbol< key (car (car l))) (cons (cons key value) l))
        (t (cons (car l) (add-pair key value (cdr l))))))

(defun keyword-value-listp (l)
  (if (consp l)
      (and (keywordp (car l)) (consp (cdr l)) (keyword-value-listp (cddr l)))
    (null l)))

(defun assoc-keyword (key l)
  (declare (xargs :guard (keyword-value-listp l)))
  (cond ((atom l) nil)
        ((equal key (car l)) l)
        (t (assoc-keyword key (cddr l)))))

(defun remove-keyword (word l)
  (declare (xargs :guard (and (keywordp word) (keyword-value-listp l))))
  (cond ((atom l) nil)
        ((equal word (car l)) (remove-keyword word (cddr l)))
        (t (list* (car l) (cadr l) (remove-keyword word (cddr l))))))

(defun strip-keyword-list (fields lst)
  (declare (xargs :guard (and (symbol-listp fields) (keyword-value-listp lst))))
  (cond ((atom lst) nil)
        ((member-equal (car lst) fields) (strip-keyword-list fields (cddr lst)))
        (t (list* (car lst) (cadr lst) (strip-keyword-list fields (cddr lst))))))

(defun alist-to-keyword-alist (alist ans)
  (declare (xargs :mode :program :guard (alistp alist)))
  (if (consp alist)
      (alist-to-keyword-alist (cdr alist) (list* (car (car alist)) (cdr (car alist)) ans))
    ans))

(defun split-at-first-keyword (args)
  (declare (xargs :mode :program :guard (true-listp args)))
  (if (or (atom args) (keywordp (car args)))
      (mv nil args)
    (mv-let (before after) (split-at-first-keyword (cdr args))
      (mv (cons (car args) before) after))))

; Gives (MV ERROR POSITIONAL OPTIONS), with the options as an alist.
(defun partition-rest-and-keyword-args (x keys)
  (declare (xargs :mode :program))
  (mv-let (positional options) (split-at-first-keyword x)
    (if (and (keyword-value-listp options)
             (subsetp-equal (evens options) keys)
             (no-duplicatesp-equal (evens options)))
        (mv nil positional (pairlis$ (evens options) (odds options)))
      (mv t nil nil))))

; Hons and fast alists. Values are ordinary conses: HONS-GET is fast because lang/natives indexes the alists it is
; asked about, so the functions that manage ACL2's hash tables have nothing to do.

(defun hons (x y)
  (cons x y))

(defun hons-copy (x)
  x)

(defun hons-copy-persistent (x)
  x)

(defun hons-equal (x y)
  (equal x y))

(defun hons-equal-lite (x y)
  (equal x y))

(defun hons-assoc-equal (key alist)
  (cond ((atom alist) nil)
        ((and (consp (car alist)) (equal key (car (car alist)))) (car alist))
        (t (hons-assoc-equal key (cdr alist)))))

(defun hons-get (key alist)
  (hons-assoc-equal key alist))

(defun hons-acons (key val alist)
  (cons (cons key val) alist))

(defun hons-acons! (key val alist)
  (hons-acons key val alist))

(defun hons-remove-assoc (k x)
  (cond ((atom x) nil)
        ((and (consp (car x)) (not (equal k (car (car x))))) (cons (car x) (hons-remove-assoc k (cdr x))))
        (t (hons-remove-assoc k (cdr x)))))

(defun count-keys (al)
  (declare (xargs :measure (len al)))
  (mbe :logic (cond ((atom al) 0)
                    ((consp (car al)) (+ 1 (count-keys (hons-remove-assoc (car (car al)) (cdr al)))))
                    (t (count-keys (cdr al))))
       :exec (fast-alist-len al)))

; Adds to ANS the pairs of ALIST that nothing shadows.
(defun fast-alist-fork (alist ans)
  (cond ((atom alist) ans)
        ((and (consp (car alist)) (not (hons-get (car (car alist)) ans)))
         (fast-alist-fork (cdr alist) (hons-acons (car (car alist)) (cdr (car alist)) ans)))
        (t (fast-alist-fork (cdr alist) ans))))

(defun fast-alist-fork! (alist ans)
  (fast-alist-fork alist ans))

(defmacro hons-shrink-alist (alist ans)
  `(fast-alist-fork ,alist ,ans))

(defmacro hons-shrink-alist! (alist ans)
  `(fast-alist-fork! ,alist ,ans))

(defun fast-alist-clean (alist)
  (fast-alist-fork alist (if (consp alist) (cdr (last alist)) alist)))

(defun fast-alist-clean! (alist)
  (fast-alist-clean alist))

(defun fast-alist-len (alist)
  (len (fast-alist-fork alist nil)))

(defun make-fast-alist (alist)
  alist)

(defun fast-alist-free (alist)
  alist)

(defun flush-hons-get-hash-table-link (alist)
  alist)

(defmacro with-fast-alist (alist form)
  `(prog2$ ,alist ,form))

(defmacro with-stolen-alist (alist form)
  `(prog2$ ,alist ,form))

(defmacro fast-alist-free-on-exit (alist form)
  `(prog2$ ,alist ,form))

(defun hons-clear (gc)
  (declare (ignore gc))
  nil)

(defun hons-wash ()
  nil)

(defun clear-memoize-table (fn)
  fn)

(defun clear-memoize-tables ()
  nil)

(defun clear-memoize-statistics ()
  nil)

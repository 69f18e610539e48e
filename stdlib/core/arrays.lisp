; Applicative arrays: an alist from indices to values, with one entry
; (:HEADER :DIMENSIONS (N ...) :MAXIMUM-LENGTH M :DEFAULT D). lang/natives indexes them for constant-time access.

(defun bounded-integer-alistp (l n)
  (if (consp l)
      (and (consp (car l))
           (or (equal (car (car l)) :header)
               (and (integerp n) (integer-range-p 0 n (car (car l)))))
           (bounded-integer-alistp (cdr l) n))
    (null l)))

(defun bounded-integer-alistp2 (l i j)
  (if (consp l)
      (and (consp (car l))
           (let ((key (car (car l))))
             (or (equal key :header)
                 (and (consp key)
                      (integerp i)
                      (integerp j)
                      (integer-range-p 0 i (car key))
                      (integer-range-p 0 j (cdr key)))))
           (bounded-integer-alistp2 (cdr l) i j))
    (null l)))

; The next three have natives that answer from the index.
(defun lockstep::indices-below-p (l n)
  (declare (xargs :guard (signed-byte-p 32 n)))
  (bounded-integer-alistp l n))

(defun lockstep::index-pairs-below-p (l i j)
  (declare (xargs :guard (and (signed-byte-p 32 i) (signed-byte-p 32 j))))
  (bounded-integer-alistp2 l i j))

(defun lockstep::array-length (l)
  (len l))

; The dimensions of L if it has a sound header for an array of RANK 1 or 2; otherwise NIL.
(defun lockstep::array-dimensions (l rank)
  (let ((options (cdr (hons-get :header l))))
    (and (keyword-value-listp options)
         (let ((sizes (cadr (assoc-keyword :dimensions options)))
               (limit (cadr (assoc-keyword :maximum-length options))))
           (and (pos-listp sizes)
                (consp sizes)
                (equal (len sizes) rank)
                (integerp limit)
                (< (* (car sizes) (if (cdr sizes) (cadr sizes) 1)) limit)
                (<= limit *maximum-positive-32-bit-integer*)
                sizes)))))

(defun array1p (name l)
  (let ((sizes (lockstep::array-dimensions l 1)))
    (and (symbolp name) sizes (lockstep::indices-below-p l (car sizes)))))

(defun array2p (name l)
  (let ((sizes (lockstep::array-dimensions l 2)))
    (and (symbolp name) sizes (lockstep::index-pairs-below-p l (car sizes) (cadr sizes)))))

(defun header (name l)
  (declare (xargs :guard (or (array1p name l) (array2p name l)))
           (ignorable name))
  (hons-get :header l))

(defun dimensions (name l)
  (declare (xargs :guard (or (array1p name l) (array2p name l))))
  (cadr (assoc-keyword :dimensions (cdr (header name l)))))

(defun maximum-length (name l)
  (declare (xargs :guard (or (array1p name l) (array2p name l))))
  (cadr (assoc-keyword :maximum-length (cdr (header name l)))))

(defun default (name l)
  (declare (xargs :guard (or (array1p name l) (array2p name l))))
  (cadr (assoc-keyword :default (cdr (header name l)))))

(defun aref1 (name l n)
  (declare (xargs :guard (and (array1p name l) (integerp n) (<= 0 n) (< n (car (dimensions name l))))))
  (let ((entry (and (not (equal n :header)) (lockstep::array-entry n l))))
    (if entry (cdr entry) (default name l))))

; ASSOC-EQUAL, by way of the index.
(defun lockstep::array-entry (key l)
  (declare (xargs :guard (or key (alistp l))))
  (if key (hons-get key l) (assoc-equal key l)))

; The entries for the indices from I below N whose values are not the default.
(defun compress11 (name l i n default)
  (declare (xargs :guard (and (array1p name l) (integerp i) (integerp n) (<= i n))
                  :measure (nfix (- n i))))
  (if (zp (- n i))
      nil
    (let ((entry (lockstep::array-entry i l)))
      (if (and entry (not (equal (cdr entry) default)))
          (cons entry (compress11 name l (+ 1 i) n default))
        (compress11 name l (+ 1 i) n default)))))

(defun compress1 (name l)
  (declare (xargs :guard (array1p name l)))
  (let ((order (assoc-keyword :order (cdr (header name l)))))
    (if (and order (member-equal (cadr order) '(nil :none)))
        (prog2$ (and (< (maximum-length name l) (length l))
                     (hard-error 'compress1 "The unordered array ~x0 has outgrown its :MAXIMUM-LENGTH."
                                 (list (cons #\0 name))))
                l)
      (let ((entries (compress11 name l 0 (car (dimensions name l)) (default name l))))
        (cons (header name l)
              (if (equal (cadr order) '>) (revappend entries nil) entries))))))

(defun aset1 (name l n val)
  (declare (xargs :guard (and (array1p name l) (integerp n) (<= 0 n) (< n (car (dimensions name l))))))
  (let ((l (cons (cons n val) l)))
    (if (< (maximum-length name l) (lockstep::array-length l))
        (compress1 name l)
      l)))

(defun flush-compress (name)
  (declare (ignore name))
  nil)

(defun maybe-flush-and-compress1 (name ar)
  (declare (xargs :guard (array1p name ar)))
  (compress1 name ar))

(defun assoc2 (i j l)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (hons-get (cons i j) l))

(defun aref2 (name l i j)
  (declare (xargs :guard (and (array2p name l)
                              (integerp i) (<= 0 i) (< i (car (dimensions name l)))
                              (integerp j) (<= 0 j) (< j (cadr (dimensions name l))))))
  (let ((entry (assoc2 i j l)))
    (if entry (cdr entry) (default name l))))

; The entries of row I, from column X below J, whose values are not the default.
(defun compress211 (name l i x j default)
  (declare (xargs :guard (and (array2p name l) (integerp x) (integerp i) (integerp j) (<= x j))
                  :measure (nfix (- j x))))
  (if (zp (- j x))
      nil
    (let ((entry (assoc2 i x l)))
      (if (and entry (not (equal (cdr entry) default)))
          (cons entry (compress211 name l i (+ 1 x) j default))
        (compress211 name l i (+ 1 x) j default)))))

(defun compress21 (name l n i j default)
  (declare (xargs :guard (and (array2p name l) (integerp n) (integerp i) (integerp j) (<= n i) (<= 0 j))
                  :measure (nfix (- i n))))
  (if (zp (- i n))
      nil
    (append (compress211 name l n 0 j default)
            (compress21 name l (+ 1 n) i j default))))

(defun compress2 (name l)
  (declare (xargs :guard (array2p name l)))
  (let ((sizes (dimensions name l)))
    (cons (header name l) (compress21 name l 0 (car sizes) (cadr sizes) (default name l)))))

(defun aset2 (name l i j val)
  (declare (xargs :guard (and (array2p name l)
                              (integerp i) (<= 0 i) (< i (car (dimensions name l)))
                              (integerp j) (<= 0 j) (< j (cadr (dimensions name l))))))
  (let ((l (cons (cons (cons i j) val) l)))
    (if (< (maximum-length name l) (lockstep::array-length l))
        (compress2 name l)
      l)))

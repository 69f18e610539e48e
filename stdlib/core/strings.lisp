; Strings: indexing, joining, case and order.

(defun char (s n)
  (declare (xargs :guard (and (stringp s) (integerp n) (<= 0 n) (< n (length s)))))
  (nth n (coerce s 'list)))

(defun string (x)
  (declare (xargs :guard (or (stringp x) (symbolp x) (characterp x))))
  (cond ((stringp x) x)
        ((symbolp x) (symbol-name x))
        (t (coerce (list x) 'string))))

(defun string-append (str1 str2)
  (declare (xargs :guard (and (stringp str1) (stringp str2))))
  (coerce (binary-append (coerce str1 'list) (coerce str2 'list)) 'string))

(defun string-append-lst (x)
  (declare (xargs :guard (string-listp x)))
  (if (consp x) (string-append (car x) (string-append-lst (cdr x))) ""))

(defun standard-string-p (x)
  (declare (xargs :guard (stringp x)))
  (if (stringp x) (standard-char-listp (coerce x 'list)) (atom x)))

(defun string-upcase1 (l)
  (declare (xargs :guard (standard-char-listp l)))
  (if (consp l) (cons (char-upcase (car l)) (string-upcase1 (cdr l))) nil))

(defun string-upcase (x)
  (declare (xargs :guard (and (stringp x) (standard-char-listp (coerce x 'list)))))
  (coerce (string-upcase1 (coerce x 'list)) 'string))

(defun string-downcase1 (l)
  (declare (xargs :guard (standard-char-listp l)))
  (if (consp l) (cons (char-downcase (car l)) (string-downcase1 (cdr l))) nil))

(defun string-downcase (x)
  (declare (xargs :guard (and (stringp x) (standard-char-listp (coerce x 'list)))))
  (coerce (string-downcase1 (coerce x 'list)) 'string))

(defun string-equal (str1 str2)
  (declare (xargs :guard (and (stringp str1) (standard-string-p str1) (stringp str2) (standard-string-p str2))))
  (and (equal (length str1) (length str2))
       (equal (string-downcase1 (take (length str1) (coerce str1 'list)))
              (string-downcase1 (take (length str2) (coerce str2 'list))))))

; When L1 comes first, the position of the first difference, counted from I; otherwise NIL.
(defun string<-l (l1 l2 i)
  (declare (xargs :guard (and (character-listp l1) (character-listp l2) (integerp i))))
  (cond ((atom l2) nil)
        ((atom l1) i)
        ((equal (car l1) (car l2)) (string<-l (cdr l1) (cdr l2) (+ 1 i)))
        (t (and (char< (car l1) (car l2)) i))))

(defun string< (str1 str2)
  (declare (xargs :guard (and (stringp str1) (stringp str2))))
  (string<-l (coerce str1 'list) (coerce str2 'list) 0))

(defun string> (str1 str2)
  (declare (xargs :guard (and (stringp str1) (stringp str2))))
  (string< str2 str1))

(defun string<= (str1 str2)
  (declare (xargs :guard (and (stringp str1) (stringp str2))))
  (if (equal str1 str2) (length str1) (string< str1 str2)))

(defun string>= (str1 str2)
  (declare (xargs :guard (and (stringp str1) (stringp str2))))
  (string<= str2 str1))

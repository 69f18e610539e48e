; Recognizers of true lists and alists whose elements have a given type.

(defun acl2-number-listp (l)
  (if (consp l)
      (and (acl2-numberp (car l)) (acl2-number-listp (cdr l)))
    (equal l nil)))

(defun rational-listp (l)
  (if (consp l)
      (and (rationalp (car l)) (rational-listp (cdr l)))
    (equal l nil)))

(defun integer-listp (l)
  (if (consp l)
      (and (integerp (car l)) (integer-listp (cdr l)))
    (equal l nil)))

(defun nat-listp (l)
  (if (consp l)
      (and (natp (car l)) (nat-listp (cdr l)))
    (equal l nil)))

(defun pos-listp (l)
  (if (consp l)
      (and (posp (car l)) (pos-listp (cdr l)))
    (equal l nil)))

(defun boolean-listp (lst)
  (if (consp lst)
      (and (booleanp (car lst)) (boolean-listp (cdr lst)))
    (equal lst nil)))

(defun symbol-listp (lst)
  (if (consp lst)
      (and (symbolp (car lst)) (symbol-listp (cdr lst)))
    (equal lst nil)))

(defun keyword-listp (x)
  (if (consp x)
      (and (keywordp (car x)) (keyword-listp (cdr x)))
    (equal x nil)))

(defun character-listp (l)
  (if (consp l)
      (and (characterp (car l)) (character-listp (cdr l)))
    (equal l nil)))

(defun standard-char-listp (l)
  (if (consp l)
      (and (characterp (car l)) (standard-char-p (car l)) (standard-char-listp (cdr l)))
    (equal l nil)))

(defun string-listp (x)
  (if (consp x)
      (and (stringp (car x)) (string-listp (cdr x)))
    (equal x nil)))

(defun atom-listp (lst)
  (if (consp lst)
      (and (atom (car lst)) (atom-listp (cdr lst)))
    (equal lst nil)))

(defun good-atom-listp (lst)
  (if (consp lst)
      (and (or (eqlablep (car lst)) (stringp (car lst))) (good-atom-listp (cdr lst)))
    (equal lst nil)))

(defun eqlable-listp (l)
  (if (consp l)
      (and (eqlablep (car l)) (eqlable-listp (cdr l)))
    (equal l nil)))

(defun true-list-listp (x)
  (if (consp x)
      (and (true-listp (car x)) (true-list-listp (cdr x)))
    (equal x nil)))

(defun symbol-list-listp (x)
  (if (consp x)
      (and (symbol-listp (car x)) (symbol-list-listp (cdr x)))
    (equal x nil)))

(defun doublet-listp (x)
  (if (consp x)
      (and (lockstep::two-element-listp (car x)) (doublet-listp (cdr x)))
    (equal x nil)))

(defun symbol-doublet-listp (lst)
  (if (consp lst)
      (and (lockstep::two-element-listp (car lst)) (symbolp (car (car lst))) (symbol-doublet-listp (cdr lst)))
    (equal lst nil)))

(defun alistp (l)
  (if (consp l)
      (and (consp (car l)) (alistp (cdr l)))
    (equal l nil)))

(defun symbol-alistp (x)
  (if (consp x)
      (and (consp (car x)) (symbolp (car (car x))) (symbol-alistp (cdr x)))
    (equal x nil)))

(defun eqlable-alistp (x)
  (if (consp x)
      (and (consp (car x)) (eqlablep (car (car x))) (eqlable-alistp (cdr x)))
    (equal x nil)))

(defun character-alistp (x)
  (if (consp x)
      (and (consp (car x)) (characterp (car (car x))) (character-alistp (cdr x)))
    (equal x nil)))

(defun nat-alistp (x)
  (if (consp x)
      (and (consp (car x)) (natp (car (car x))) (nat-alistp (cdr x)))
    (equal x nil)))

(defun standard-string-alistp (x)
  (if (consp x)
      (and (consp (car x)) (stringp (car (car x))) (standard-string-p (car (car x)))
           (standard-string-alistp (cdr x)))
    (equal x nil)))

(defun r-symbol-alistp (x)
  (if (consp x)
      (and (consp (car x)) (symbolp (cdr (car x))) (r-symbol-alistp (cdr x)))
    (equal x nil)))

(defun r-eqlable-alistp (x)
  (if (consp x)
      (and (consp (car x)) (eqlablep (cdr (car x))) (r-eqlable-alistp (cdr x)))
    (equal x nil)))

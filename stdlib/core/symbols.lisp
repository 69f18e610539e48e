; Symbols, their packages, and the making of new names.

(defconst *common-lisp-symbols-from-main-lisp-package* (lockstep::common-lisp-symbols))

(defconst *main-lisp-package-name* "COMMON-LISP")

(defun keywordp (x)
  (if (symbolp x) (equal (symbol-package-name x) "KEYWORD") nil))

(defmacro intern (x y)
  (cond ((equal y "ACL2") `(intern-in-package-of-symbol ,x 'rewrite))
        ((equal y "KEYWORD") `(intern-in-package-of-symbol ,x :a-random-symbol-for-intern))
        ((member-equal y '(*main-lisp-package-name* "COMMON-LISP")) `(intern-in-package-of-symbol ,x 'car))
        ((member-equal y '("ACL2-INPUT-CHANNEL" "ACL2-OUTPUT-CHANNEL")) `(intern$ ,x ,y))
        (t (lockstep::signal-error "INTERN takes only a built-in package's name, as a literal; use INTERN$"))))

(defmacro intern$ (x y)
  `(intern-in-package-of-symbol ,x (pkg-witness ,y)))

; Nothing may be defined in COMMON-LISP, so a name made for that package goes to ACL2.
(defun fix-pkg (pkg)
  (declare (xargs :guard (and (or (null pkg) (stringp pkg)) (not (equal pkg "")))))
  (if (and pkg (not (equal pkg "COMMON-LISP"))) pkg "ACL2"))

(defmacro fix-intern$ (name pkg)
  `(intern$ ,name (fix-pkg ,pkg)))

(defmacro fix-intern-in-pkg-of-sym (string sym)
  `(fix-intern$ ,string (symbol-package-name ,sym)))

(defun symbol< (x y)
  (declare (xargs :guard (and (symbolp x) (symbolp y))))
  (if (equal (symbol-name x) (symbol-name y))
      (string< (symbol-package-name x) (symbol-package-name y))
    (string< (symbol-name x) (symbol-name y))))

(defun symbol-name-lst (lst)
  (declare (xargs :guard (symbol-listp lst)))
  (if (consp lst) (cons (symbol-name (car lst)) (symbol-name-lst (cdr lst))) nil))

(defun symbol-name-equal (x str)
  (declare (xargs :guard (stringp str)))
  (and (symbolp x) (equal (symbol-name x) str)))

(defun member-symbol-name (str l)
  (declare (xargs :guard (symbol-listp l)))
  (cond ((atom l) nil)
        ((equal str (symbol-name (car l))) l)
        (t (member-symbol-name str (cdr l)))))

(defun add-suffix (sym str)
  (declare (xargs :guard (and (symbolp sym) (stringp str))))
  (intern-in-package-of-symbol (string-append (symbol-name sym) str) sym))

(defun add-suffix-to-fn (sym suffix)
  (declare (xargs :guard (and (symbolp sym) (stringp suffix))))
  (if (equal (symbol-package-name sym) "COMMON-LISP")
      (intern-in-package-of-symbol (string-append (symbol-name sym) suffix) 'rewrite)
    (add-suffix sym suffix)))

(defun packn1 (lst)
  (declare (xargs :guard (good-atom-listp lst)))
  (if (consp lst) (append (explode-atom (car lst) 10) (packn1 (cdr lst))) nil))

(defun pack-to-string (l)
  (declare (xargs :guard (good-atom-listp l)))
  (coerce (packn1 l) 'string))

(defun packn-pos (lst witness)
  (declare (xargs :guard (and (good-atom-listp lst) (symbolp witness))))
  (intern-in-package-of-symbol (pack-to-string lst) witness))

; The first symbol of LST that does not belong to COMMON-LISP.
(defun lockstep::naming-symbol (lst)
  (cond ((atom lst) 'rewrite)
        ((and (symbolp (car lst)) (not (equal (symbol-package-name (car lst)) "COMMON-LISP"))) (car lst))
        (t (lockstep::naming-symbol (cdr lst)))))

(defun packn (lst)
  (declare (xargs :guard (good-atom-listp lst)))
  (packn-pos lst (lockstep::naming-symbol lst)))

(defun make-var-lst1 (root sym n acc)
  (declare (xargs :guard (and (symbolp sym) (character-listp root) (integerp n) (<= 0 n))))
  (if (zp n)
      acc
    (let ((name (coerce (append root (explode-nonnegative-integer (- n 1) 10 nil)) 'string)))
      (make-var-lst1 root sym (- n 1) (cons (intern-in-package-of-symbol name sym) acc)))))

(defun make-var-lst (sym n)
  (declare (xargs :guard (and (symbolp sym) (integerp n) (<= 0 n))))
  (make-var-lst1 (coerce (symbol-name sym) 'list) sym n nil))

; PREFIX alone if N is NIL, else followed by the first number from N that gives a variable not in AVOID-LST.
(defun genvar (pkg-witness prefix n avoid-lst)
  (declare (xargs :mode :program))
  (let* ((home (if (member-equal (symbol-package-name pkg-witness) '("KEYWORD" "COMMON-LISP")) 'genvar pkg-witness))
         (var (packn-pos (if n (list prefix n) (list prefix)) home)))
    (cond ((and (legal-variablep var) (not (member-equal var avoid-lst))) var)
          ((or (equal prefix "") (member-equal (char prefix 0) '(#\* #\&)))
           (genvar home (string-append "V" prefix) (or n 0) avoid-lst))
          (t (genvar home prefix (if n (+ 1 n) 0) avoid-lst)))))

(defun lambda-keywordp (x)
  (and (symbolp x)
       (equal (string-prefixp "&" (symbol-name x)) t)))

; CONSTANT, VARIABLE, or NIL for a name that can be neither.
(defun legal-variable-or-constant-namep (name)
  (and (symbolp name)
       (not (keywordp name))
       (let ((chars (coerce (symbol-name name) 'list))
             (from-lisp (equal (symbol-package-name name) "COMMON-LISP")))
         (cond ((booleanp name) 'constant)
               ((and (equal (car chars) #\*) (equal (car (last chars)) #\*)) (and (not from-lisp) 'constant))
               ((equal (car chars) #\&) nil)
               ((and from-lisp (member-equal name *common-lisp-specials-and-constants*)) nil)
               (t 'variable)))))

(defun legal-variablep (name)
  (equal (legal-variable-or-constant-namep name) 'variable))

(defun legal-constantp (name)
  (equal (legal-variable-or-constant-namep name) 'constant))

(defun arglistp1 (lst)
  (if (consp lst)
      (and (legal-variablep (car lst)) (arglistp1 (cdr lst)))
    (null lst)))

(defun arglistp (lst)
  (and (arglistp1 lst) (no-duplicatesp-equal lst)))

; Translated terms, as macros and event generators recognize them and take them apart.

(defconst *t* ''t)
(defconst *nil* ''nil)
(defconst *0* ''0)
(defconst *1* ''1)
(defconst *-1* ''-1)

(defmacro variablep (x) `(atom ,x))
(defmacro nvariablep (x) `(consp ,x))
(defmacro fquotep (x) `(eq 'quote (car ,x)))
(defmacro unquote (x) `(cadr ,x))
(defmacro ffn-symb (x) `(car ,x))
(defmacro ffn-symb-p (term sym) `(let ((term ,term) (sym ,sym)) (and (consp term) (eq (car term) sym))))
(defmacro fargs (x) `(cdr ,x))
(defmacro flambdap (fn) `(consp ,fn))
(defmacro flambda-applicationp (term) `(consp (car ,term)))
(defmacro lambda-applicationp (term) `(let ((term ,term)) (and (consp term) (consp (car term)))))
(defmacro lambda-formals (x) `(cadr ,x))
(defmacro lambda-body (x) `(caddr ,x))
(defmacro make-lambda (args body) `(list 'lambda ,args ,body))
(defmacro fcons-term (fn args) `(cons ,fn ,args))
(defmacro fcons-term* (&rest x) `(list . ,x))

(defun cdrn (x i)
  (declare (xargs :guard (and (integerp i) (<= 0 i))))
  (if (zp i) x (cdrn (list 'cdr x) (- i 1))))

(defmacro fargn (x n)
  (declare (xargs :guard (posp n)))
  `(car ,(cdrn x n)))

(defun quotep (x)
  (and (consp x) (equal (car x) 'quote)))

(defun fn-symb (x)
  (and (consp x) (not (quotep x)) (car x)))

(defun quote-listp (l)
  (declare (xargs :guard (true-listp l)))
  (if (consp l) (and (quotep (car l)) (quote-listp (cdr l))) (null l)))

(defun kwote (x)
  (list 'quote x))

(defun kwote-lst (lst)
  (declare (xargs :guard (true-listp lst)))
  (if (consp lst) (cons (kwote (car lst)) (kwote-lst (cdr lst))) nil))

(defun maybe-kwote (x)
  (if (or (consp x) (and (symbolp x) (not (booleanp x)) (not (keywordp x))))
      (kwote x)
    x))

(defun xxxjoin (fn args)
  (declare (xargs :guard (and (true-listp args) (cdr args))))
  (if (cddr args)
      (list fn (car args) (xxxjoin fn (cdr args)))
    (cons fn args)))

(mutual-recursion
  (defun pseudo-termp (x)
    (cond ((atom x) (symbolp x))
          ((equal (car x) 'quote) (lockstep::two-element-listp x))
          ((not (pseudo-term-listp (cdr x))) nil)
          ((atom (car x)) (symbolp (car x)))
          (t (and (equal (caar x) 'lambda)
                  (lockstep::two-element-listp (cdar x))
                  (symbol-listp (lambda-formals (car x)))
                  (pseudo-termp (lambda-body (car x)))
                  (equal (len (lambda-formals (car x))) (len (cdr x)))))))
  (defun pseudo-term-listp (lst)
    (if (consp lst)
        (and (pseudo-termp (car lst)) (pseudo-term-listp (cdr lst)))
      (null lst))))

(defun pseudo-term-list-listp (l)
  (if (consp l)
      (and (pseudo-term-listp (car l)) (pseudo-term-list-listp (cdr l)))
    (null l)))

(mutual-recursion
  (defun termp (x w)
    (declare (xargs :guard (plist-worldp-with-formals w)))
    (cond ((atom x) (legal-variablep x))
          ((equal (car x) 'quote) (lockstep::two-element-listp x))
          ((not (term-listp (cdr x) w)) nil)
          ((symbolp (car x)) (equal (arity (car x) w) (len (cdr x))))
          (t (and (pseudo-termp x)
                  (arglistp (lambda-formals (car x)))
                  (termp (lambda-body (car x)) w)
                  (subsetp-equal (all-vars (lambda-body (car x))) (lambda-formals (car x)))))))
  (defun term-listp (x w)
    (declare (xargs :guard (plist-worldp-with-formals w)))
    (if (consp x)
        (and (termp (car x) w) (term-listp (cdr x) w))
      (null x))))

(mutual-recursion
  (defun all-vars1 (term ans)
    (declare (xargs :guard (and (pseudo-termp term) (symbol-listp ans))))
    (cond ((atom term) (add-to-set-equal term ans))
          ((quotep term) ans)
          (t (all-vars1-lst (cdr term) ans))))
  (defun all-vars1-lst (lst ans)
    (declare (xargs :guard (and (pseudo-term-listp lst) (symbol-listp ans))))
    (if (consp lst) (all-vars1-lst (cdr lst) (all-vars1 (car lst) ans)) ans)))

; In reverse order of first occurrence.
(defun all-vars (term)
  (declare (xargs :guard (pseudo-termp term)))
  (all-vars1 term nil))

; X is a list of terms if FLG is true, and one term otherwise.
(defun all-fnnames1 (flg x acc)
  (declare (xargs :guard (and (true-listp acc) (if flg (pseudo-term-listp x) (pseudo-termp x)))))
  (cond ((atom x) acc)
        (flg (all-fnnames1 nil (car x) (all-fnnames1 t (cdr x) acc)))
        ((quotep x) acc)
        ((consp (car x)) (all-fnnames1 nil (lambda-body (car x)) (all-fnnames1 t (cdr x) acc)))
        (t (all-fnnames1 t (cdr x) (add-to-set-equal (car x) acc)))))

(defmacro all-fnnames (term)
  `(all-fnnames1 nil ,term nil))

(defmacro all-fnnames-lst (lst)
  `(all-fnnames1 t ,lst nil))

(defmacro all-ffn-symbs (term ans)
  `(all-fnnames1 nil ,term ,ans))

(mutual-recursion
  (defun ffnnamep (fn term)
    (declare (xargs :guard (pseudo-termp term)))
    (and (consp term)
         (not (quotep term))
         (or (equal fn (car term))
             (and (consp (car term)) (ffnnamep fn (lambda-body (car term))))
             (ffnnamep-lst fn (cdr term)))))
  (defun ffnnamep-lst (fn l)
    (declare (xargs :guard (pseudo-term-listp l)))
    (and (consp l) (or (ffnnamep fn (car l)) (ffnnamep-lst fn (cdr l))))))

(defun lockstep::all-logicp (fns wrld)
  (declare (xargs :guard (plist-worldp wrld)))
  (or (atom fns)
      (and (symbolp (car fns)) (logicp (car fns) wrld) (lockstep::all-logicp (cdr fns) wrld))))

(defun logic-fnsp (term wrld)
  (declare (xargs :guard (and (plist-worldp wrld) (pseudo-termp term))))
  (lockstep::all-logicp (all-fnnames term) wrld))

(defun logic-fns-listp (lst wrld)
  (declare (xargs :guard (and (plist-worldp wrld) (pseudo-term-listp lst))))
  (lockstep::all-logicp (all-fnnames-lst lst) wrld))

(defun logic-termp (x wrld)
  (declare (xargs :guard (plist-worldp-with-formals wrld)))
  (and (termp x wrld) (logic-fnsp x wrld)))

(defun dumb-occur-var (var term)
  (declare (xargs :guard (and (symbolp var) (pseudo-termp term))))
  (and (member-equal var (all-vars term)) t))

(mutual-recursion
  (defun dumb-occur (x y)
    (declare (xargs :mode :program))
    (or (equal x y)
        (and (consp y) (not (quotep y)) (dumb-occur-lst x (cdr y)))))
  (defun dumb-occur-lst (x lst)
    (declare (xargs :mode :program))
    (and (consp lst) (or (dumb-occur x (car lst)) (dumb-occur-lst x (cdr lst))))))

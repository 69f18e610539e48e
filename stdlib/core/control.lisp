; Connectives, conditionals and sequencing. Every other file is written with these macros, so their expanders use
; nothing but IF, LET and primitives.

(defun not (p)
  (if p nil t))

(defun implies (p q)
  (if p (if q t nil) t))

(defun iff (p q)
  (if p (if q t nil) (if q nil t)))

(defun xor (p q)
  (if p (if q nil t) (if q t nil)))

(defun if* (x y z)
  (if x y z))

(defun booleanp (x)
  (if (equal x t) t (equal x nil)))

(defun identity (x)
  x)

(defun and-macro (lst)
  (if (consp lst)
      (if (consp (cdr lst))
          (cons 'if (cons (car lst) (cons (and-macro (cdr lst)) '(nil))))
        (car lst))
    t))

(defmacro and (&rest args)
  (and-macro args))

(defun or-macro (lst)
  (if (consp lst)
      (if (consp (cdr lst))
          (cons 'if (cons (car lst) (cons (car lst) (cons (or-macro (cdr lst)) nil))))
        (car lst))
    nil))

(defmacro or (&rest args)
  (or-macro args))

; (FN A (FN B C)) for the arguments (A B C), and UNIT when there are none.
(defun lockstep::nest-calls (fn args unit)
  (if (consp args)
      (if (consp (cdr args))
          (cons fn (cons (car args) (cons (lockstep::nest-calls fn (cdr args) unit) nil)))
        (car args))
    unit))

(defun lockstep::two-element-listp (x)
  (if (consp x)
      (if (consp (cdr x)) (equal (cdr (cdr x)) nil) nil)
    nil))

(defun lockstep::expand-cond (clauses)
  (if (consp clauses)
      (let ((clause (car clauses))
            (others (lockstep::expand-cond (cdr clauses))))
        (if (lockstep::two-element-listp clause)
            (if (if (consp (cdr clauses)) nil (equal (car clause) t))
                (car (cdr clause))
              (cons 'if (cons (car clause) (cons (car (cdr clause)) (cons others nil)))))
          (if (if (consp clause) (equal (cdr clause) nil) nil)
              (cons 'or (cons (car clause) (cons others nil)))
            (lockstep::signal-error "each clause of COND must be (TEST) or (TEST RESULT)"))))
    nil))

(defmacro cond (&rest clauses)
  (lockstep::expand-cond clauses))

(defun lockstep::case-key-test (subject key)
  (if (if (consp key) t (stringp key))
      (lockstep::signal-error "a key of CASE must be a number, a symbol or a character")
    (cons 'eql (cons subject (cons (cons 'quote (cons key nil)) nil)))))

; A list of keys becomes a chain of EQL tests, which the compiler can turn into a jump table.
(defun lockstep::case-keys-test (subject keys)
  (if (consp keys)
      (let ((test (lockstep::case-key-test subject (car keys))))
        (if (cdr keys)
            (cons 'if (cons test (cons t (cons (lockstep::case-keys-test subject (cdr keys)) nil))))
          test))
    (if keys (lockstep::case-key-test subject keys) nil)))

(defun lockstep::expand-case (subject clauses)
  (if (consp clauses)
      (if (lockstep::two-element-listp (car clauses))
          (let ((keys (car (car clauses)))
                (result (car (cdr (car clauses))))
                (others (lockstep::expand-case subject (cdr clauses))))
            (if (if (equal keys t) t (equal keys 'otherwise))
                (if (consp (cdr clauses))
                    (lockstep::signal-error "the T or OTHERWISE clause of CASE must be the last")
                  result)
              (if keys
                  (cons 'if (cons (lockstep::case-keys-test subject keys) (cons result (cons others nil))))
                others)))
        (lockstep::signal-error "each clause of CASE must be (KEYS RESULT)"))
    nil))

(defmacro case (&rest l)
  (if (consp l)
      (if (consp (car l))
          `(let ((case-do-not-use-elsewhere ,(car l)))
             (declare (ignorable case-do-not-use-elsewhere))
             ,(lockstep::expand-case 'case-do-not-use-elsewhere (cdr l)))
        (lockstep::expand-case (car l) (cdr l)))
    (lockstep::signal-error "CASE needs a form whose value selects the clause")))

(defmacro progn$ (&rest rst)
  (lockstep::nest-calls 'prog2$ rst nil))

(defun return-last (fn eager-arg last-arg)
  (declare (xargs :guard (or (not (equal fn 'mbe1-raw)) (equal last-arg eager-arg)))
           (ignore fn eager-arg))
  last-arg)

(defmacro mbt (x)
  `(mbe :logic ,x :exec t))

; True in the logic and when run, yet X becomes part of the guard conjecture.
(defmacro mbt* (x)
  `(mbe :logic t :exec (mbe :logic ,x :exec t)))

(defmacro mbe1 (exec logic)
  `(mbe :logic ,logic :exec ,exec))

(defmacro must-be-equal (logic exec)
  `(mbe :logic ,logic :exec ,exec))

(defmacro mv? (&rest l)
  (declare (xargs :guard (consp l)))
  (if (cdr l) (cons 'mv l) (car l)))

(defmacro mv?-let (vars form &rest rst)
  (declare (xargs :guard (and (consp vars) (true-listp vars))))
  (if (cdr vars)
      `(mv-let ,vars ,form . ,rst)
    `(let ((,(car vars) ,form)) . ,rst)))

(defun mv-nth (n l)
  (declare (xargs :guard (and (integerp n) (<= 0 n))))
  (if (consp l)
      (if (zp n) (car l) (mv-nth (- n 1) (cdr l)))
    nil))

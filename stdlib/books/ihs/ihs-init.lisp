; The small utilities that come with every book of ihs.
(in-package "ACL2")
(include-book "../std/util/defrule")

(defun constant-syntaxp (x)
  (declare (xargs :guard t))
  (and (consp x) (eq (car x) 'quote)))

(defmacro enable-theory (theory)
  `(in-theory (union-theories (current-theory :here) ,theory)))

(defmacro disable-theory (theory)
  `(in-theory (set-difference-theories (current-theory :here) ,theory)))

(defmacro minimal-ihs-theory ()
  '(value-triple :invisible))

(defun mlambda-fn (args form)
  (declare (xargs :guard (symbol-listp args)))
  (if (consp form)
      `(cons ,(mlambda-fn args (car form)) ,(mlambda-fn args (cdr form)))
    (if (member-equal form args) form (kwote form))))

; FORM as a template for a macro's body, with the values of ARGS filled in.
(defmacro mlambda (args form)
  (declare (xargs :guard (symbol-listp args)))
  (mlambda-fn args form))

; Events that hold other events, and those that change what earlier ones made.
(defstub choose (x) t)
(defn first-of (x) (and (consp x) (car x)))
(defn rest-of (x) (and (consp x) (cdr x)))
(defattach choose first-of)
(table sizes 'few 1)

(progn
  (table sizes 'few 2)
  (encapsulate (((pick *) => *))
    (local (defun pick (x) x))
    (make-event `(defconst *more* ',(rest-of '(1 2 3)))))
  (defattach choose rest-of))
(list (choose '(1 2)) (table-alist 'sizes (w state)))

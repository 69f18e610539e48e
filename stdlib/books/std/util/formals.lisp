; Extended formals: (NAME [GUARD] [DOCUMENTATION] [:OPTION VALUE]...), as define and defaggregate take them.
(in-package "STD")
(include-book "da-base")
(program)

(def-primitive-aggregate formal (name guard doc opts))

; A guard is a term, or the name of a predicate to apply to the formal.
(defun parse-formal (ctx formal legal-kwds world)
  (declare (ignore world))
  (b* (((cons name items) (if (consp formal) formal (list formal)))
       ((unless (and (symbolp name) (true-listp items)))
        (er hard? ctx "~x0 is not a formal." formal))
       ((mv options items) (extract-keywords ctx legal-kwds items nil))
       (guards (xdoc::drop-strings items))
       (guard (if guards (car guards) t))
       ((when (or (cdr guards) (if (consp guard) (eq (car guard) 'quote) (not (symbolp guard)))))
        (er hard? ctx "~x0 may be followed by one predicate or term, unlike ~x1." name formal)))
    (make-formal :name name
                 :guard (if (or (consp guard) (booleanp guard)) guard (list guard name))
                 :doc (or (car (set-difference-equal items guards)) "")
                 :opts options)))

(defun parse-formals (ctx formals legal-kwds world)
  (cond ((null formals) nil)
        ((atom formals) (er hard? ctx "The formals end in ~x0, so they are not a list." formals))
        (t (cons (parse-formal ctx (car formals) legal-kwds world)
                 (parse-formals ctx (cdr formals) legal-kwds world)))))

(defun formallist->names (formals)
  (and (consp formals) (cons (formal->name (car formals)) (formallist->names (cdr formals)))))

(defun formallist->guards (formals)
  (and (consp formals) (cons (formal->guard (car formals)) (formallist->guards (cdr formals)))))

(defun formallist-options (key formals)
  (and (consp formals)
       (cons (getarg key nil (formal->opts (car formals))) (formallist-options key (cdr formals)))))

(defun has-macro-args (formals)
  (intersectp-eq '(&optional &key) formals))

; After &optional or &key, a formal with a default is (FORMAL 'DEFAULT).
(defun has-default-p (formal)
  (and (tuplep 2 formal) (consp (cadr formal)) (eq (caadr formal) 'quote)))

; Gives the formals of the function, and those of the macro that stands for it.
(defun split-macro-formals (formals optionalp)
  (b* (((when (atom formals)) (mv formals nil))
       (formal (car formals))
       (markerp (member-eq formal '(&optional &key)))
       ((mv plain macro) (split-macro-formals (cdr formals) (or optionalp markerp)))
       ((when markerp) (mv plain (cons formal macro)))
       (defaultp (and optionalp (has-default-p formal)))
       (inner (if defaultp (car formal) formal))
       (name (if (consp inner) (car inner) inner)))
    (mv (cons inner plain) (cons (if defaultp (list name (cadr formal)) name) macro))))

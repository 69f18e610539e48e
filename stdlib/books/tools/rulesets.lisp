; Named sets of rules that can grow, and theory expressions that take them.
(in-package "ACL2")
(include-book "../xdoc/top")
(program)

(defun get-ruleset (name world)
  (cdr (assoc-eq name (table-alist 'ruleset-table world))))

(defun is-ruleset (name world)
  (and (symbolp name) (consp (assoc-eq name (table-alist 'ruleset-table world)))))

(defmacro ruleset (name)
  `(get-ruleset ,name world))

(defun expand-ruleset (names world)
  (if (atom names)
      nil
    (let ((name (if (and (consp (car names)) (eq (caar names) :ruleset)) (cadar names) (car names))))
      (append (if (is-ruleset name world) (expand-ruleset (get-ruleset name world) world) (list name))
              (expand-ruleset (cdr names) world)))))

; A set's members are kept if they are written out. Computing them would need ACL2's theories.
(defun ruleset-members (form)
  (and (consp form) (eq (car form) 'quote) form))

(defmacro def-ruleset (name form)
  `(table ruleset-table ',name ,(ruleset-members form)))

(defmacro add-to-ruleset (name form)
  `(table ruleset-table ',name (union-equal ,(ruleset-members form) (get-ruleset ',name world))))

(defmacro def-ruleset! (name form) `(add-to-ruleset ,name ,form))
(defmacro add-to-ruleset! (name form) `(add-to-ruleset ,name ,form))
(defmacro set-ruleset! (name form) `(def-ruleset ,name ,form))

(defmacro ruleset-theory (name)
  `(expand-ruleset (ruleset ,name) world))

(defmacro enable* (&rest names) `(enable ,@names))
(defmacro disable* (&rest names) `(disable ,@names))
(defmacro e/d* (&rest lists) `(e/d ,@lists))
(defmacro e/d** (&rest lists) `(e/d ,@lists))

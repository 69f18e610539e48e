; Structures with named fields: their layouts, and the make-, change- and b* forms that go with them.
(in-package "STD")
(include-book "support")
(include-book "cons")
(include-book "../../tools/rulesets")

(defund-inline tag (x)
  (declare (xargs :guard t))
  (and (consp x) (car x)))

(program)

(defun da-x (name) (derived-name name "X"))
(defun da-constructor-name (name) name)
(defun da-recognizer-name (name pred) (or pred (derived-name name name "-P")))
(defun da-accessor-name (name field) (derived-name name name "->" field))
(defun da-maker-name (name) (derived-name name "MAKE-" name))
(defun da-changer-name (name) (derived-name name "CHANGE-" name))

(defun da-accessor-names (name fields)
  (and (consp fields)
       (cons (da-accessor-name name (car fields)) (da-accessor-names name (cdr fields)))))

(defmacro da-nth (n x)
  (if (zp n) `(car ,x) `(da-nth ,(- n 1) (cdr ,x))))

; Layouts. A shape is a tree of (:field NAME), (:constant VALUE), (:cons A B) and (:sparse A B), a prod-cons.

(defun list-shape (fields namedp)
  (if (endp fields)
      '(:constant nil)
    (let ((field `(:field ,(car fields))))
      `(:cons ,(if namedp `(:cons (:constant ,(car fields)) ,field) field)
              ,(list-shape (cdr fields) namedp)))))

(defun tree-shape (fields node)
  (cond ((endp fields) '(:constant nil))
        ((endp (cdr fields)) `(:field ,(car fields)))
        (t (let ((half (floor (len fields) 2)))
             (list node (tree-shape (take half fields) node) (tree-shape (nthcdr half fields) node))))))

(defun tagged-shape (tag shape)
  (if tag `(:cons (:constant ,tag) ,shape) shape))

(defun shape-builder (shape)
  (case (car shape)
    (:field (cadr shape))
    (:constant (kwote (cadr shape)))
    (otherwise (list (if (eq (car shape) :cons) 'cons 'prod-cons)
                     (shape-builder (cadr shape))
                     (shape-builder (caddr shape))))))

; The tests that FORM has the shape.
(defun shape-tests (shape form)
  (case (car shape)
    (:field nil)
    (:constant `((eq ,form ',(cadr shape))))
    (otherwise `((,(if (eq (car shape) :cons) 'consp 'prod-consp) ,form)
                 ,@(shape-tests (cadr shape) `(car ,form))
                 ,@(shape-tests (caddr shape) `(cdr ,form))))))

; A let binding for each field of FORM.
(defun shape-readers (shape form)
  (case (car shape)
    (:field `((,(cadr shape) ,form)))
    (:constant nil)
    (otherwise (append (shape-readers (cadr shape) `(car ,form))
                       (shape-readers (caddr shape) `(cdr ,form))))))

(defun alist-readers (fields form)
  (and (consp fields)
       (cons `(,(car fields) (cdr (assoc ',(car fields) ,form))) (alist-readers (cdr fields) form))))

; make-NAME and change-NAME

(defun field-options (macro keys args)
  (b* (((mv options others) (extract-keywords macro keys args nil)))
    (if others
        (er hard? macro "~x0 is not a keyword that names a field." (car others))
      options)))

(defun field-values (defaults options)
  (and (consp defaults)
       (cons (getarg (caar defaults) (cdar defaults) options) (field-values (cdr defaults) options))))

(defun make-aggregate (constructor args defaults macro)
  (cons constructor (field-values defaults (field-options macro (strip-cars defaults) args))))

(defun calls-on (functions args)
  (and (consp functions) (cons (cons (car functions) args) (calls-on (cdr functions) args))))

; The macro's own name serves as the variable that holds the old structure.
(defun change-aggregate (constructor old args keys accessors macro)
  `(let ((,macro ,old))
     (declare (ignorable ,macro))
     ,(make-aggregate constructor args (pairlis$ keys (calls-on accessors (list macro))) macro)))

(defun maker-macro (macro constructor fields defaults)
  `(defmacro ,macro (&rest args)
     (make-aggregate ',constructor args ',(pairlis$ (names-as-keywords fields) defaults) ',macro)))

(defun changer-macro (constructor fields accessors)
  (let ((macro (da-changer-name constructor)))
    `(defmacro ,macro (old &rest args)
       (change-aggregate ',constructor old args ',(names-as-keywords fields) ',accessors ',macro))))

(defun da-make-maker (name fields defaults)
  (maker-macro (da-maker-name name) name fields defaults))

(defun da-make-changer (name fields remaker)
  (declare (ignore remaker))
  (changer-macro name fields (da-accessor-names name fields)))

; The binder ((NAME x) form), which binds each x.FIELD that the rest of the b* mentions.

(defun dotted-names (var accessors)
  (and (consp accessors)
       (acons (concatenate 'string (symbol-name var) "." (symbol-name (caar accessors)))
              (cdar accessors)
              (dotted-names var (cdr accessors)))))

; Adds (SYMBOL . VALUE) to FOUND for each symbol of TREE whose name NAMES pairs with a value.
(defun symbols-named (names tree found)
  (cond ((consp tree) (symbols-named names (cdr tree) (symbols-named names (car tree) found)))
        ((or (not (symbolp tree)) (keywordp tree)) found)
        (t (let ((entry (assoc-equal (symbol-name tree) names)))
             (if (and entry (not (assoc-eq tree found))) (acons tree (cdr entry) found) found)))))

(defun da-patbind-fn (name accessors args forms rest)
  (b* (((mv options args) (extract-keywords name '(:quietp :extra-args) args nil))
       (forms (or forms args))
       ((unless (and (tuplep 1 args) (tuplep 1 forms) (symbolp (car args)) (not (booleanp (car args)))))
        (er hard? name "This binder is written ((~x0 VARIABLE) FORM), unlike ~x1." name (cons (cons name args) forms)))
       (var (car args))
       (used (symbols-named (dotted-names var accessors) rest nil))
       (reads (calls-on (strip-cdrs used) (cons var (getarg :extra-args nil options))))
       (body `(let ,(pairlis$ (strip-cars used) (pairlis$ reads nil))
                (declare (ignorable ,@(strip-cars used)))
                ,rest)))
    (if (eq var (car forms))
        body
      `(let ((,var ,(car forms))) (declare (ignorable ,var)) ,body))))

(defun da-make-binder-gen (name accessors)
  `(defmacro ,(acl2::macro-name-for-patbind name) (args forms rest)
     (da-patbind-fn ',name ',accessors args forms rest)))

(defun da-make-binder (name fields)
  (da-make-binder-gen name (pairlis$ fields (da-accessor-names name fields))))

; :extra-binder-names lists FIELD, for the function NAME->FIELD, or (FIELD . FUNCTION).
(defun extra-accessors (name specs)
  (and (consp specs)
       (cons (if (consp (car specs)) (car specs) (cons (car specs) (da-accessor-name name (car specs))))
             (extra-accessors name (cdr specs)))))

; Structures whose fields are stored as they are given

(defun accessor-events (name pred fields readers logicp)
  (and (consp readers)
       (b* (((list field reader) (car readers))
            (accessor (da-accessor-name name field))
            (x (da-x name)))
         `((defun-inline ,accessor (,x) (declare (xargs :guard (,pred ,x))) ,reader)
           ,@(and logicp
                  `((defthm ,(derived-name name accessor "-OF-" name) (equal (,accessor (,name ,@fields)) ,field))))
           ,@(accessor-events name pred fields (cdr readers) logicp)))))

(defun aggregate-events (name pred tag layout fields defaults guard logicp extra-binder-names)
  (b* ((x (da-x name))
       (shape (tagged-shape tag (case layout
                                  ((:alist :list) (list-shape fields t))
                                  (:tree (tree-shape fields :sparse))
                                  (:fulltree (tree-shape fields :cons))
                                  (otherwise (er hard? name "~x0 is not a layout." layout)))))
       (body (if tag `(cdr ,x) x))
       (readers (if (eq layout :alist) (alist-readers fields body) (shape-readers shape x)))
       (tests (if (eq layout :alist)
                  `(,@(shape-tests (tagged-shape tag '(:field body)) x) (alistp ,body) (consp ,body))
                (shape-tests shape x))))
    `((defun ,pred (,x)
        (declare (xargs :guard t))
        (and ,@tests (let ,readers (declare (ignorable ,@fields)) ,guard)))
      (defun ,name ,fields
        (declare (xargs :guard ,guard))
        ,(shape-builder shape))
      ,@(accessor-events name pred fields readers logicp)
      ,(da-make-binder-gen name (append (pairlis$ fields (da-accessor-names name fields))
                                        (extra-accessors name extra-binder-names)))
      ,(da-make-changer name fields nil)
      ,(da-make-maker name fields defaults))))

(defmacro def-primitive-aggregate (name fields &key tag)
  (cons 'progn (aggregate-events name (da-recognizer-name name nil) tag :alist fields nil t nil nil)))

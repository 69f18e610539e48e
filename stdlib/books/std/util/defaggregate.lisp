; defaggregate: a structure with named fields and requirements on them.
(in-package "STD")
(include-book "define")
(include-book "../basic/defs")
(include-book "../lists/list-defuns")
(program)

(defun field-requirement-theorems (name pred fields requirements)
  (b* (((when (endp requirements)) nil)
       ((list* theorem requirement options) (car requirements))
       (x (da-x name))
       (reads (calls-on (da-accessor-names name fields) (list x))))
    (cons `(defthm ,theorem
             (implies (,pred ,x)
                      (let ,(pairlis$ fields (pairlis$ reads nil)) (declare (ignorable ,@fields)) ,requirement))
             ,@options)
          (field-requirement-theorems name pred fields (cdr requirements)))))

; Each requirement is (THEOREM-NAME TERM . OPTIONS), as under :require.
(defun field-requirements (name formals)
  (b* (((when (endp formals)) nil)
       ((formal field) (car formals))
       (others (field-requirements name (cdr formals))))
    (if (eq field.guard t)
        others
      (cons `(,(derived-name name "RETURN-TYPE-OF-" (da-accessor-name name field.name))
              ,field.guard
              ,@(select-options '(:rule-classes) field.opts))
            others))))

(defun defaggregate-fn (name args world)
  (b* (((mv main events) (split-/// name args))
       ((mv options specs)
        (extract-keywords name (append '(:already-definedp :debugp :extra-binder-names :extra-field-keywords :hons :layout
                                         :mode :pred :require :rest :suppress-xdoc :tag)
                                       *documentation-options*)
                          main nil))
       ((unless (and (tuplep 1 specs) (consp (car specs))))
        (er hard? name "DEFAGGREGATE takes one list of fields, not ~x0." specs))
       ((getargs tag pred require rest extra-field-keywords extra-binder-names already-definedp
                 (layout :alist) (mode (default-defun-mode world)))
        options)
       ((unless (or (null tag) (keywordp tag))) (er hard? name "The tag ~x0 is not a keyword." tag))
       (formals (parse-formals name (car specs) (list* :default :rule-classes extra-field-keywords) world))
       (fields (formallist->names formals))
       (defaults (formallist-options :default formals))
       (pred (da-recognizer-name name pred))
       (requirements (append (field-requirements name formals) require))
       (guard (conjunction (strip-cadrs requirements)))
       (logicp (eq mode :logic))
       (core (aggregate-events name pred tag layout fields defaults guard logicp extra-binder-names))
       (honsed (derived-name name "HONSED-" name)))
    `(defsection ,name
       ,(if logicp '(logic) '(program))
       ,@(if already-definedp (cdr core) core)
       (defun ,honsed ,fields (declare (xargs :guard ,guard)) (,name ,@fields))
       ,(maker-macro (derived-name name "MAKE-" honsed) honsed fields defaults)
       ,@(and logicp
              `((defthm ,(derived-name name pred "-OF-" name) (implies ,guard (,pred (,name ,@fields))))
                ,@(field-requirement-theorems name pred fields requirements)
                (in-theory (disable ,pred ,name ,@(da-accessor-names name fields)))))
       ,@rest
       ,@events)))

(defmacro defaggregate (name &rest args)
  `(make-event (defaggregate-fn ',name ',args (w state))))

(acl2::include-system-books-if-present "xdoc/str")

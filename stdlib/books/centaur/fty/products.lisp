; defprod, deftagsum and defoption, each as the sum that it abbreviates.
(in-package "FTY")
(include-book "sums")
(program)

(defun field-shape (tag layout fields)
  (std::tagged-shape tag (case layout
                           (:alist (std::list-shape fields t))
                           (:list (std::list-shape fields nil))
                           (:tree (std::tree-shape fields :sparse))
                           (:fulltree (std::tree-shape fields :cons))
                           (otherwise (er hard? 'deftypes "~x0 is not a layout." layout)))))

; A field's type is written as a guard is: TYPE, or (TYPE FIELD).
(defun formal-type (formal)
  (b* (((std::formal formal)))
    (cond ((eq formal.guard t) nil)
          ((and (std::tuplep 2 formal.guard) (eq (cadr formal.guard) formal.name)) (car formal.guard))
          (t (er hard? 'deftypes "The field ~x0 needs a type, not the term ~x1." formal.name formal.guard)))))

(defun field-specs (formals readers)
  (and (consp formals)
       (cons `(,(caar readers) :acc-body ,(cadar readers) :type ,(formal-type (car formals))
               ,@(std::select-options '(:default :reqfix) (std::formal->opts (car formals))))
             (field-specs (cdr formals) (cdr readers)))))

(defun parse-fields (name field-lists)
  (if (std::tuplep 1 field-lists)
      (std::parse-formals name (car field-lists) '(:default :reqfix :rule-classes) nil)
    (er hard? name "Expected one list of fields, not ~x0." field-lists)))

(defun product-spec (kind tag layout formals xvar options)
  (let ((shape (field-shape tag layout (std::formallist->names formals))))
    `(,kind :shape ,(std::conjunction (std::shape-tests shape xvar))
            :fields ,(field-specs formals (std::shape-readers shape xvar))
            :ctor-body ,(std::shape-builder shape)
            ,@(std::select-options '(:cond :count-incr :extra-binder-names :no-ctor-macros :require :type-name)
                                   options))))

(defun defprod-parts (heading headings world)
  (b* (((heading it) heading)
       ((std::getargs tag (layout :alist)) it.options))
    (sum-parts heading
               (list (product-spec (or tag (std::name-as-keyword it.name)) tag layout
                                   (parse-fields it.name it.arguments) it.xvar (acons :type-name it.name it.options)))
               '((:kind) (:case))
               headings world)))

(defun any-field-among (formals headings)
  (and (consp formals)
       (or (find-heading (formal-type (car formals)) headings) (any-field-among (cdr formals) headings))))

; An atom is fixed to the BASE kind, by default the first that does not recur. Other junk goes to the last kind.
(defun tagged-product-specs (specs heading base headings)
  (b* (((when (endp specs)) nil)
       ((heading sum) heading)
       ((cons kind args) (car specs))
       ((mv options field-lists)
        (extract-keywords sum.name (append '(:base-name :count-incr :extra-binder-names :hons :inline :layout
                                             :no-ctor-macros :require)
                                           std::*documentation-options*)
                          args nil))
       (formals (parse-fields sum.name field-lists))
       (base (or base (and (not (any-field-among formals headings)) kind)))
       ((unless (or base (cdr specs)))
        (er hard? sum.name "Every product recurs. Name the base case with :BASE-CASE-OVERRIDE."))
       (condition (cond ((endp (cdr specs)) t)
                        ((eq kind base) `(or (atom ,sum.xvar) (eq (car ,sum.xvar) ,kind)))
                        (t `(eq (car ,sum.xvar) ,kind)))))
    (cons (product-spec kind kind (getarg :layout (getarg :layout :list sum.options) options) formals sum.xvar
                        `((:cond . ,condition) (:type-name . ,(getarg :base-name nil options)) ,@options))
          (tagged-product-specs (cdr specs) heading base headings))))

(defun deftagsum-parts (heading headings world)
  (b* (((heading it) heading))
    (sum-parts heading
               (tagged-product-specs it.arguments heading (getarg :base-case-override nil it.options) headings)
               `((:shape . (consp ,it.xvar)) (:kind-body . (car ,it.xvar)))
               headings world)))

(defun defoption-parts (heading headings world)
  (b* (((heading it) heading)
       ((unless (std::tuplep 1 it.arguments)) (er hard? it.name "An option has one base type, not ~x0." it.arguments)))
    (sum-parts heading
               `((:none :cond (not ,it.xvar) :ctor-body nil)
                 (:some :fields ((val :type ,(car it.arguments) :acc-body ,it.xvar)) :ctor-body val))
               '((:kind))
               headings world)))

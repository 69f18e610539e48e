; Sums of products, each product with its own condition, shape, fields and constructor: defflexsum.
(in-package "FTY")
(include-book "type-parts")
(include-book "fty-sum-casemacro")
(include-book "../../std/lists/flatten")
(program)

(def-primitive-aggregate sum-field (name functions reader accessor default reqfix))

; GUARD says that a value of the sum is this product.
(def-primitive-aggregate sum-product (kind condition guard type-name constructor fields options))

(defun parse-sum-fields (specs type-name headings world)
  (b* (((when (endp specs)) nil)
       ((cons name args) (car specs))
       ((std::extract-keyword-args :ctx type-name :allowed-keys '(:doc :rule-classes)
                                   type acc-body acc-name default (reqfix name))
        args))
    (cons (make-sum-field :name name
                          :functions (type-functions type headings world)
                          :reader acc-body
                          :accessor (or acc-name (std::da-accessor-name type-name name))
                          :default default
                          :reqfix reqfix)
          (parse-sum-fields (cdr specs) type-name headings world))))

(defconst *product-options*
  (append '(:cond :count-incr :ctor-body :ctor-macro :ctor-name :extra-binder-names :fields :inline :no-ctor-macros
            :remake-body :remake-name :require :shape :type-name)
          std::*documentation-options*))

(defun parse-products (specs heading kind-function earlier headings world)
  (b* (((when (endp specs)) nil)
       ((heading sum) heading)
       ((cons kind args) (car specs))
       ((mv options others) (extract-keywords sum.name *product-options* args nil))
       ((unless (and (keywordp kind) (null others) (assoc-eq :ctor-body options)))
        (er hard? sum.name "A product is a keyword and options, :CTOR-BODY among them, unlike ~x0." (car specs)))
       (condition (getarg :cond t options))
       (type-name (or (getarg :type-name nil options) (std::derived-name sum.name sum.name "-" kind))))
    (cons (make-sum-product :kind kind
                            :condition condition
                            :guard (if kind-function
                                       `(equal (,kind-function ,sum.xvar) ,kind)
                                     (std::conjunction (append earlier (list condition))))
                            :type-name type-name
                            :constructor (or (getarg :ctor-name nil options) type-name)
                            :fields (parse-sum-fields (getarg :fields nil options) type-name headings world)
                            :options options)
          (parse-products (cdr specs) heading kind-function (append earlier `((not ,condition))) headings world))))

; Each of these gives the list of FORM's values, with FIELD or PRODUCT bound to each member of the first formal.
(defmacro def-field-map (name formals form)
  `(defun ,name (fields ,@formals)
     (and (consp fields)
          (cons (b* (((sum-field field) (car fields))) ,form) (,name (cdr fields) ,@formals)))))

(defmacro def-product-map (name formals form)
  `(defun ,name (products ,@formals)
     (and (consp products)
          (cons (b* (((sum-product product) (car products))) ,form) (,name (cdr products) ,@formals)))))

(def-field-map field-names () field.name)
(def-field-map field-accessors () field.accessor)
(def-field-map field-defaults () field.default)
(def-field-map field-tests () (type-test field.functions field.name))
(def-field-map field-reads () (list field.name field.reader))
(def-field-map field-fixed-reads () (list field.name (type-fixed field.functions field.reader)))
(def-field-map field-fixes () (list field.name (type-fixed field.functions field.name)))
(def-field-map field-reqfixes () (list field.name field.reqfix))
(def-field-map field-counts (xvar) (type-counts field.functions (list field.accessor xvar)))

(defun with-fields (bindings form)
  (if bindings `(let ,bindings (declare (ignorable ,@(strip-cars bindings))) ,form) form))

; Builds the product from BINDINGS of its fields, which are first made to meet its requirement.
(defun product-builder (product bindings)
  (b* (((sum-product product))
       (body (getarg :ctor-body nil product.options)))
    (with-fields bindings
                 (if (assoc-eq :require product.options) (with-fields (field-reqfixes product.fields) body) body))))

(defun product-requirement (product)
  (std::conjunction (append (field-tests (sum-product->fields product))
                            (list (getarg :require t (sum-product->options product))))))

(def-field-map accessor-events (product heading)
  (b* (((heading sum) heading)
       ((sum-product product)))
    `(defun-inline ,field.accessor (,sum.xvar)
       (declare (xargs :guard ,(std::conjunction `((,sum.pred ,sum.xvar) ,product.guard))))
       (mbe :logic (let ((,sum.xvar (and ,product.guard ,sum.xvar)))
                     (declare (ignorable ,sum.xvar))
                     ,(if (eq field.reqfix field.name)
                          (type-fixed field.functions field.reader)
                        (with-fields (field-fixed-reads product.fields) field.reqfix)))
            :exec ,field.reader))))

(def-product-map product-events (heading)
  (b* ((names (field-names product.fields))
       (accessors (field-accessors product.fields))
       ((std::getargs ctor-body ctor-macro no-ctor-macros extra-binder-names) product.options))
    `(progn
       ,@(accessor-events product.fields (car products) heading)
       (defun ,product.constructor ,names
         (declare (xargs :guard ,(product-requirement (car products))))
         (mbe :logic ,(product-builder (car products) (field-fixes product.fields)) :exec ,ctor-body))
       ,(std::da-make-binder-gen product.constructor
                                 (append (pairlis$ names accessors)
                                         (std::extra-accessors product.type-name extra-binder-names)))
       ,@(and (not no-ctor-macros)
              (list (std::maker-macro (or ctor-macro (std::da-maker-name product.constructor))
                                      product.constructor names (field-defaults product.fields))
                    (std::changer-macro product.constructor names accessors))))))

(def-product-map product-kinds () product.kind)
(def-product-map product-conditions () product.condition)
(def-product-map product-kind-cases () (list product.kind product.constructor))
(def-product-map product-condition-cases () (list product.kind product.condition product.constructor))
(def-product-map product-fixes () (product-builder (car products) (field-fixed-reads product.fields)))

(def-product-map product-tests ()
  (std::conjunction (list (getarg :shape t product.options)
                          (with-fields (field-reads product.fields) (product-requirement (car products))))))

(def-product-map product-counts (xvar)
  (let ((counts (acl2::flatten (field-counts product.fields xvar))))
    `(+ ,(+ (if counts (+ 1 (len product.fields)) 1) (if (getarg :count-incr nil product.options) 1 0)) ,@counts)))

; The form that goes with the first true condition; the last form needs none.
(defun choose-form (conditions forms)
  (if (cdr forms)
      `(if ,(car conditions) ,(car forms) ,(choose-form (cdr conditions) (cdr forms)))
    (car forms)))

(defun case-macro-events (macro kind-function xvar products)
  (cond ((null macro) nil)
        (kind-function
         `((defmacro ,macro (subject &rest args)
             (kind-casemacro-fn subject args '(,macro ,kind-function ,@(product-kind-cases products))))
           (defmacro ,(std::derived-name kind-function kind-function "-EQ") (kind keyword)
             (declare (xargs :guard (member-eq keyword ',(product-kinds products))))
             (list 'eq kind keyword))))
        (t `((defmacro ,macro (subject &rest args)
               (cond-casemacro-fn subject args '(,macro ,xvar ,@(product-condition-cases products))))))))

; DEFAULTS holds the options that the user's form implies, under those that it gives.
(defun sum-parts (heading specs defaults headings world)
  (b* (((heading sum) heading)
       ((std::getargs (kind (std::derived-name sum.name sum.name "-KIND"))
                      (case (std::derived-name sum.name sum.name "-CASE"))
                      (shape t)
                      kind-body)
        (append sum.options defaults))
       (products (or (parse-products specs heading kind nil headings world)
                     (er hard? sum.name "A sum needs at least one product.")))
       (conditions (product-conditions products))
       (kind-form (choose-form conditions (product-kinds products))))
    (make-parts :heading heading
                :pred-body (std::conjunction
                            (list shape (choose-form (append conditions '(t))
                                                     (append (product-tests products)
                                                             (and (not (eq (car (last conditions)) t)) '(nil))))))
                :fix-body (choose-form conditions (product-fixes products))
                :count-body (choose-form conditions (product-counts products sum.xvar))
                :before-fix (and kind
                                 `((defun-inline ,kind (,sum.xvar)
                                     (declare (xargs :guard (,sum.pred ,sum.xvar)) (ignorable ,sum.xvar))
                                     ,(if kind-body `(mbe :logic ,kind-form :exec ,kind-body) kind-form))))
                :after-fix (append (product-events products heading) (case-macro-events case kind sum.xvar products)))))

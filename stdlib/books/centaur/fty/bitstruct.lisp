; defbitstruct: a structure packed into the bits of an integer, its first field lowest.
(in-package "FTY")
(include-book "basetypes")
(include-book "fixequiv")
(include-book "../bitops/part-install")

(defun int-equiv-under-mask (x y mask)
  (declare (xargs :guard (and (integerp x) (integerp y) (integerp mask))))
  (eql (logand mask (logxor x y)) 0))

(program)

; FULLP says that every pattern of WIDTH bits is a value of the type.
(def-primitive-aggregate bit-type (name pred fix width signedp fullp fields))
(def-primitive-aggregate bit-field (name type low accessor updater default subfields))

(table bitstruct-table 'bit (make-bit-type :name 'bit :pred 'bitp :fix 'acl2::bfix :width 1 :fullp t))
(table bitstruct-table 'boolean (make-bit-type :name 'boolean :pred 'booleanp :fix 'acl2::bool-fix :width 1 :fullp t))

(defun find-bit-type (name table)
  (cond ((endp table) (er hard? 'defbitstruct "~x0 is not a type with a known width." name))
        ((or (eq name (caar table)) (eq name (bit-type->pred (cdar table)))) (cdar table))
        (t (find-bit-type name (cdr table)))))

(defun name-bit-field (structure name type low options)
  (b* (((std::getargs (accessor (std::da-accessor-name structure name))
                      (updater (std::derived-name structure "!" structure "->" name))
                      default subfields)
        options))
    (make-bit-field :name name :type type :low low :accessor accessor :updater updater :subfields subfields
                    :default (or default (if (eq (bit-type->pred type) 'booleanp) nil 0)))))

(defun parse-bit-fields (structure specs low table)
  (b* (((when (atom specs)) nil)
       ((list* name type-name args) (car specs))
       ((mv options &) (extract-keywords structure '(:accessor :default :rule-classes :subfields :updater) args nil))
       (type (find-bit-type type-name table)))
    (cons (name-bit-field structure name type low options)
          (parse-bit-fields structure (cdr specs) (+ low (bit-type->width type)) table))))

; NAMES gives each of a nested structure's FIELDS a name in the outer one: nil, NAME or (NAME . NAMES).
(defun nested-bit-fields (structure names fields base)
  (b* (((when (or (endp names) (endp fields))) nil)
       ((cons name inner-names) (if (consp (car names)) (car names) (list (car names))))
       ((bit-field field) (car fields)))
    (append (and name (list (name-bit-field structure name field.type (+ base field.low) nil)))
            (nested-bit-fields structure inner-names (bit-type->fields field.type) (+ base field.low))
            (nested-bit-fields structure (cdr names) (cdr fields) base))))

; Appends the lists that FORM gives, with FIELD and its TYPE bound to each of FIELDS.
(defmacro def-bit-field-collector (name formals form)
  `(defun ,name (fields ,@formals)
     (and (consp fields)
          (append (b* (((bit-field field) (car fields)) ((bit-type type) (bit-field->type field))) ,form)
                  (,name (cdr fields) ,@formals)))))

(defun read-bits (field form)
  (b* (((bit-field field))
       ((bit-type type) field.type)
       (bits `(acl2::loghead ,type.width (acl2::logtail ,field.low ,form))))
    (cond ((eq type.pred 'booleanp) `(eql ,bits 1))
          (type.signedp `(acl2::logext ,type.width ,bits))
          (t bits))))

(defun as-bits (type form)
  (if (eq (bit-type->pred type) 'booleanp) `(if ,form 1 0) `(,(bit-type->fix type) ,form)))

(defun fit-bits (type form)
  (list (if (bit-type->signedp type) 'acl2::logext 'acl2::loghead) (bit-type->width type) form))

(defun join-bits (widths-and-forms)
  (if widths-and-forms `(acl2::logapp ,@(car widths-and-forms) ,(join-bits (cdr widths-and-forms))) 0))

(def-bit-field-collector bit-field-names () (list field.name))
(def-bit-field-collector bit-field-accessors () (list field.accessor))
(def-bit-field-collector bit-field-defaults () (list field.default))
(def-bit-field-collector bit-field-formals () `((,field.name ,type.pred)))
(def-bit-field-collector bit-field-arguments () `((,type.width ,(as-bits field.type field.name))))
(def-bit-field-collector bit-field-fixes (x) `((,type.width ,(as-bits field.type (read-bits (car fields) x)))))
(def-bit-field-collector bit-field-tests (x) (and (not type.fullp) `((,type.pred ,(read-bits (car fields) x)))))
(def-bit-field-collector bit-field-entries (x) `((cons ',field.name (,field.accessor ,x))))
(def-bit-field-collector bit-subfields (structure) (nested-bit-fields structure field.subfields type.fields field.low))

(def-bit-field-collector bit-field-events (structure x inline)
  (b* (((bit-type whole) structure))
    `((define ,field.accessor ((,x ,whole.pred)) ,@inline :no-function t :hooks nil
        ,(read-bits (car fields) `(,whole.fix ,x)))
      (define ,field.updater ((,field.name ,type.pred) (,x ,whole.pred)) ,@inline :no-function t :hooks nil
        ,(fit-bits structure `(bitops::part-install ,(as-bits field.type field.name) (,whole.fix ,x)
                                                    :low ,field.low :width ,type.width))))))

(defun bit-structure-events (structure equiv x options)
  (b* (((bit-type it) structure)
       (names (bit-field-names it.fields))
       (all-fields (append it.fields (bit-subfields it.fields it.name))))
    `((define ,it.name ,(bit-field-formals it.fields) :no-function t :hooks nil
        ,(fit-bits structure (join-bits (bit-field-arguments it.fields))))
      ,@(bit-field-events all-fields structure x (and (getarg :inline nil options) '(:inline t)))
      ,(std::da-make-maker it.name names (bit-field-defaults it.fields))
      ,(std::changer-macro it.name names (bit-field-accessors it.fields))
      ,(std::da-make-binder-gen it.name
                                (append (pairlis$ (bit-field-names all-fields) (bit-field-accessors all-fields))
                                        (std::extra-accessors it.name (getarg :extra-binder-names nil options))))
      (define ,(std::derived-name it.name equiv "-UNDER-MASK") ((,x ,it.pred) (other ,it.pred) (mask integerp))
        :hooks nil
        (int-equiv-under-mask (,it.fix ,x) (,it.fix other) mask))
      (define ,(std::derived-name it.name it.name "-DEBUG") ((,x ,it.pred)) :hooks nil
        (list ,@(bit-field-entries all-fields x))))))

(defun defbitstruct-fn (name args world)
  (b* (((mv main events) (std::split-/// name args))
       ((mv options specs)
        (extract-keywords name (append '(:equiv :extra-binder-names :fix :fullp :inline :msb-first :pred :signedp :xvar)
                                       std::*documentation-options*)
                          main nil))
       ((unless (and (std::tuplep 1 specs) (or (consp (car specs)) (natp (car specs)))))
        (er hard? name "Expected a width or one list of fields, not ~x0." specs))
       ((std::getargs (pred (std::derived-name name name "-P")) (fix (std::derived-name name name "-FIX"))
                      (equiv (std::derived-name name name "-EQUIV")) (xvar (std::da-x name))
                      (fullp t) signedp msb-first)
        options)
       (fields (parse-bit-fields name (if msb-first (acl2::rev (car specs)) (car specs)) 0
                                 (table-alist 'bitstruct-table world)))
       (top (car (last fields)))
       (width (if fields (+ (bit-field->low top) (bit-type->width (bit-field->type top))) (car specs)))
       (tests (bit-field-tests fields xvar))
       (type (make-bit-type :name name :pred pred :fix fix :width width :signedp signedp
                            :fullp (and fullp (not tests)) :fields fields)))
    `(defsection ,name
       (logic)
       (defun ,pred (,xvar)
         (declare (xargs :guard t))
         (and (,(if signedp 'signed-byte-p 'unsigned-byte-p) ,width ,xvar) ,@tests))
       (defun ,fix (,xvar)
         (declare (xargs :guard (,pred ,xvar)))
         (mbe :logic ,(fit-bits type (if tests (join-bits (bit-field-fixes fields xvar)) xvar)) :exec ,xvar))
       (deffixtype ,name :pred ,pred :fix ,fix :equiv ,equiv :define t)
       ,@(and fields (bit-structure-events type equiv xvar options))
       (table bitstruct-table ',name ',type)
       ,@events)))

(defmacro defbitstruct (name &rest args)
  `(make-event (defbitstruct-fn ',name ',args (w state))))

(defmacro fixtype-to-bitstruct (name &key width signedp fullp)
  (declare (xargs :guard (natp width)))
  `(table bitstruct-table ',name
          (b* (((fixtype type) (or (find-fixtype ',name (get-fixtypes-alist world))
                                   (er hard? 'fixtype-to-bitstruct "~x0 is not a fixtype." ',name))))
            (make-bit-type :name ',name :pred type.pred :fix type.fix :width ,width :signedp ,signedp :fullp ,fullp))))

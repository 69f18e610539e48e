; deftypes: product, sum, option, list and alist types, alone or mutually recursive.
; Each gets the functions and macros that it has in ACL2, but not ACL2's lemmas about them.
(in-package "FTY")
(include-book "collections")
(include-book "products")
(include-book "../../std/util/deflist-base")
(include-book "../../std/util/defrule")
(include-book "../../misc/total-order")
(program)

(defconst *type-options*
  (append '(:count :enable-rules :equiv :fix :inline :measure :measure-debug :no-count :post-events :post-fix-events
            :post-pred-events :pred :prepwork :xvar)
          std::*documentation-options*))

(defun options-of-kind (kind)
  (case kind
    (defflexsum '(:case :kind :kind-body :shape))
    (deftagsum '(:base-case-override :case :kind :layout))
    (defprod '(:extra-binder-names :hons :layout :no-ctor-macros :require :tag))
    (defoption '(:case))
    (deflist '(:cheap :elementp-of-nil :elt-type :non-emptyp :true-listp))
    ((defalist defmap)
     '(:already-definedp :key-type :keyp-of-nil :strategy :true-listp :unique-keys :val-type :valp-of-nil))
    (otherwise (er hard? 'deftypes "Types introduced by ~x0 are not supported." kind))))

(defun find-x (tree)
  (cond ((consp tree) (or (find-x (car tree)) (find-x (cdr tree))))
        (t (and (symbolp tree) (not (keywordp tree)) (equal (symbol-name tree) "X") tree))))

; SHARED holds the options of the enclosing deftypes.
(defun parse-heading (form shared countp)
  (b* (((list* kind name args) form)
       ((mv main events) (std::split-/// name args))
       ((mv options arguments) (extract-keywords name (append (options-of-kind kind) *type-options*) main nil))
       ((std::getargs (pred (std::derived-name name name "-P"))
                      (fix (std::derived-name name name "-FIX"))
                      (equiv (std::derived-name name name "-EQUIV"))
                      (count (and countp (std::derived-name name name "-COUNT")))
                      measure no-count)
        options))
    (make-heading :name name :pred pred :fix fix :equiv equiv
                  :count (and (not no-count) (not (getarg :no-count nil shared)) count)
                  :xvar (or (getarg :xvar (getarg :xvar nil shared) options)
                            (find-x (list measure (and (eq kind 'defflexsum) (list options arguments))))
                            (std::da-x name))
                  :options options :arguments arguments :events (xdoc::drop-strings events))))

(defun parse-headings (forms shared countp)
  (and (consp forms)
       (cons (parse-heading (car forms) shared countp) (parse-headings (cdr forms) shared countp))))

(defun all-parts (forms own-headings headings world)
  (and (consp forms)
       (let ((heading (car own-headings)))
         (cons (case (caar forms)
                 (defflexsum (sum-parts heading (heading->arguments heading) nil headings world))
                 (deftagsum (deftagsum-parts heading headings world))
                 (defprod (defprod-parts heading headings world))
                 (defoption (defoption-parts heading headings world))
                 (deflist (list-parts heading headings world))
                 (otherwise (alist-parts heading
                                         (or (eq (caar forms) 'defmap)
                                             (eq (getarg :strategy nil (heading->options heading)) :drop-keys))
                                         headings world)))
               (all-parts (cdr forms) (cdr own-headings) headings world)))))

; Appends the lists that FORM gives, with PARTS and its heading IT bound to each type.
(defmacro def-type-collector (name formals form)
  `(defun ,name (types ,@formals)
     (and (consp types)
          (append (b* (((parts parts) (car types)) ((heading it) (parts->heading parts))) ,form)
                  (,name (cdr types) ,@formals)))))

(defun definedp (name world)
  (or (function-symbolp name world) (getpropc name 'acl2::macro-body nil world)))

(defun type-measure (heading)
  (getarg :measure `(acl2-count ,(heading->xvar heading)) (heading->options heading)))

; A list type may adopt a recognizer or a fixing function that exists already.
(def-type-collector recognizer-defuns (world)
  (and (not (and (definedp it.pred world) (not it.arguments)))
       `((defun ,it.pred (,it.xvar)
           (declare (xargs :guard t :measure ,(type-measure it)) (ignorable ,it.xvar))
           ,parts.pred-body))))

(def-type-collector fixer-defuns (world)
  (and (not (and (definedp it.fix world) (not it.arguments)))
       `((defun ,(std::derived-name it.fix it.fix "$INLINE") (,it.xvar)
           (declare (xargs :guard (,it.pred ,it.xvar) :measure ,(type-measure it)))
           (mbe :logic ,parts.fix-body :exec ,it.xvar)))))

(def-type-collector fixer-macros (world)
  (and (not (and (definedp it.fix world) (not it.arguments)))
       (let ((function (std::derived-name it.fix it.fix "$INLINE")))
         `((defmacro ,it.fix (x) (list ',function x))
           (add-macro-alias ,it.fix ,function)))))

(def-type-collector count-defuns ()
  (and it.count
       `((defun ,it.count (,it.xvar)
           (declare (xargs :guard (,it.pred ,it.xvar)
                           :measure (let ((,it.xvar (,it.fix ,it.xvar))) ,(type-measure it)))
                    (ignorable ,it.xvar))
           ,parts.count-body))))

(def-type-collector fixtype-events ()
  `((deffixtype ,it.name :pred ,it.pred :fix ,it.fix :equiv ,it.equiv :define t)))

(def-type-collector option-events (key) (getarg key nil it.options))
(def-type-collector before-fix-events () parts.before-fix)
(def-type-collector after-fix-events () parts.after-fix)
(def-type-collector section-events () it.events)

; ACL2 refuses a measure for a function that does not recur.
(defun without-measure (definition)
  (b* (((list defun name formals (list* declare xargs others) body) definition))
    `(,defun ,name ,formals (,declare ,(take 3 xargs) ,@others) ,body)))

(defun clique-events (definitions recursivep)
  (cond ((endp definitions) nil)
        ((cdr definitions) `((mutual-recursion ,@definitions)))
        (recursivep definitions)
        (t (list (without-measure (car definitions))))))

(defun self-referent-p (form world)
  (b* ((headings (parse-headings (list form) nil nil))
       (parts (car (all-parts (list form) headings headings world))))
    (and (not (member-eq (car form) '(deflist defalist defmap)))
         (std::mentions-any (list (heading->pred (car headings))) (parts->pred-body parts)))))

(defun deftypes-fn (name args world)
  (b* (((mv main events) (std::split-/// name args))
       ((mv options forms) (extract-keywords name *type-options* main nil))
       ((unless (and forms (alistp forms))) (er hard? name "Expected the definitions of types, not ~x0." forms))
       (countp (or (cdr forms) (self-referent-p (car forms) world)))
       (recursivep (or countp (member-eq (caar forms) '(deflist defalist defmap))))
       (headings (parse-headings forms options countp))
       (types (all-parts forms headings headings world)))
    `(progn (encapsulate ()
              (logic)
              ,@(getarg :prepwork nil options)
              ,@(option-events types :prepwork)
              ,@(clique-events (recognizer-defuns types world) recursivep)
              ,@(option-events types :post-pred-events)
              ,@(getarg :post-pred-events nil options)
              ,@(before-fix-events types)
              ,@(fixer-macros types world)
              ,@(clique-events (fixer-defuns types world) recursivep)
              ,@(fixtype-events types)
              ,@(option-events types :post-fix-events)
              ,@(getarg :post-fix-events nil options)
              ,@(after-fix-events types)
              ,@(clique-events (count-defuns types) recursivep)
              ,@(option-events types :post-events)
              ,@(getarg :post-events nil options)
              ,@(section-events types)
              ,@(xdoc::drop-strings events))
            (value-triple ',name))))

(defmacro deftypes (name &rest args)
  `(make-event (deftypes-fn ',name ',args (w state))))

(defmacro define-single-type-forms (&rest kinds)
  (if kinds
      `(progn (defmacro ,(car kinds) (name &rest args)
                (list 'deftypes name (list* ',(car kinds) name args)))
              (define-single-type-forms ,@(cdr kinds)))
    '(value-triple :invisible)))

; The last three are defined so that they are refused by name.
(define-single-type-forms defalist defflexsum deflist defmap defoption defprod deftagsum defomap defset deftranssum)

(acl2::include-system-books-if-present "xdoc/str" "std/osets/top")

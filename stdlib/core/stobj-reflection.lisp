; What macros that build on DEFSTOBJ ask of it, in the shapes that ACL2 gives.

(defconst *defstobj-keywords*
  '(:renaming :inline :congruent-to :non-memoizable :non-executable))

; ACL2 gives the world from NAME's event backwards. Here only that event's own entry is there to be read.
(defun decode-logical-name (name wrld)
  (declare (xargs :mode :program))
  (let ((event (and (symbolp name) (getpropc name 'lockstep::event nil wrld))))
    (and event
         `((event-landmark global-value ,(getpropc name 'absolute-event-number 0 wrld) ((,(car event)) ,name) . ,event)))))

(defun access-event-tuple-form (x)
  (declare (xargs :mode :program))
  (cddr x))

(defun access-event-tuple-type (x)
  (declare (xargs :mode :program))
  (caar (cadr x)))

(defun access-event-tuple-namex (x)
  (declare (xargs :mode :program))
  (cadr (cadr x)))

(defun congruent-stobj-rep (name wrld)
  (declare (xargs :mode :program))
  (getpropc name 'congruent-stobj-rep name wrld))

; ACL2 analyses the function. Answering T is always safe, since it only makes a caller ask for :PROTECT T.
(defun unprotected-export-p (st$c name wrld)
  (declare (xargs :mode :program))
  (and (member-eq st$c (stobjs-out name wrld)) t))

(defun lockstep::field-kind (type)
  (declare (xargs :mode :program))
  (case (and (consp type) (car type))
    (array :array)
    (hash-table :hash-table)
    (stobj-table :stobj-table)
    (otherwise :scalar)))

(defun lockstep::role-names (field roles kind renaming)
  (declare (xargs :mode :program))
  (and roles
       (cons (and (not (and (eq (car roles) :accessor?) (eq kind :stobj-table)))
                  (defstobj-fnname field (car roles) kind renaming))
             (lockstep::role-names field (cdr roles) kind renaming))))

(defun lockstep::field-templates (fields renaming)
  (declare (xargs :mode :program))
  (and fields
       (let* ((field (if (consp (car fields)) (caar fields) (car fields)))
              (options (and (consp (car fields)) (cdar fields)))
              (type (or (cadr (assoc-keyword :type options)) t))
              (kind (lockstep::field-kind type)))
         (cons (make defstobj-field-template
                     :fieldp-name (defstobj-fnname field :recognizer kind renaming)
                     :type type
                     :init (cadr (assoc-keyword :initially options))
                     :accessor-name (defstobj-fnname field :accessor kind renaming)
                     :updater-name (defstobj-fnname field :updater kind renaming)
                     :length-name (and (eq kind :array) (defstobj-fnname field :length kind renaming))
                     :resize-name (and (eq kind :array) (defstobj-fnname field :resize kind renaming))
                     :resizable (cadr (assoc-keyword :resizable options))
                     :other (if (member-eq kind '(:hash-table :stobj-table))
                                (lockstep::role-names field '(:boundp :accessor? :remove :count :clear :init) kind renaming)
                              (make-list 6)))
               (lockstep::field-templates (cdr fields) renaming)))))

(defun defstobj-template (name args wrld)
  (declare (xargs :mode :program) (ignore wrld))
  (mv-let (erp fields options) (partition-rest-and-keyword-args args *defstobj-keywords*)
    (let ((renaming (cdr (assoc-eq :renaming options))))
      (if erp
          (er hard? 'defstobj "The options of the stobj ~x0 are ill-formed." name)
        (make defstobj-template
              :recognizer (defstobj-fnname name :recognizer :top renaming)
              :creator (defstobj-fnname name :creator :top renaming)
              :field-templates (lockstep::field-templates fields renaming)
              :congruent-to (cdr (assoc-eq :congruent-to options))
              :inline (cdr (assoc-eq :inline options))
              :non-memoizable (cdr (assoc-eq :non-memoizable options))
              :non-executable (cdr (assoc-eq :non-executable options)))))))

; The type of a scalar field, of an array's elements or of a hash table's values.
(defun lockstep::element-type (field)
  (declare (xargs :mode :program))
  (let ((type (access defstobj-field-template field :type)))
    (case (lockstep::field-kind type)
      (:array (cadr type))
      (:hash-table (or (cadddr type) t))
      (:stobj-table t)
      (otherwise type))))

(defun lockstep::child-stobj (field wrld)
  (declare (xargs :mode :program))
  (let ((type (lockstep::element-type field)))
    (and (symbolp type) (getpropc type 'stobj nil wrld) type)))

(defun lockstep::element-test (field form wrld)
  (declare (xargs :mode :program))
  (let ((child (lockstep::child-stobj field wrld)))
    (if child
        (list (access stobj-property (getpropc child 'stobj nil wrld) :recognizer) form)
      (translate-declaration-to-guard (lockstep::element-type field) form wrld))))

(defun lockstep::initial-element (field wrld)
  (declare (xargs :mode :program))
  (let ((child (lockstep::child-stobj field wrld)))
    (if child
        (list (access stobj-property (getpropc child 'stobj nil wrld) :creator))
      (kwote (access defstobj-field-template field :init)))))

(defun lockstep::field-recognizer-defs (fields wrld)
  (declare (xargs :mode :program))
  (and fields
       (let* ((field (car fields))
              (name (access defstobj-field-template field :fieldp-name))
              (kind (lockstep::field-kind (access defstobj-field-template field :type))))
         (cons (list name '(x)
                     (cond ((eq kind :scalar) (lockstep::element-test field 'x wrld))
                           ((eq kind :array)
                            `(if (atom x) (null x) (and ,(lockstep::element-test field '(car x) wrld) (,name (cdr x)))))
                           ((eq (lockstep::element-type field) t) t)
                           (t `(or (atom x)
                                   (and (or (atom (car x)) ,(lockstep::element-test field '(cdar x) wrld))
                                        (,name (cdr x)))))))
               (lockstep::field-recognizer-defs (cdr fields) wrld)))))

(defun lockstep::field-tests (fields n stobj)
  (declare (xargs :mode :program))
  (and fields
       (let ((type (access defstobj-field-template (car fields) :type)))
         `((,(access defstobj-field-template (car fields) :fieldp-name) (nth ,n ,stobj))
           ,@(and (eq (lockstep::field-kind type) :array)
                  (not (access defstobj-field-template (car fields) :resizable))
                  `((equal (len (nth ,n ,stobj)) ,(car (caddr type)))))
           ,@(lockstep::field-tests (cdr fields) (+ n 1) stobj)))))

(defun lockstep::initial-fields (fields wrld)
  (declare (xargs :mode :program))
  (and fields
       (let ((type (access defstobj-field-template (car fields) :type))
             (element (lockstep::initial-element (car fields) wrld)))
         (cons (case (lockstep::field-kind type)
                 (:scalar element)
                 (:array `(make-list ,(car (caddr type)) :initial-element ,element)))
               (lockstep::initial-fields (cdr fields) wrld)))))

(defun lockstep::table-field-defs (field n stobj v wrld)
  (declare (xargs :mode :program))
  (let* ((get (access defstobj-field-template field :accessor-name))
         (names (access defstobj-field-template field :other))
         (table `(nth ,n ,stobj))
         (entry `(hons-assoc-equal k ,table)))
    `(,(if (second names)
           `(,get (k ,stobj) (if ,entry (cdr ,entry) ,(lockstep::initial-element field wrld)))
         `(,get (k ,stobj v) (if ,entry (cdr ,entry) v)))
      (,(access defstobj-field-template field :updater-name) (k ,v ,stobj) (update-nth ,n (acons k ,v ,table) ,stobj))
      (,(first names) (k ,stobj) (consp ,entry))
      ,@(and (second names) `((,(second names) (k ,stobj) (mv (,get k ,stobj) (consp ,entry)))))
      (,(third names) (k ,stobj) (update-nth ,n (hons-remove-assoc k ,table) ,stobj))
      (,(fourth names) (,stobj) (count-keys ,table))
      (,(fifth names) (,stobj) (update-nth ,n nil ,stobj))
      (,(sixth names) (ht-size rehash-size rehash-threshold ,stobj) (update-nth ,n nil ,stobj)))))

(defun lockstep::field-defs (fields n stobj wrld)
  (declare (xargs :mode :program))
  (and fields
       (let* ((field (car fields))
              (type (access defstobj-field-template field :type))
              (get (access defstobj-field-template field :accessor-name))
              (put (access defstobj-field-template field :updater-name))
              (resizable (access defstobj-field-template field :resizable))
              (v (or (lockstep::child-stobj field wrld) 'v))
              (place `(nth ,n ,stobj)))
         (append (case (lockstep::field-kind type)
                   (:scalar `((,get (,stobj) ,place)
                              (,put (,v ,stobj) (update-nth ,n ,v ,stobj))))
                   (:array `((,(access defstobj-field-template field :length-name) (,stobj)
                              ,(if resizable `(len ,place) (car (caddr type))))
                             (,(access defstobj-field-template field :resize-name) (i ,stobj)
                              ,(if resizable
                                   `(update-nth ,n (resize-list ,place i ,(lockstep::initial-element field wrld)) ,stobj)
                                 stobj))
                             (,get (i ,stobj) (nth i ,place))
                             (,put (i ,v ,stobj) (update-nth-array ,n i ,v ,stobj))))
                   (otherwise (lockstep::table-field-defs field n stobj v wrld)))
                 (lockstep::field-defs (cdr fields) (+ n 1) stobj wrld)))))

; (NAME FORMALS BODY) for each function of the stobj, in ACL2's order. ACL2's also hold a declaration.
(defun defstobj-axiomatic-defs (name template wrld)
  (declare (xargs :mode :program))
  (let ((fields (access defstobj-template template :field-templates)))
    `(,@(lockstep::field-recognizer-defs fields wrld)
      (,(access defstobj-template template :recognizer) (,name)
       (and (true-listp ,name) (equal (len ,name) ,(len fields)) ,@(lockstep::field-tests fields 0 name) t))
      (,(access defstobj-template template :creator) () (list ,@(lockstep::initial-fields fields wrld)))
      ,@(lockstep::field-defs fields 0 name wrld))))

; DEFREC: a record is a cons tree with a field at each symbol of its layout, tagged with its name unless it is cheap.
; DEFREC stores the layout in a macro of its own, to which MAKE, ACCESS and CHANGE hand their arguments.

(defun lockstep::record-macro (name)
  (declare (xargs :mode :program))
  (if (symbolp name)
      (add-suffix-to-fn name " record")
    (lockstep::signal-error "the name of a record must be a symbol")))

(defun lockstep::field-keyword (field)
  (declare (xargs :mode :program))
  (intern (symbol-name field) "KEYWORD"))

(defun lockstep::layout-leaves (layout)
  (declare (xargs :mode :program))
  (cond ((consp layout) (append (lockstep::layout-leaves (car layout)) (lockstep::layout-leaves (cdr layout))))
        (layout (list layout))
        (t nil)))

; The same tree with keywords for its symbols.
(defun lockstep::keyword-layout (layout)
  (declare (xargs :mode :program))
  (cond ((consp layout) (cons (lockstep::keyword-layout (car layout)) (lockstep::keyword-layout (cdr layout))))
        (layout (lockstep::field-keyword layout))
        (t nil)))

(defun lockstep::field-place (field layout place)
  (declare (xargs :mode :program))
  (if (consp layout)
      (or (lockstep::field-place field (car layout) `(car ,place))
          (lockstep::field-place field (cdr layout) `(cdr ,place)))
    (and (equal field layout) place)))

; Takes the fields that VALUES omits from OLD, or NIL when there is no OLD.
(defun lockstep::build-record (layout values old)
  (declare (xargs :mode :program))
  (cond ((and old (not (intersectp-equal (lockstep::layout-leaves layout) (evens values)))) old)
        ((consp layout) `(cons ,(lockstep::build-record (car layout) values (and old `(car ,old)))
                               ,(lockstep::build-record (cdr layout) values (and old `(cdr ,old)))))
        (t (cadr (assoc-keyword layout values)))))

(defun lockstep::shape-tests (layout place)
  (declare (xargs :mode :program))
  (and (consp layout)
       (cons `(consp ,place)
             (append (lockstep::shape-tests (car layout) `(car ,place))
                     (lockstep::shape-tests (cdr layout) `(cdr ,place))))))

(defun record-error (name rec)
  (er hard? 'record-error "~x0 is not a record of type ~x1." rec name))

; BODY, with LOCKSTEP::RECORD bound to RECORD and its tag checked.
(defun lockstep::with-record (name cheap record body)
  (declare (xargs :mode :program))
  `(let ((lockstep::record ,record))
     (declare (ignorable lockstep::record))
     ,(if cheap
          body
        `(prog2$ (or (and (consp lockstep::record) (eq (car lockstep::record) ',name))
                     (record-error ',name lockstep::record))
                 ,body))))

(defun lockstep::expand-record-operation (name layout cheap operation record values)
  (declare (xargs :mode :program))
  (let ((fields (lockstep::layout-leaves layout))
        (untagged (if cheap 'lockstep::record '(cdr lockstep::record))))
    (cond ((not (and (keyword-value-listp values) (no-duplicatesp-equal (evens values))))
           (er hard? operation "Fields of ~x0 are given as keywords, each once." name))
          ((not (subsetp-equal (evens values) fields))
           (er hard? operation "~x0 has no field ~&1." name (set-difference-equal (evens values) fields)))
          ((equal operation 'access)
           (lockstep::with-record name cheap record (lockstep::field-place (car values) layout untagged)))
          (t (let* ((tree (lockstep::build-record layout values (and (equal operation 'change) untagged)))
                    (tagged (if cheap tree `(cons ',name ,tree))))
               (if (equal operation 'change) (lockstep::with-record name cheap record tagged) tagged))))))

(defmacro defrec (name field-lst cheap &optional recog-name)
  (declare (xargs :guard (and (symbolp name) (booleanp cheap) (symbolp recog-name))))
  (let ((fields (lockstep::layout-leaves field-lst)))
    (if (and (symbol-listp fields) (no-duplicatesp-equal fields))
        `(progn
           (defmacro ,(lockstep::record-macro name) (operation record values)
             (lockstep::expand-record-operation ',name ',(lockstep::keyword-layout field-lst) ,cheap
                                                operation record values))
           (defun ,(or recog-name (fix-intern-in-pkg-of-sym (pack-to-string (list "WEAK-" name "-P")) name)) (x)
             (declare (xargs :mode :logic :guard t)
                      (ignorable x))
             (and . ,(if cheap
                         (lockstep::shape-tests field-lst 'x)
                       `((consp x) (eq (car x) ',name) . ,(lockstep::shape-tests field-lst '(cdr x))))))
           (value-triple ',name))
      (er hard? 'defrec "The fields of ~x0 must be distinct symbols." name))))

(defmacro make (&rest args)
  (lockstep::record-operation (car args) 'make nil (cdr args)))

(defmacro access (name rec field)
  (lockstep::record-operation name 'access rec (list field nil)))

(defmacro change (&rest args)
  (lockstep::record-operation (car args) 'change (cadr args) (cddr args)))

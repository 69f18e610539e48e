; defsection, and the documentation forms that go with it.
(in-package "XDOC")
(include-book "base")

(defund extract-keyword-from-args (kwd args)
  (declare (xargs :guard (keywordp kwd)))
  (and (consp args)
       (cond ((not (eq kwd (car args))) (extract-keyword-from-args kwd (cdr args)))
             ((consp (cdr args)) (cons kwd (cadr args)))
             (t (er hard? 'extract-keyword-from-args "~x0 has no value." kwd)))))

(defund throw-away-keyword-parts (args)
  (declare (xargs :guard t))
  (and (consp args)
       (cond ((not (keywordp (car args))) (cons (car args) (throw-away-keyword-parts (cdr args))))
             ((consp (cdr args)) (throw-away-keyword-parts (cddr args)))
             (t (er hard? 'throw-away-keyword-parts "~x0 has no value." (car args))))))

; Strings among a section's events are documentation.
(defun drop-strings (forms)
  (declare (xargs :mode :program))
  (cond ((atom forms) nil)
        ((stringp (car forms)) (drop-strings (cdr forms)))
        (t (cons (car forms) (drop-strings (cdr forms))))))

(defun section-event (wrapper name args)
  (declare (xargs :mode :program))
  (let ((events (drop-strings (throw-away-keyword-parts args))))
    (cond ((not (and name (symbolp name)))
           (er hard? 'defsection "A section is named by a symbol other than NIL, not by ~x0." name))
          (events (append wrapper events))
          (t '(value-triple :invisible)))))

(defmacro defsection (name &rest args)
  (section-event '(encapsulate ()) name args))

(defmacro defsection-progn (name &rest args)
  (section-event '(progn) name args))

(defmacro define-documentation-form (name formals)
  `(defmacro ,name ,formals
     (declare (ignore ,@(remove '&optional formals)))
     '(value-triple :invisible)))

(define-documentation-form xdoc-extend (name long))
(define-documentation-form xdoc-prepend (name long))
(define-documentation-form order-subtopics (name order &optional flag))
(define-documentation-form defpointer (from to &optional keywordp))
(define-documentation-form add-resource-directory (name path))
(define-documentation-form delete-topic (name))
(define-documentation-form change-parents (name parents))

(defun concatenate-symbol-names (x)
  (declare (xargs :guard (symbol-listp x)))
  (if (endp x)
      ""
    (string-append (symbol-name (car x)) (concatenate-symbol-names (cdr x)))))

; The caller binds mksym-package-symbol to choose the package.
(defmacro mksym (&rest symbols)
  `(intern-in-package-of-symbol (concatenate-symbol-names (list ,@symbols)) mksym-package-symbol))

; The name of a topic's file, which books put into links.
(defun file-name-mangle (x acc)
  (declare (xargs :mode :program))
  (revappend (coerce (concatenate 'string (symbol-package-name x) "____" (symbol-name x)) 'list) acc))

(defun full-escape-symbol (x)
  (declare (xargs :guard (symbolp x)))
  (concatenate 'string "|" (symbol-package-name x) "|::|" (symbol-name x) "|"))

; X as text for a topic.
(defun fmt-to-str-orig (x base-pkg state)
  (declare (xargs :mode :program :stobjs state))
  (mv-let (column text)
    (acl2::fmt1-to-string "~x0" (list (cons #\0 x)) 0
                          :fmt-control-alist (acons 'acl2::current-package (symbol-package-name base-pkg) nil))
    (declare (ignore column))
    (mv (acl2::string-downcase text) state)))

; b*: sequential binding with patterns and early exits.
; A binding ((NAME . args) . forms) is the macro call (patbind-NAME args forms rest), so books can add binders.
(in-package "ACL2")
(include-book "../../xdoc/base")

(defun macro-name-for-patbind (binder)
  (declare (xargs :guard (symbolp binder)))
  (intern-in-package-of-symbol (string-append "PATBIND-" (symbol-name binder))
                               (if (equal (symbol-package-name binder) "COMMON-LISP") 'b* binder)))

; ?x is x, which need not be used; ?!x is x, which must not be.
(defun decode-varname-for-patbind (pattern)
  (declare (xargs :guard (symbolp pattern)))
  (let ((name (symbol-name pattern)))
    (cond ((not (and (< 0 (length name)) (eql (char name 0) #\?))) (mv pattern nil))
          ((and (< 1 (length name)) (eql (char name 1) #\!))
           (mv (intern-in-package-of-symbol (subseq name 2 nil) pattern) 'ignore))
          (t (mv (intern-in-package-of-symbol (subseq name 1 nil) pattern) 'ignorable)))))

(program)

(defun b*-sequence (forms)
  (if (cdr forms) `(prog2$ ,(car forms) ,(b*-sequence (cdr forms))) (car forms)))

(defun b*-one-form (pattern forms)
  (if (and (consp forms) (null (cdr forms)))
      (car forms)
    (er hard? 'b* "~x0 must be bound to one form, not to the forms ~x1." pattern forms)))

(defun b*-let (pattern declarations form rest)
  (mv-let (var usage) (decode-varname-for-patbind pattern)
    (case usage
      (ignore rest)
      (ignorable `(let ((,var ,form)) (declare (ignorable ,var)) ,@declarations ,rest))
      (otherwise `(let ((,var ,form)) ,@declarations ,rest)))))

(defun patbindfn (pattern forms rest)
  (cond ((eq pattern '&) rest)
        ((eq pattern '-) (b*-sequence (append forms (list rest))))
        ((and (symbolp pattern) (not (keywordp pattern)) (not (booleanp pattern)))
         (b*-let pattern nil (b*-one-form pattern forms) rest))
        ((not (and (consp pattern) (symbolp (car pattern))))
         (er hard? 'b* "~x0 is neither a variable nor a pattern." pattern))
        ((eq (car pattern) 'quote) rest)
        (t (list (macro-name-for-patbind (car pattern)) (cdr pattern) forms rest))))

(defun b*-fn (bindings body)
  (cond ((null bindings) (b*-sequence body))
        ((not (and (consp bindings) (consp (car bindings)) (true-listp (car bindings))))
         (er hard? 'b* "Each binding must be a list of a pattern and its forms, unlike the first of ~x0." bindings))
        (t (patbindfn (caar bindings) (cdar bindings)
                      (if (cdr bindings) `(b* ,(cdr bindings) ,@body) (b*-sequence body))))))

(defmacro patbind (pattern forms rest)
  (patbindfn pattern forms rest))

(defmacro b* (bindings form &rest forms)
  (b*-fn bindings (cons form forms)))

(defmacro def-b*-binder (name &key parents short long decls body)
  (declare (ignore parents short long))
  `(defmacro ,(macro-name-for-patbind name) (args forms rest-expr) ,@decls ,body))

(defmacro destructure-guard (binder args forms count)
  (declare (ignore binder))
  `(and (true-listp ,args)
        ,@(and count `((eql (len ,args) ,count)))
        (consp ,forms)
        (null (cdr ,forms))))

(defun b*-one-argument (binder args)
  (if (and (consp args) (null (cdr args)))
      (car args)
    (er hard? 'b* "The binder ~x0 takes one argument, unlike ~x1." binder (cons binder args))))

; Control

(def-b*-binder when
  :body (let ((test (b*-one-argument 'when args)))
          (if forms `(if ,test ,(b*-sequence forms) ,rest-expr) `(or ,test ,rest-expr))))

(def-b*-binder if
  :body `(patbind-when ,args ,forms ,rest-expr))

(def-b*-binder unless
  :body `(if ,(b*-one-argument 'unless args) ,rest-expr ,(b*-sequence forms)))

(def-b*-binder run-when
  :body `(prog2$ (if ,(b*-one-argument 'run-when args) ,(b*-sequence forms) nil) ,rest-expr))

(def-b*-binder run-if
  :body `(patbind-run-when ,args ,forms ,rest-expr))

(def-b*-binder run-unless
  :body `(prog2$ (or ,(b*-one-argument 'run-unless args) ,(b*-sequence forms)) ,rest-expr))

; Taking values apart

(defun b*-size (tree)
  (if (consp tree) (+ 1 (b*-size (car tree)) (b*-size (cdr tree))) 0))

; A pattern is larger than those inside it, so their temporaries differ from its own.
(defun b*-temporary (patterns position)
  (packn (list 'b*-value- (b*-size patterns) '- position)))

(defun b*-part-bindings (patterns readers var)
  (and (consp patterns)
       (cons (list (car patterns) (subst var '<whole> (car readers)))
             (b*-part-bindings (cdr patterns) (cdr readers) var))))

; Binds each pattern to its reader, a form in which <whole> stands for the value of FORMS.
(defun b*-destructure (patterns readers forms rest)
  (let ((form (b*-one-form patterns forms)))
    (if (or (atom form) (eq (car form) 'quote))
        `(b* ,(b*-part-bindings patterns readers form) ,rest)
      (let ((var (b*-temporary patterns 0)))
        `(let ((,var ,form))
           (declare (ignorable ,var))
           (b* ,(b*-part-bindings patterns readers var) ,rest))))))

(defmacro def-patbind-macro (binder destructors &key parents short long)
  (declare (ignore parents short long))
  `(def-b*-binder ,binder
     :decls ((declare (xargs :guard (destructure-guard ,binder args forms ,(len destructors)))))
     :body (b*-destructure args ',(pairlis$ destructors (make-list (len destructors) :initial-element '(<whole>)))
                           forms rest-expr)))

(def-patbind-macro cons (car cdr))

(def-b*-binder list
  :body (if args `(patbind-cons (,(car args) (list ,@(cdr args))) ,forms ,rest-expr) rest-expr))

(def-b*-binder list*
  :body (if (cdr args)
            `(patbind-cons (,(car args) (list* ,@(cdr args))) ,forms ,rest-expr)
          (patbindfn (b*-one-argument 'list* args) forms rest-expr)))

(defun b*-nth-readers (patterns n last-reader)
  (and (consp patterns)
       (cons (list (if (cdr patterns) 'nth last-reader) n '<whole>)
             (b*-nth-readers (cdr patterns) (+ n 1) last-reader))))

(def-b*-binder nths
  :body (b*-destructure args (b*-nth-readers args 0 'nth) forms rest-expr))

(def-b*-binder nths*
  :body (b*-destructure args (b*-nth-readers args 0 'nthcdr) forms rest-expr))

; Of fields written as NAME or as (PATTERN KEY), the patterns.
(defun b*-field-patterns (fields)
  (and (consp fields)
       (cons (if (consp (car fields)) (caar fields) (car fields))
             (b*-field-patterns (cdr fields)))))

(defun b*-plain-name (pattern)
  (mv-let (var usage) (decode-varname-for-patbind pattern)
    (declare (ignore usage))
    var))

(defun b*-alist-readers (lookup fields)
  (and (consp fields)
       (cons `(cdr (,lookup ,(if (consp (car fields)) (cadar fields) (kwote (b*-plain-name (car fields)))) <whole>))
             (b*-alist-readers lookup (cdr fields)))))

(defun body-for-assocs (lookup args forms rest-expr)
  (b*-destructure (b*-field-patterns args) (b*-alist-readers lookup args) forms rest-expr))

(def-b*-binder assocs
  :body (body-for-assocs 'assoc args forms rest-expr))

(defun b*-record-readers (record fields)
  (and (consp fields)
       (cons `(access ,record <whole>
                      ,(intern (symbol-name (if (consp (car fields)) (cadar fields) (car fields))) "KEYWORD"))
             (b*-record-readers record (cdr fields)))))

(def-b*-binder access
  :body (b*-destructure (b*-field-patterns (cdr args)) (b*-record-readers (car args) (cdr args)) forms rest-expr))

(defun b*-component-reader (name components)
  (cond ((endp components) (er hard? 'b* "There is no component named ~x0." name))
        ((equal (symbol-name name) (symbol-name (caar components))) (list (cdar components) '<whole>))
        (t (b*-component-reader name (cdr components)))))

; Pairs patterns with readers, for components written as NAME, as :NAME PATTERN or as (PATTERN NAME).
(defun b*-components (args components)
  (cond ((endp args) nil)
        ((keywordp (car args))
         (acons (cadr args) (b*-component-reader (car args) components) (b*-components (cddr args) components)))
        (t (acons (if (consp (car args)) (caar args) (car args))
                  (b*-component-reader (if (consp (car args)) (cadar args) (car args)) components)
                  (b*-components (cdr args) components)))))

(defmacro def-b*-decomp (name &rest components)
  `(def-b*-binder ,name
     :body (let ((parts (b*-components args ',components)))
             (b*-destructure (strip-cars parts) (strip-cdrs parts) forms rest-expr))))

; Several values

; Gives the variables of the mv-let, its declarations, and the bindings of the patterns inside.
(defun b*-mv-parts (patterns whole position)
  (if (endp patterns)
      (mv nil nil nil)
    (mv-let (vars declarations bindings) (b*-mv-parts (cdr patterns) whole (+ position 1))
      (let ((pattern (car patterns)))
        (if (and (symbolp pattern) (not (eq pattern '&)) (not (eq pattern '-)))
            (mv-let (var usage) (decode-varname-for-patbind pattern)
              (mv (cons var vars) (if usage (cons (list usage var) declarations) declarations) bindings))
          (let ((var (b*-temporary whole position)))
            (mv (cons var vars)
                (cons (list 'ignorable var) declarations)
                (if (consp pattern) (cons (list pattern var) bindings) bindings))))))))

(def-b*-binder mv
  :body (mv-let (vars declarations bindings) (b*-mv-parts args args 1)
          `(mv-let ,vars ,(b*-one-form (cons 'mv args) forms)
             ,@(and declarations `((declare ,@declarations)))
             ,(if bindings `(b* ,bindings ,rest-expr) rest-expr))))

; Leaves with all the values if the first, an error, is not nil.
(defun b*-unless-error (binder more-vars args forms rest)
  (let ((vars (list* 'b*-error 'b*-result more-vars)))
    `(mv-let ,vars ,(b*-one-form (cons binder args) forms)
       (if b*-error (mv ,@vars) (patbind ,(b*-one-argument binder args) (b*-result) ,rest)))))

(def-b*-binder er
  :body (b*-unless-error 'er '(state) args forms rest-expr))

(def-b*-binder cmp
  :body (b*-unless-error 'cmp nil args forms rest-expr))

; Other scopes

(def-b*-binder the
  :decls ((declare (xargs :guard (and (destructure-guard the args forms 2) (symbolp (cadr args))))))
  :body (b*-let (cadr args) `((declare (type ,(car args) ,(b*-plain-name (cadr args))))) (car forms) rest-expr))

(def-b*-binder state-global
  :body `(state-global-let* ((,(b*-one-argument 'state-global args) ,(b*-one-form args forms))) ,rest-expr))

(def-b*-binder fun
  :body (let* ((inlining (and (member-eq (car args) '(inline notinline)) (car args)))
               (head (if inlining (cadr args) (b*-one-argument 'fun args))))
          `(flet ((,(car head) ,(cdr head) ,(b*-sequence forms)))
             ,@(and inlining `((declare (,inlining ,(car head)))))
             ,rest-expr)))

(defun b*-local-stobjs (specs results form)
  (if (endp specs)
      form
    (let* ((spec (if (consp (car specs)) (car specs) (list (car specs))))
           (others (remove-eq (car spec) results)))
      (b*-local-stobjs (cdr specs) others
                       `(with-local-stobj ,(car spec)
                          (mv-let ,results ,form ,(if (cdr others) (cons 'mv others) (car others)))
                          ,@(cdr spec))))))

(def-b*-binder local-stobjs
  :body (let ((results (b*-one-form args forms)))
          (if (and (symbol-listp results) (eq (car results) 'mv))
              (b*-local-stobjs args (cdr results) rest-expr)
            (er hard? 'b* "LOCAL-STOBJS must be followed by (MV VARIABLE ...), not by ~x0." results))))

(def-b*-binder unless-casematch
  :decls ((declare (xargs :guard (and (true-listp args) (eql (len args) 2)))))
  :body (let ((var (if (symbolp (car args)) (car args) 'b*-subject)))
          `(b* ,(and (not (symbolp (car args))) `((?b*-subject ,(car args))))
             (case-match ,var (,(cadr args) ,rest-expr) (& ,(b*-sequence forms))))))

; A symbol whose name is made from a tree of atoms, for the binders of other books.
(defun pack-tree (tree)
  (cond ((consp tree) (append '(#\() (pack-tree (car tree)) '(#\Space) (pack-tree (cdr tree)) '(#\))))
        (t (explode-atom tree 10))))

(defun pack-list (trees)
  (and (consp trees)
       (append (pack-tree (car trees)) (and (cdr trees) '(#\Space)) (pack-list (cdr trees)))))

(defmacro pack (&rest trees)
  `(intern (coerce (pack-list (list ,@trees)) 'string) "ACL2"))

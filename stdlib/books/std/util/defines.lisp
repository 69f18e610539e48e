; defines: mutually recursive functions, each written as a define.
(in-package "STD")
(include-book "define")
(include-book "../../tools/flag")
(program)

(defconst *shared-xargs*
  '(:guard-debug :guard-hints :hints :measure-debug :mode :otf-flg :ruler-extenders :verify-guards
    :well-founded-relation))

(defconst *defines-keywords*
  (append '(:bogus-ok :flag :flag-defthm-macro :flag-hints :flag-local :flag-var :ignore-ok :irrelevant-formals-ok
            :locally-enable :prepwork :progn :returns-hints :returns-no-induct)
          *documentation-options*
          *shared-xargs*))

(defun parse-defines (name forms world)
  (cond ((endp forms) nil)
        ((and (consp (car forms)) (eq (caar forms) 'define))
         (cons (parse-define (cadar forms) (cddar forms) '(:flag) world) (parse-defines name (cdr forms) world)))
        (t (er hard? name "Expected a DEFINE, not ~x0." (car forms)))))

; Appends the lists that FORM gives, with GUTS bound to each member of CLIQUE.
(defmacro def-clique-collector (name extra-formals form)
  `(defun ,name (clique ,@extra-formals)
     (and (consp clique)
          (append (b* (((defguts guts) (car clique))) ,form)
                  (,name (cdr clique) ,@extra-formals)))))

(def-clique-collector clique-options () guts.kwd-alist)
(def-clique-collector clique-prepwork () (getarg :prepwork nil guts.kwd-alist))
(def-clique-collector clique-macros () (and guts.macro (list guts.macro)))
(def-clique-collector clique-defuns () (list guts.main-def))
(def-clique-collector clique-records () (record-events guts))
(def-clique-collector clique-returns () (returns-events guts))
(def-clique-collector clique-sections () `((set-define-current-function ,guts.name) ,@guts.rest-events))
(def-clique-collector clique-disabling (mode) (disabling-events guts mode))
(def-clique-collector clique-names () (list guts.name))

(defun defines-fn (name args world)
  (b* (((mv main events) (split-/// name args))
       ((mv events last-events) (split-/// name events))
       ((mv options forms) (extract-keywords name *defines-keywords* main nil))
       (clique (parse-defines name forms world))
       ((unless (cdr clique)) (er hard? name "DEFINES needs at least two functions."))
       (all-options (append options (clique-options clique)))
       (first-function (defguts->name-fn (car clique)))
       (guard-events (after-returns-events first-function all-options))
       (xargs (select-options *shared-xargs* (if guard-events (acons :verify-guards nil options) options)))
       ((cons leader others) (clique-defuns clique))
       (leader `(,@(take 3 leader) ,@(and xargs `((declare (xargs ,@xargs)))) ,@(cdddr leader)))
       (mode (declared-mode (butlast (cdddr leader) 1) (default-defun-mode world)))
       (flag (getarg :flag (derived-name name name "-FLAG") options)))
    `(progn (,@(if (getarg :progn nil options) '(progn) '(encapsulate ()))
             ,@(getarg :prepwork nil options)
             ,@(clique-prepwork clique)
             ,@(clique-macros clique)
             ,(with-leniency all-options `(mutual-recursion ,leader ,@others))
             ,@(clique-records clique)
             (table defines ',name ',(clique-names clique))
             (table define 'current-clique ',name)
             ,@(and flag (eq mode :logic)
                    `((flag::make-flag ,flag ,first-function
                                       :defthm-macro-name ,(getarg :flag-defthm-macro nil options))))
             ,@(clique-returns clique)
             ,@guard-events
             ,@(xdoc::drop-strings events)
             ,@(clique-sections clique)
             ,@(xdoc::drop-strings last-events)
             ,@(clique-disabling clique mode))
            (value-triple ',name))))

(defmacro defines (name &rest args)
  `(make-event (defines-fn ',name ',args (w state))))

(defun unskipped-defrets (forms)
  (cond ((endp forms) nil)
        ((not (and (consp (car forms)) (member-eq (caar forms) '(defret defretd))))
         (er hard? 'defret-mutual "Expected a DEFRET, not ~x0." (car forms)))
        ((cadr (member-eq :skip (car forms))) (unskipped-defrets (cdr forms)))
        (t (cons (car forms) (unskipped-defrets (cdr forms))))))

(defmacro defret-mutual (&rest args)
  `(progn ,@(unskipped-defrets
             (xdoc::throw-away-keyword-parts
              (if (and (symbolp (car args)) (not (keywordp (car args)))) (cdr args) args)))))

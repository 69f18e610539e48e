; define: defun with extended formals, named return values and a section of related events.
(in-package "STD")
(include-book "returnspecs")
(include-book "look-up")
(program)

(defconst *xargs-options*
  '(:guard :guard-debug :guard-hints :guard-simplify :hints :measure :measure-debug :mode :non-executable
    :normalize :otf-flg :ruler-extenders :split-types :stobjs :type-prescription :verify-guards
    :well-founded-relation))

(defconst *define-keywords*
  (append '(:enabled :hooks :ignore-ok :inline :irrelevant-formals-ok :local-def :no-function :prepwork :progn
            :ret-patbinder :returns :t-proof)
          *documentation-options*
          *xargs-options*))

(defun get-define-guts-alist (world)
  (table-alist 'define-guts world))

(defun define-setting (key world)
  (cdr (assoc-eq key (table-alist 'define world))))

(defun get-define-current-function (world)
  (define-setting 'current-function world))

(defmacro set-define-current-function (name)
  `(table define 'current-function ',name))

; The record of NAME, or of the latest define if NAME is nil.
(defun find-guts (ctx name world)
  (let ((name (or name (get-define-current-function world))))
    (or (cdr (assoc-eq name (get-define-guts-alist world)))
        (er hard? ctx "~x0 was not introduced by DEFINE." name))))

(defmacro make-define-config (&rest options)
  (b* (((mv options &) (extract-keywords 'make-define-config *define-keywords* options nil)))
    `(table define 'config ',options)))

; Parsing

(defun stobj-names (names world)
  (cond ((endp names) nil)
        ((var-is-stobj-p (car names) world)
         (cons (car names) (stobj-names (cdr names) world)))
        (t (stobj-names (cdr names) world))))

(defun type-declarations (names types)
  (cond ((endp names) nil)
        ((car types) (cons `(type ,(car types) ,(car names)) (type-declarations (cdr names) (cdr types))))
        (t (type-declarations (cdr names) (cdr types)))))

(defun mentions-any (names tree)
  (if (consp tree)
      (or (mentions-any names (car tree)) (mentions-any names (cdr tree)))
    (member-eq tree names)))

; Guards that speak of their own formal alone come first, since the others may rely on them.
(defun guards-mentioning-others (othersp formals names)
  (b* (((when (endp formals)) nil)
       ((formal formal) (car formals))
       (later (guards-mentioning-others othersp (cdr formals) names)))
    (if (iff othersp (mentions-any (remove-eq formal.name names) formal.guard))
        (cons formal.guard later)
      later)))

(defun define-function-name (name options macro-args-p)
  (case (getarg :inline :default options)
    ((t) (derived-name name name "$INLINE"))
    ((nil) (derived-name name name "$NOTINLINE"))
    (:default (if macro-args-p (derived-name name name "-FN") name))
    (otherwise (er hard? name ":INLINE must be T, NIL or :DEFAULT."))))

(defun define-defun (name fn formals declarations body options world)
  (b* ((names (formallist->names formals))
       (stobjs (stobj-names names world))
       (types (type-declarations names (formallist-options :type formals)))
       (guard (conjunction (append (guards-mentioning-others nil formals names)
                                   (guards-mentioning-others t formals names))))
       (xargs (select-options *xargs-options*
                              (if (eq (getarg :verify-guards t options) :after-returns)
                                  (acons :verify-guards nil options)
                                options)))
       (body (if (getarg :no-function nil options)
                 body
               `(let ((__function__ ',name)) (declare (ignorable __function__)) ,body))))
    `(defun ,fn ,names
       (declare ,@(and stobjs `((xargs :stobjs ,stobjs))) ,@types (xargs :guard ,guard))
       ,@declarations
       ,@(and xargs `((declare (xargs ,@xargs))))
       ,(if (getarg :non-executable nil options)
            `(prog2$ (acl2::throw-nonexec-error ',fn (list ,@names)) ,body)
          body))))

(defun parse-define (name args extra-keywords world)
  (b* (((unless (symbolp name)) (er hard? 'define "A function is named by a symbol, not by ~x0." name))
       ((mv main events) (split-/// name args))
       ((mv options parts) (extract-keywords name (append extra-keywords *define-keywords*) main nil))
       ((unless (consp (cdr parts))) (er hard? name "A definition needs formals and a body."))
       (options (append options (define-setting 'config world)))
       ((mv plain-formals macro-formals) (split-macro-formals (car parts) nil))
       (formals (parse-formals name plain-formals '(:type :props) world))
       (fn (define-function-name name options (has-macro-args macro-formals))))
    (make-defguts :name name
                  :name-fn fn
                  :kwd-alist options
                  :returnspecs (parse-returnspecs name (getarg :returns nil options))
                  :main-def (define-defun name fn formals (butlast (cdr parts) 1) (car (last parts)) options world)
                  :macro (and (not (eq fn name))
                              `(defmacro ,name ,macro-formals (list ',fn ,@(formallist->names formals))))
                  :raw-formals (car parts)
                  :formals formals
                  :rest-events (xdoc::drop-strings events))))

; Hooks: functions of (guts options state) that give an event to follow a definition.

(defun get-post-define-hooks-alist (world)
  (define-setting 'post-hooks-alist world))

(defun get-default-post-define-hooks (world)
  (define-setting 'default-post-hooks world))

(defmacro add-post-define-hook (key function)
  `(table define 'post-hooks-alist
          (acons ,key ',function (remove1-assoc-eq ,key (get-post-define-hooks-alist world)))))

(defmacro remove-post-define-hook (key)
  `(table define 'post-hooks-alist (remove1-assoc-eq ,key (get-post-define-hooks-alist world))))

(defmacro add-default-post-define-hook (key &rest options)
  `(table define 'default-post-hooks
          (acons ,key ',options (remove1-assoc-eq ,key (get-default-post-define-hooks world)))))

(defmacro remove-default-post-define-hook (key)
  `(table define 'default-post-hooks (remove1-assoc-eq ,key (get-default-post-define-hooks world))))

(defun post-hook-make-events (specs hooks guts)
  (b* (((when (endp specs)) nil)
       ((cons key options) (if (consp (car specs)) (car specs) (list (car specs))))
       (function (or (cdr (assoc-eq key hooks))
                     (er hard? (defguts->name guts) "No hook is named ~x0." key))))
    (cons `(make-event (,function ',guts ',options state))
          (post-hook-make-events (cdr specs) hooks guts))))

(defun hook-events (guts world)
  (post-hook-make-events (getarg :hooks (get-default-post-define-hooks world) (defguts->kwd-alist guts))
                         (get-post-define-hooks-alist world)
                         guts))

; Events

(defun with-leniency (options event)
  (let ((settings (append (and (getarg :ignore-ok nil options)
                               `((set-ignore-ok ,(getarg :ignore-ok nil options))))
                          (and (getarg :irrelevant-formals-ok nil options)
                               `((set-irrelevant-formals-ok ,(getarg :irrelevant-formals-ok nil options)))))))
    (if settings `(encapsulate () ,@settings ,event) event)))

(defun record-events (guts)
  (b* (((defguts guts)))
    `(,@(and guts.macro `((add-macro-alias ,guts.name ,guts.name-fn)))
      (table define-guts ',guts.name ',(change-defguts guts :main-def nil :rest-events nil))
      ,@(and guts.returnspecs (getarg :ret-patbinder nil guts.kwd-alist)
             `((make-event (ret-binder-event ',guts.name (w state))))))))

(defun returns-events (guts)
  (and (defguts->returnspecs guts)
       `((make-event (returns-event (find-guts 'define ',(defguts->name guts) (w state)) (w state))))))

(defun after-returns-events (name options)
  (and (eq (getarg :verify-guards t options) :after-returns)
       `((verify-guards ,name))))

; The mode that declarations give, or else MODE.
(defun declared-mode (forms mode)
  (cond ((atom forms) mode)
        ((atom (car forms)) (declared-mode (cdr forms) mode))
        ((eq (caar forms) 'declare) (declared-mode (append (cdar forms) (cdr forms)) mode))
        ((and (eq (caar forms) 'xargs) (assoc-keyword :mode (cdar forms))) (cadr (assoc-keyword :mode (cdar forms))))
        (t (declared-mode (cdr forms) mode))))

(defun disabling-events (guts default-mode)
  (b* (((defguts guts)))
    (and (not (getarg :enabled nil guts.kwd-alist))
         (eq (declared-mode (butlast (cdddr guts.main-def) 1) default-mode) :logic)
         `((in-theory (disable ,guts.name-fn))))))

(defun define-fn (name args world)
  (b* (((defguts guts) (parse-define name args nil world))
       (prepwork (getarg :prepwork nil guts.kwd-alist))
       (definition (with-leniency guts.kwd-alist guts.main-def))
       (scopedp (and (or prepwork guts.rest-events) (not (getarg :progn nil guts.kwd-alist)))))
    `(progn (,@(if scopedp '(encapsulate ()) '(progn))
             ,@prepwork
             ,@(and guts.macro (list guts.macro))
             ,(if (getarg :local-def nil guts.kwd-alist) `(local ,definition) definition)
             ,@(record-events guts)
             (set-define-current-function ,name)
             ,@(returns-events guts)
             ,@(after-returns-events guts.name-fn guts.kwd-alist)
             ,@guts.rest-events
             ,@(hook-events guts world)
             ,@(disabling-events guts (default-defun-mode world)))
            (value-triple ',name))))

(defmacro define (name &rest args)
  `(make-event (define-fn ',name ',args (w state))))

; Further theorems about return values

(defun defret-fn (event name args default-function world)
  (b* (((mv options claims)
        (extract-keywords name '(:fn :hyp :hints :instructions :otf-flg :rule-classes :pre-bind :no-bind
                                 :hints-sub-returnnames :skip)
                          args nil))
       ((unless (tuplep 1 claims)) (er hard? name "DEFRET takes one formula, not ~x0." claims))
       (guts (find-guts name (getarg :fn default-function options) world))
       ((unless (defguts->returnspecs guts))
        (er hard? name "~x0 has no :RETURNS to name its values." (defguts->name guts))))
    (return-theorem event name (car claims) options guts world)))

(defmacro defret (name &rest args)
  `(make-event (defret-fn 'defthm ',name ',args nil (w state))))

(defmacro defretd (name &rest args)
  `(make-event (defret-fn 'defthmd ',name ',args nil (w state))))

(defun more-returns-fn (args world)
  (b* ((namedp (symbolp (car args)))
       (guts (find-guts 'more-returns (and namedp (car args)) world))
       (specs (parse-returnspecs 'more-returns (cons 'mv (if namedp (cdr args) args)))))
    `(progn ,@(returnspec-theorems specs guts world))))

(defmacro more-returns (&rest args)
  `(make-event (more-returns-fn ',args (w state))))

; The binder ((ret r) (f ...)), which binds r.NAME to each value of f. A stobj is bound to the
; variable that the call passes for it.

(defun passed-for (formal macro-formals actuals)
  (cond ((endp macro-formals) formal)
        ((eq (car macro-formals) '&optional) (passed-for formal (cdr macro-formals) actuals))
        ((eq (car macro-formals) '&key) (or (cadr (assoc-keyword (name-as-keyword formal) actuals)) formal))
        ((eq formal (if (consp (car macro-formals)) (caar macro-formals) (car macro-formals)))
         (if actuals (car actuals) formal))
        (t (passed-for formal (cdr macro-formals) (cdr actuals)))))

(defun return-variables (names stobjs prefix macro-formals actuals rest)
  (b* (((when (endp names)) nil)
       (name (car names))
       (text (if prefix (concatenate 'string (symbol-name prefix) "." (symbol-name name)) (symbol-name name))))
    (cons (if (car stobjs)
              (passed-for (car stobjs) macro-formals actuals)
            (or (caar (symbols-named (list (list text)) rest nil)) (derived-name name text)))
          (return-variables (cdr names) (cdr stobjs) prefix macro-formals actuals rest))))

(defun bind-named-returns (names stobjs macro-formals args forms rest)
  (b* (((mv options prefixes) (extract-keywords 'ret '(:ignore-stobjs) args nil))
       (vars (return-variables names (and (not (getarg :ignore-stobjs nil options)) stobjs)
                               (car prefixes) macro-formals (cdar forms) rest)))
    (if (cdr vars)
        `(mv-let ,vars ,(car forms) (declare (ignorable ,@vars)) ,rest)
      `(let ((,(car vars) ,(car forms))) (declare (ignorable ,@vars)) ,rest))))

(defun ret-binder-event (name world)
  (b* (((defguts guts) (find-guts 'define name world)))
    `(defmacro ,(acl2::macro-name-for-patbind (derived-name name name "-RET")) (args forms rest)
       (bind-named-returns ',(formallist->names guts.returnspecs) ',(look-up-return-vals guts.name-fn world)
                           ',(look-up-wrapper-args name world) args forms rest))))

(def-b*-binder ret
  :body (let ((function (caar acl2::forms)))
          (list (acl2::macro-name-for-patbind (derived-name function function "-RET"))
                args acl2::forms acl2::rest-expr)))

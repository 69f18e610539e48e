; deffixequiv: the theorems that a function treats each argument as its fixed value.
(in-package "FTY")
(include-book "fixtype")
(include-book "../../std/util/defines")
(program)

(defmacro set-fixequiv-guard-override (guard type)
  `(table fixequiv-guard-type-overrides ',guard ',type))

(xdoc::define-documentation-form set-deffixequiv-default-hints (hints))
(xdoc::define-documentation-form set-deffixequiv-mutual-default-hints (hints))

; The name of the type that a formal's guard gives it.
(defun declared-type (var formals world)
  (b* (((when (endp formals)) nil)
       ((std::formal formal) (car formals))
       ((unless (eq formal.name var)) (declared-type var (cdr formals) world))
       ((unless (std::tuplep 2 formal.guard)) nil))
    (or (cdr (assoc-eq (car formal.guard) (table-alist 'fixequiv-guard-type-overrides world)))
        (car formal.guard))))

; An argument is VAR or (VAR [TYPE] . OPTIONS). Those without a known type are passed over unless REQUIREDP.
(defun argument-theorems (call args formals requiredp world)
  (b* (((when (endp args)) nil)
       ((cons var details) (if (consp (car args)) (car args) (list (car args))))
       ((mv options types) (extract-keywords 'deffixequiv *fixing-options* details nil))
       (type-name (if types (car types) (declared-type var formals world)))
       ; A stobj has the type that is named as it, or as the stobj that it is congruent to.
       (type (or (and type-name (find-fixtype type-name (get-fixtypes-alist world)))
                 (and (std::var-is-stobj-p var world)
                      (find-fixtype (acl2::congruent-stobj-rep var world) (get-fixtypes-alist world)))))
       (others (argument-theorems call (cdr args) formals requiredp world)))
    (cond ((and type (member-eq var (cdr call))) (cons (fixing-theorem call var type options) others))
          ((and requiredp (not (getarg :skip-ok nil options)))
           (er hard? 'deffixequiv "~x0 is not a formal of ~x1 with a known fixtype." var (car call)))
          (t others))))

(defun fixequiv-theorems (name args omit requiredp world)
  (b* ((guts (cdr (assoc-eq name (std::get-define-guts-alist world))))
       ((unless (or guts args)) (er hard? 'deffixequiv "~x0 was not introduced by DEFINE, so it needs :ARGS." name))
       (fn (if guts (std::defguts->name-fn guts) (acl2::deref-macro-name name (macro-aliases world))))
       (vars (std::look-up-formals fn world)))
    (and (std::logic-mode-p fn world)
         (argument-theorems (cons fn vars) (or args (set-difference-eq vars omit))
                            (and guts (std::defguts->formals guts)) (and args requiredp) world))))

(defconst *deffixequiv-keywords* '(:args :hints :omit :skip-cong-thm :skip-const-thm :verbosep))

(defun deffixequiv-fn (name args world)
  (b* (((mv options &) (extract-keywords 'deffixequiv *deffixequiv-keywords* args nil)))
    `(progn ,@(fixequiv-theorems name (getarg :args nil options) (getarg :omit nil options) t world))))

(defmacro deffixequiv (name &rest args)
  `(make-event (deffixequiv-fn ',name ',args (w state))))

; Of entries that are for every function or are (FUNCTION . ENTRIES), those that apply to NAME.
(defun entries-for (name clique entries)
  (cond ((endp entries) nil)
        ((not (and (consp (car entries)) (member-eq (caar entries) clique)))
         (cons (car entries) (entries-for name clique (cdr entries))))
        ((eq (caar entries) name) (append (cdar entries) (entries-for name clique (cdr entries))))
        (t (entries-for name clique (cdr entries)))))

(defun clique-theorems (names clique args omit world)
  (and (consp names)
       (let ((own-args (entries-for (car names) clique args)))
         (append (and (or own-args (not args))
                      (fixequiv-theorems (car names) own-args (entries-for (car names) clique omit) nil world))
                 (clique-theorems (cdr names) clique args omit world)))))

(defun deffixequiv-mutual-fn (name args world)
  (b* (((mv options &) (extract-keywords 'deffixequiv-mutual *deffixequiv-keywords* args nil))
       (clique (or (cdr (assoc-eq name (table-alist 'defines world)))
                   (er hard? 'deffixequiv-mutual "~x0 was not introduced by DEFINES." name))))
    `(progn ,@(clique-theorems clique clique (getarg :args nil options) (getarg :omit nil options) world))))

(defmacro deffixequiv-mutual (name &rest args)
  `(make-event (deffixequiv-mutual-fn ',name ',args (w state))))

(defun fixequiv-post-define-hook (guts args state)
  (declare (xargs :stobjs state))
  (value (deffixequiv-fn (std::defguts->name guts) args (w state))))

(std::add-post-define-hook :fix fixequiv-post-define-hook)

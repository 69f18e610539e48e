; deflist, defalist, defprojection and defmapappend: functions that walk the formal named X.
(in-package "STD")
(include-book "define")
(include-book "../lists/list-defuns")
(include-book "../basic/defs")
(program)

(defconst *list-walker-options*
  (append '(:already-definedp :cheap :guard :guard-debug :guard-hints :mode :prepwork :rest :theory-hack :verify-guards)
          *documentation-options*))

; Gives the options, the COUNT other arguments, the call of NAME on its formals, and the events after ///.
(defun parse-list-walker (name args count keywords)
  (b* (((mv main events) (split-/// name args))
       ((mv options others) (extract-keywords name (append keywords *list-walker-options*) main nil))
       (formals (formallist->names (parse-formals name (car others) '(:type) nil))))
    (cond ((not (tuplep count others))
           (mv (er hard? name "Expected ~x0 arguments beside the options, not ~x1." count others) nil nil nil))
          ((not (member-eq (da-x name) formals))
           (mv (er hard? name "One of the formals must be ~x0." (da-x name)) nil nil nil))
          (t (mv options others (cons name formals) events)))))

; CALL, with (ACCESSOR x) for x among its arguments.
(defun call-on-part (accessor x call)
  (cons (car call) (subst (list accessor x) x (cdr call))))

(defun list-walker-event (name formals body theorems options events world)
  (b* (((getargs prepwork rest (mode (default-defun-mode world))) options)
       (definedp (or (getpropc name 'acl2::macro-body nil world) (function-symbolp name world))))
    `(defsection ,name
       ,(if (eq mode :logic) '(logic) '(program))
       ,@prepwork
       ,@(if definedp
             '((value-triple :invisible))
           `((define ,name ,formals
               ,@(select-options '(:guard :guard-hints :verify-guards :returns) options)
               :hooks nil
               :no-function t
               ,body
               ///
               ,@(and (eq mode :logic) theorems))))
       ,@rest
       ,@events)))

(defun recognizer-event (name formals call test options events world)
  (b* ((x (da-x name))
       (end (if (getarg :true-listp nil options) `(null ,x) t))
       (tail (call-on-part 'cdr x call)))
    (if (getarg :non-emptyp nil options)
        (list-walker-event name formals
                           `(and (consp ,x) ,test (if (consp (cdr ,x)) ,tail ,(subst `(cdr ,x) x end)))
                           nil options events world)
      (list-walker-event name formals `(if (consp ,x) (and ,test ,tail) ,end)
                         `((defthm ,(derived-name name name "-WHEN-NOT-CONSP")
                             (implies (not (consp ,x)) (equal ,call ,end)))
                           (defthm ,(derived-name name name "-OF-CDR-WHEN-" name)
                             (implies ,call ,tail)))
                         options events world))))

(defun deflist-fn (name args world)
  (b* (((mv options (list formals element) call events)
        (parse-list-walker name args 2 '(:elementp-of-nil :negatedp :non-emptyp :true-listp)))
       (test (call-on-part 'car (da-x name) element)))
    (recognizer-event name formals call (if (getarg :negatedp nil options) `(not ,test) test) options events world)))

(defun defalist-fn (name args world)
  (b* (((mv options (list formals) call events)
        (parse-list-walker name args 1 '(:key :keyp-of-nil :true-listp :val :valp-of-nil)))
       ((getargs (key t) (val t)) options)
       (x (da-x name)))
    (recognizer-event name formals call
                      (conjunction (list `(consp (car ,x))
                                         (or (eq key t) (call-on-part 'caar x key))
                                         (or (eq val t) (call-on-part 'cdar x val))))
                      options events world)))

(defun mapping-event (name args combine keywords world)
  (b* (((mv options (list formals element) call events) (parse-list-walker name args 2 keywords))
       (x (da-x name)))
    (list-walker-event name formals
                       `(if (consp ,x) (,combine ,(call-on-part 'car x element) ,(call-on-part 'cdr x call)) nil)
                       nil options events world)))

(defmacro deflist (name &rest args)
  `(make-event (deflist-fn ',name ',args (w state))))

(defmacro defalist (name &rest args)
  `(make-event (defalist-fn ',name ',args (w state))))

(defmacro defprojection (name &rest args)
  `(make-event (mapping-event ',name ',args 'cons
                              '(:nil-preservingp :optimize :parallelize :result-type :returns :share-suffix)
                              (w state))))

(defmacro defmapappend (name &rest args)
  `(make-event (mapping-event ',name ',args 'acl2::append-without-guard '(:transform-exec :transform-true-list-p)
                              (w state))))

(acl2::include-system-books-if-present "std/lists/abstract")

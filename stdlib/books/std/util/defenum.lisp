; defenum: a type with a fixed list of members.
(in-package "STD")
(include-book "define")
(include-book "../../centaur/fty/basetypes")
(program)

(defun strip-p-from-symbol (name)
  (let* ((text (symbol-name name))
         (end (- (length text) 2)))
    (if (and (<= 0 end) (equal (subseq text end nil) "-P"))
        (intern-in-package-of-symbol (subseq text 0 end) name)
      name)))

(defun defenum-fn (name members args world)
  (b* (((mv options others)
        (extract-keywords name (append '(:default :disable-fc :equiv :fix :member :mode) *documentation-options*)
                          args nil))
       ((unless (and (consp members) (no-duplicatesp-equal members) (null others)))
        (er hard? name "DEFENUM takes one list of distinct members, not ~x0." (cons members others)))
       (x (da-x name))
       (base (strip-p-from-symbol name))
       ((getargs (mode (default-defun-mode world)) (default (car (last members)))
                 (fix (derived-name name base "-FIX")) (equiv (derived-name name base "-EQUIV")))
        options)
       (recognizer `(defun ,name (,x)
                      (declare (xargs :guard t :mode ,mode))
                      (if (member-equal ,x ',members) t nil))))
    (if (eq mode :program)
        recognizer
      `(defsection ,name
         (logic)
         ,recognizer
         (defun-inline ,fix (,x)
           (declare (xargs :guard (,name ,x)))
           (mbe :logic (if (,name ,x) ,x ',default) :exec ,x))
         (fty::deffixtype ,name :pred ,name :fix ,fix :equiv ,equiv :define t)))))

(defmacro defenum (name members &rest args)
  `(make-event (defenum-fn ',name ',members ',args (w state))))

(acl2::include-system-books-if-present "std/strings/cat")

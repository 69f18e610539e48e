; defmvtypes: a type theorem for each of a function's values.
(in-package "STD")
(include-book "look-up")
(program)

; A type is nil, a predicate, or a term in X.
(defun value-type-theorems (fn call types position hyp)
  (b* (((when (endp types)) nil)
       (others (value-type-theorems fn call (cdr types) (+ position 1) hyp))
       ((unless (car types)) others)
       (value `(mv-nth ,position ,call))
       (claim (if (symbolp (car types)) (list (car types) value) (subst value (derived-name fn "X") (car types)))))
    (cons `(defthm ,(derived-name fn fn "-MVTYPES-" position)
             ,(if hyp `(implies ,hyp ,claim) claim)
             :rule-classes :type-prescription)
          others)))

(defmacro defmvtypes (fn types &key hyp hints)
  (declare (ignore hints))
  `(make-event (let ((fn (acl2::deref-macro-name ',fn (macro-aliases (w state)))))
                 (cons 'progn (value-type-theorems fn (cons fn (look-up-formals fn (w state))) ',types 0 ',hyp)))))

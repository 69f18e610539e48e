; The parallel forms, which run serially. Each may start with (DECLARE (GRANULARITY TEST)).

(defun lockstep::without-granularity (forms)
  (declare (xargs :mode :program))
  (case-match forms
    ((('declare ('granularity &)) . rest) rest)
    ((('declare . &) . &) (lockstep::signal-error "a parallel form takes only (DECLARE (GRANULARITY TEST))"))
    (& forms)))

; Every argument is evaluated, so none may rely on an earlier one for its guard.
(defmacro pand (&rest forms)
  `(and-list (list . ,(lockstep::without-granularity forms))))

(defmacro por (&rest forms)
  `(or-list (list . ,(lockstep::without-granularity forms))))

(defmacro plet (&rest forms)
  (cons 'let (lockstep::without-granularity forms)))

(defmacro pargs (&rest forms)
  (let ((forms (lockstep::without-granularity forms)))
    (if (and (equal (len forms) 1)
             (consp (car forms))
             (symbolp (caar forms))
             (lockstep::world-property (caar forms) 'formals))
        (car forms)
      (lockstep::signal-error "PARGS takes one call of a function, not of a macro"))))

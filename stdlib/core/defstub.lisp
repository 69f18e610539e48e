; DEFSTUB: a function about which nothing is known but its signature.

(defun lockstep::star-p (x)
  (symbol-name-equal x "*"))

; Formals for the inputs of a signature: X1, X2 ... for the stars, and each stobj under its own name.
(defun lockstep::signature-formals (inputs n)
  (declare (xargs :mode :program))
  (and (consp inputs)
       (cons (if (lockstep::star-p (car inputs)) (packn (list 'x n)) (car inputs))
             (lockstep::signature-formals (cdr inputs) (+ 1 n)))))

(defun lockstep::witness-values (outputs stobjs)
  (declare (xargs :mode :program))
  (and (consp outputs)
       (cons (car (member-equal (car outputs) stobjs))
             (lockstep::witness-values (cdr outputs) stobjs))))

(defun lockstep::stub-event (name signature formals stobjs outputs)
  (declare (xargs :mode :program))
  `(progn (encapsulate (,signature)
            (logic)
            (local (defun ,name ,formals
                     (declare (ignorable . ,formals)
                              ,@(and stobjs `((xargs :stobjs ,stobjs))))
                     ,(if (consp outputs)
                          (cons 'mv (lockstep::witness-values (cdr outputs) stobjs))
                        (car (member-equal outputs stobjs))))))
          (value-triple ',name)))

; (DEFSTUB F (* ST) => (MV * ST) OPTION...) or (DEFSTUB F (X ST) (MV T ST) :STOBJS ST OPTION...).
(defmacro defstub (name &rest args)
  (let ((inputs (car args)))
    (cond ((not (and (symbolp name) (symbol-listp inputs) (consp (cdr args))))
           (lockstep::signal-error "DEFSTUB takes a name, a list of inputs, and => followed by the outputs"))
          ((symbol-name-equal (cadr args) "=>")
           (let ((formals (lockstep::signature-formals inputs 1)))
             (lockstep::stub-event name (cons (cons name inputs) (cdr args))
                                   formals (intersection-equal formals inputs) (caddr args))))
          (t (let* ((declared (cadr (member-equal :stobjs (cddr args))))
                    (stobjs (cons 'state (if (listp declared) declared (list declared)))))
               (lockstep::stub-event name (cons name args) inputs (intersection-equal inputs stobjs) (cadr args)))))))

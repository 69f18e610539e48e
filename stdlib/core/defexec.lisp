; DEFEXEC: a definition by MBE whose :EXEC arm must terminate too, wherever the guard holds.

; The items of the DECLARE forms among FORMS.
(defun lockstep::declared-items (forms)
  (declare (xargs :mode :program))
  (cond ((atom forms) nil)
        ((ffn-symb-p (car forms) 'declare) (append (cdar forms) (lockstep::declared-items (cdr forms))))
        (t (lockstep::declared-items (cdr forms)))))

; The keywords and values of all the items that start with HEAD.
(defun lockstep::declared-options (head items)
  (declare (xargs :mode :program))
  (and (consp items)
       (append (and (equal (caar items) head) (cdar items))
               (lockstep::declared-options head (cdr items)))))

(defun lockstep::declared-guards (items)
  (declare (xargs :mode :program))
  (and (consp items)
       (let ((item (car items)))
         (append (case-match item
                   (('type type . vars) (translate-declaration-to-guard-var-lst type vars nil))
                   (('xargs . options) (cdr (lockstep::pick-options '(:guard) options))))
                 (lockstep::declared-guards (cdr items))))))

(defun lockstep::pick-options (keys options)
  (declare (xargs :mode :program))
  (and (consp keys)
       (append (and (assoc-keyword (car keys) options) (take 2 (assoc-keyword (car keys) options)))
               (lockstep::pick-options (cdr keys) options))))

(defmacro defexec (fn formals &rest rest)
  (let* ((body (car (last rest)))
         (items (lockstep::declared-items (butlast rest 1)))
         (guards (lockstep::declared-guards items))
         (options (append (lockstep::declared-options 'exec-xargs items) (lockstep::declared-options 'xargs items)))
         (termination (lockstep::pick-options '(:measure :well-founded-relation :hints) options)))
    (cond ((not (and (ffn-symb-p body 'mbe) (keyword-value-listp (cdr body)) (assoc-keyword :exec (cdr body))))
           (lockstep::signal-error "the body of DEFEXEC must be (MBE :LOGIC ... :EXEC ...)"))
          ((null guards) (lockstep::signal-error "DEFEXEC needs a guard or a type declaration"))
          (t `(progn
                (encapsulate ()
                  (set-ignore-ok t)
                  (local (defun-nx ,fn ,formals
                           (declare (xargs :verify-guards nil . ,termination))
                           (if ,(or (cadr (assoc-keyword :test options)) (cons 'and guards))
                               ,(cadr (assoc-keyword :exec (cdr body)))
                             ,(cadr (assoc-keyword :default-value options))))))
                (defun ,fn ,formals
                  (declare . ,(remove-assoc-equal 'exec-xargs items))
                  ,body))))))

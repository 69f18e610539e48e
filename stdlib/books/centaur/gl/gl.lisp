; Proofs by symbolic execution: def-gl-thm, def-gl-param-thm, and helpers for writing their bindings.
(in-package "ACL2")
(include-book "std/util/bstar" :dir :system)

;; Shapes. An integer lists the indices of its bits, lowest first; the last one is its sign.

(defun gl::numlist (start by count)
  (declare (xargs :guard (and (acl2-numberp start) (acl2-numberp by) (natp count))))
  (if (zp count)
      nil
    (cons start (gl::numlist (+ start by) by (1- count)))))

(defmacro gl::g-integer (indices) `(cons :g-integer ,indices))
(defmacro gl::g-number (parts) `(cons :g-number ,parts))
(defmacro gl::g-boolean (index) `(cons :g-boolean ,index))
(defmacro gl::g-int (start by count) `(gl::g-integer (gl::numlist ,start ,by ,count)))

;; AUTO-BINDINGS lays out a row of slots, one for each bit. A slot is (variable kind position), or NIL for a gap.

(defun gl::variable-slots (variable kind count slots)
  (declare (xargs :mode :program))
  (if (zp count)
      slots
    (gl::variable-slots variable kind (1- count) (cons (list variable kind (1- count)) slots))))

; Takes one slot from each row in turn.
(defun gl::interleave (rows later)
  (declare (xargs :mode :program))
  (cond ((endp rows) (and later (gl::interleave (reverse later) nil)))
        ((endp (car rows)) (gl::interleave (cdr rows) later))
        (t (cons (caar rows) (gl::interleave (cdr rows) (cons (cdar rows) later))))))

(defun gl::join-rows (rows)
  (declare (xargs :mode :program))
  (and rows (append (car rows) (gl::join-rows (cdr rows)))))

(defun gl::layout-rows (layouts)
  (declare (xargs :mode :program))
  (if (endp layouts)
      nil
    (let* ((layout (true-list-fix (car layouts)))
           (kind (car layout))
           (size (len layout)))
      (cons (cond ((and (eq kind :bool) (eql size 2)) (gl::variable-slots (cadr layout) :bool 1 nil))
                  ((and (member-eq kind '(:nat :int)) (eql size 3) (posp (caddr layout)))
                   (gl::variable-slots (cadr layout) :int (+ (caddr layout) (if (eq kind :nat) 1 0)) nil))
                  ((and (eq kind :skip) (eql size 2) (natp (cadr layout))) (make-list (cadr layout)))
                  ((eq kind :mix) (gl::interleave (gl::layout-rows (cdr layout)) nil))
                  ((eq kind :seq) (gl::join-rows (gl::layout-rows (cdr layout))))
                  ((eq kind :rev) (reverse (gl::join-rows (gl::layout-rows (cdr layout)))))
                  (t (er hard? 'gl::auto-bindings
                         "~x0 is none of (:bool v), (:nat v bits), (:int v bits), (:skip n), (:mix ...), ~
                          (:seq ...) and (:rev ...)."
                         (car layouts))))
            (gl::layout-rows (cdr layouts))))))

; The index in SLOTS of each of VARIABLE's bits, from POSITION up.
(defun gl::slot-indices (variable kind position slots)
  (declare (xargs :mode :program))
  (let ((index (position-equal (list variable kind position) slots)))
    (and index (cons index (gl::slot-indices variable kind (1+ position) slots)))))

(defun gl::slot-bindings (rest slots)
  (declare (xargs :mode :program))
  (cond ((endp rest) nil)
        ((eql (caddr (car rest)) 0)
         (let* ((variable (caar rest))
                (kind (cadar rest))
                (indices (gl::slot-indices variable kind 0 slots)))
           (cons (list variable (if (eq kind :bool) (gl::g-boolean (car indices)) (gl::g-integer indices)))
                 (gl::slot-bindings (cdr rest) slots))))
        (t (gl::slot-bindings (cdr rest) slots))))

(defmacro gl::auto-bindings (&rest layouts)
  (let ((slots (gl::join-rows (gl::layout-rows layouts))))
    (list 'quote (gl::slot-bindings slots slots))))

;; Books define GL-INT and its like for themselves, so this one cannot. Inside bindings they work all the same.

(defun gl::supply-helpers (forms)
  (declare (xargs :mode :program))
  (if (atom forms)
      forms
    (let ((form (car forms)))
      (cons (if (or (atom form) (eq (car form) 'quote))
                form
              (let ((helper (assoc-equal (car form) '((gl-int . gl::numlist)
                                                      (g-int . gl::g-int)
                                                      (auto-bindings . gl::auto-bindings)))))
                (gl::supply-helpers (if (and helper (not (lockstep::world-property (car form) 'event)))
                                        (cons (cdr helper) (cdr form))
                                      form))))
            (gl::supply-helpers (cdr forms))))))

; Not a macro, which could not ask what is defined.
(defun gl::evaluate-with-helpers (form)
  (declare (xargs :mode :program))
  (let ((outcome (lockstep::evaluate (car (gl::supply-helpers (list form))))))
    (if (consp outcome) (cdr (car outcome)) (lockstep::signal-error outcome))))

;; The events

; Keywords that tune GL's own search, and have no bearing on what is claimed.
(defconst gl::*tuning-keywords*
  '(:hyp-clk :param-clk :n-counterexamples :abort-indeterminate :abort-ctrex :exec-ctrex :abort-vacuous
    :cov-hints :cov-hints-position :cov-theory-add :do-not-expand))

(defun gl::event-options (options)
  (declare (xargs :mode :program))
  (cond ((or (atom options) (atom (cdr options))) options)
        ((member-equal (car options) gl::*tuning-keywords*) (gl::event-options (cddr options)))
        (t (list* (car options)
                  (if (member-equal (car options) '(:g-bindings :param-bindings :cov-bindings))
                      `(gl::evaluate-with-helpers ',(cadr options))
                    (cadr options))
                  (gl::event-options (cddr options))))))

(defmacro def-gl-thm (name &rest options)
  `(lockstep::symbolic-theorem ,name ,@(gl::event-options options)))

(defmacro def-gl-param-thm (name &rest options)
  (if (and (member-eq :param-bindings options) (member-eq :param-hyp options))
      `(def-gl-thm ,name ,@options)
    (er hard? 'def-gl-param-thm "~x0 needs both :param-bindings and :param-hyp." name)))

; These two prove a conjecture and keep nothing.
(defmacro gl-thm (&rest options)
  `(encapsulate () (local (def-gl-thm gl::conjecture ,@options :rule-classes nil))))

(defmacro gl-param-thm (&rest options)
  `(encapsulate () (local (def-gl-param-thm gl::conjecture ,@options :rule-classes nil))))

(defmacro gl::gl-thm (&rest options) (cons 'gl-thm options))
(defmacro gl::gl-param-thm (&rest options) (cons 'gl-param-thm options))

; Books written for GL enable this name to get the function's definition back.
(deftheory nonnegative-integer-quotient-for-gl '(nonnegative-integer-quotient))

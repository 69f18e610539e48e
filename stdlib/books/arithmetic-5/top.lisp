; The switches of arithmetic-5. They choose among ACL2's rewrite rules, so they change nothing here.
(in-package "ACL2")

(defmacro define-arithmetic-switches (&rest names)
  (if names
      `(progn (defmacro ,(car names) () '(value-triple :invisible))
              (define-arithmetic-switches ,@(cdr names)))
    '(value-triple :invisible)))

(define-arithmetic-switches
  set-minimal-arithmetic-5-theory set-default-arithmetic-5-theory scatter-exponents gather-exponents
  prefer-positive-addends do-not-prefer-positive-addends prefer-positive-exponents do-not-prefer-positive-exponents)

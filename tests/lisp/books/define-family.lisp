; defines, define-sk, defrule, defval and the options of define that change what is defined.
(include-book "std/util/defines" :dir :system)
(include-book "std/util/defrule" :dir :system)
(include-book "std/util/defval" :dir :system)
(include-book "std/util/define-sk" :dir :system)
(defines leaves
  (define tree-leaves (x)
    :returns (n natp :rule-classes :type-prescription)
    (if (atom x) 1 (forest-leaves (cdr x))))
  (define forest-leaves (xs)
    :returns (n natp :rule-classes :type-prescription)
    (if (atom xs) 0 (+ (tree-leaves (car xs)) (forest-leaves (cdr xs)))))
  :verify-guards nil
  ///
  (verify-guards tree-leaves))
(tree-leaves '(f a (g b c) d))
;=> 4
(define whose-error ((x natp))
  (if (< x 5) __function__ (raise "~x0 is too large." x)))
(whose-error 1)
;=> WHOSE-ERROR
(whose-error 7) ;=> error runtime
; The guard of a formal may rely on that of a later one.
(define below ((i (and (natp i) (< i n))) (n natp)) (- n i))
(below 1 4)
;=> 3
(below 1 'four) ;=> error guard
(define divide ((n natp) (d posp))
  :returns (mv (quotient integerp) (remainder))
  :ret-patbinder t
  :inline t
  (mv (floor n d) (mod n d))
  ///
  (defret <fn>-of-zero (equal remainder 0) :hyp (equal n 0)))
(divide$inline 17 5)
;=> (3 2)
(b* (((ret r) (divide 17 5))) (list r.remainder r.quotient))
;=> (2 3)
(getpropc 'divide-of-zero 'formals :not-a-function)
;=> :NOT-A-FUNCTION
(consp (getpropc 'divide-of-zero 'theorem))
;=> T
(consp (getpropc 'integerp-of-divide.quotient 'theorem))
;=> T
(define miscounted (x) :returns (mv a b) x) ;=> error translate|event|runtime
(define misspelt (x) :gaurd t x) ;=> error translate|event|runtime
(define false-return (x) :returns (n natp) x) ;=> error refuted
(define careless (x y) :ignore-ok t :irrelevant-formals-ok t x)
(careless 1 2)
;=> 1
(defun still-strict (x y) x) ;=> error translate
(define logical-only (x) :non-executable t (mv x x))
(logical-only 1) ;=> error runtime
(defrule careless-is-first (equal (careless x y) x) :enable careless)
(defrule careless-is-second (equal (careless x y) y) :enable careless) ;=> error refuted
(defval *answer* :short "A number." (* 6 7))
(defval *kind* :parents (acl2) :word)
(list *answer* *kind*)
;=> (42 :WORD)
(std::define-sk all-small ((xs nat-listp))
  :verify-guards nil
  (forall (x) (implies (member x xs) (< x 10))))
(consp (getpropc 'all-small-necc 'theorem))
;=> T

; The types of centaur/fty: their values, and what fixing makes of other values.
;! args --proofs skip
(include-book "centaur/fty/top" :dir :system)
(fty::defprod point ((x-pos natp :default 7) (label symbolp) note))
(fty::defprod packed ((a natp) (b booleanp) (c stringp)) :layout :tree :tag :packed)
(fty::defprod interval ((low natp) (high natp :reqfix (if (< high low) low high))) :layout :list :require (<= low high))
(fty::defoption maybe-point point)
(fty::deflist points :elt-type point :true-listp t)
(fty::deflist some-nats :elt-type natp :non-emptyp t)
(fty::defalist prices :key-type symbolp :val-type natp)
(fty::defmap sizes :key-type symbolp :val-type natp :true-listp t)
(fty::deftypes expression
  (fty::deftagsum expr
    (:call ((fn symbolp) (args exprs)))
    (:number ((value integerp)))
    (:pair ((left expr) (right expr)) :layout :fulltree)
    (:nothing ()))
  (fty::deflist exprs :elt-type expr))
(fty::defflexsum atomic
  (:name :cond (symbolp x) :fields ((name :type symbolp :acc-body x)) :ctor-body name)
  (:index :fields ((index :type natp :acc-body x)) :ctor-body index))
(list (make-point :label 'p) (packed 1 nil "c") (interval 1 2))
;=> (((X-POS . 7) (LABEL . P) (NOTE)) (:PACKED 1 NIL . "c") (1 2))
(b* (((point p) (change-point (point 1 'a 2) :note 9))) (list p.x-pos p.label p.note))
;=> (1 A 9)
(interval 2 1) ;=> error guard
(point->label 5) ;=> error guard
(defconst *e* (expr-call 'f (list (expr-number 1) (expr-pair (expr-nothing) (expr-number 2)))))
*e*
;=> (:CALL F ((:NUMBER 1) (:PAIR (:NOTHING) :NUMBER 2)))
(list (expr-p *e*) (expr-p '(:number a)) (expr-p '(:other)) (expr-kind *e*) (expr-count *e*))
;=> (T NIL NIL :CALL 12)
(defun describe-expr (e)
  (declare (xargs :guard (expr-p e)))
  (expr-case e :call (list e.fn (len e.args)) :number e.value :otherwise e.kind))
(list (describe-expr *e*) (describe-expr (expr-number 4)) (describe-expr (expr-nothing)))
;=> ((F 2) 4 :NOTHING)
(list (expr-case *e* :call) (expr-case *e* :pair))
;=> (T NIL)
(defun incomplete (e) (expr-case e :call 1 :number 2)) ;=> error translate
(let ((m (point 1 'a 2))) (maybe-point-case m :none :no :some (point->x-pos m.val)))
;=> 1
(list (atomic-kind 'a) (atomic-kind 3) (atomic-index->index 3) (atomic-p -1))
;=> (:NAME :INDEX 3 NIL)
(fty::defprod lost ((a no-such-type))) ;=> error translate|event|runtime
(set-guard-checking :none)
(list (point-fix 5) (packed-fix '(a b)) (interval 5 2) (interval->high '(9 3)))
;=> (((X-POS . 0) (LABEL) (NOTE)) (:PACKED 0 NIL . "") (5 5) 9)
(list (maybe-point-fix nil) (maybe-point-fix 1) (points-fix '(1 . 2)) (some-nats-fix nil) (some-nats-fix '(a 1 . 2)))
;=> (NIL ((X-POS . 0) (LABEL) (NOTE)) (((X-POS . 0) (LABEL) (NOTE))) (0) (0 1 . 2))
(list (prices-fix '((1 . a) b (c . 2) . 3)) (sizes-fix '((1 . a) b (c . 2) . 3)))
;=> (((|| . 0) (C . 2) . 3) ((C . 2)))
(list (expr-fix 3) (expr-fix '(:call 1 (2))) (expr-fix '(:what)) (expr-number->value *e*) (atomic-fix "s"))
;=> ((:NUMBER 0) (:CALL || ((:NUMBER 0))) (:NOTHING) 0 0)
(list (point-equiv 5 6) (nat-equiv -1 'a) (symbol-fix 1) (maybe-natp-fix 'a) (nat-list-fix '(a 1)))
;=> (T T || 0 (0 1))

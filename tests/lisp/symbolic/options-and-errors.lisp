; What def-gl-thm accepts, what it refuses, and with which kind of error.
;! args --proofs require
;! ours

(include-book "centaur/gl/gl" :dir :system)

; The paper's spelling, with a GL-INT that no book has defined.
(gl::def-gl-thm paper-style
  :hyp (and (equal sp 8192) (unsigned-byte-p 8 n))
  :concl (< (+ sp n) 8448)
  :concl-clk 10000000000000000
  :hyp-clk 100
  :g-bindings `((n (:g-number ,(gl-int 0 2 9))) (sp (:g-number ,(gl-int 1 2 15)))))
;=> PAPER-STYLE

; A book's own GL-INT is left alone.
(defun gl-int (count) (gl::numlist 0 1 count))
(def-gl-thm own-helper :hyp (bitp x) :concl (< x 2) :g-bindings `((x (:g-integer . ,(gl-int 2)))) :rule-classes nil)
;=> OWN-HELPER

(gl::auto-bindings (:bool a) (:mix (:nat x 2) (:rev (:int y 3))) (:skip 2) (:int z 1))
;=> ((A (:G-BOOLEAN . 0)) (X (:G-INTEGER 1 3 5)) (Y (:G-INTEGER 6 4 2)) (Z (:G-INTEGER 9)))

(def-gl-thm bad :hyp (bitp x))
;=> error event
(def-gl-thm bad :concl t :no-such-option 1)
;=> error event
(def-gl-thm bad :concl t :steps 0)
;=> error event
(def-gl-thm bad :concl t :back-end :abacus)
;=> error event
(def-gl-thm bad :hyp (bitp x) :concl x :g-bindings '(x))
;=> error event
(def-gl-thm bad :hyp (bitp x) :concl x :g-bindings '((x (:g-integer))))
;=> error event
(def-gl-thm bad :hyp (bitp x) :concl x :g-bindings '((x (:g-integer 0 -1))))
;=> error event
(def-gl-thm bad :hyp (bitp x) :concl x :g-bindings '((x (:g-var . x))))
;=> error event
(def-gl-thm bad :hyp (bitp x) :concl x :g-bindings (auto-bindings (:float x)))
;=> error runtime "(:FLOAT X) is none of"
(def-gl-param-thm bad :hyp (bitp x) :concl x :param-hyp (equal x k) :param-bindings '((k 0)))
;=> error event

; Shared indices would make X and Y equal.
(def-gl-thm bad
  :hyp (and (bitp x) (bitp y))
  :concl (equal x y)
  :g-bindings '((x (:g-integer 0 1)) (y (:g-integer 0 1))))
;=> error event

;; Coverage

(def-gl-thm bad :hyp (member x '(nil t 0)) :concl t :g-bindings (auto-bindings (:bool x)))
;=> error unproved
(def-gl-thm bad :hyp (bitp x) :concl t :g-bindings '((x 1)))
;=> error unproved
; Every symbol, string and cons satisfies these comparisons too.
(def-gl-thm bad :hyp (and (<= 0 x) (< x 4)) :concl (integerp x) :g-bindings (auto-bindings (:nat x 2)))
;=> error unproved
; False only far beyond any value that is sampled.
(def-gl-thm bad :hyp (natp x) :concl (< x (expt 2 500)))
;=> error unproved
(def-gl-thm bad :hyp (bitp x) :concl (not (equal y 'rare)))
;=> error unproved

(defun opcodep (x) (member-eq x '(add sub (shift 1) (shift 2))))
(defun operate (op a b)
  (cond ((eq op 'add) (+ a b))
        ((eq op 'sub) (- a b))
        (t (ash a (cadr op)))))
(def-gl-thm bounded-through-functions-and-each-other
  :hyp (and (opcodep op) (natp a) (< a b) (integerp b) (<= (abs b) 100))
  :concl (< (operate op a b) 397)
  :rule-classes nil)
;=> BOUNDED-THROUGH-FUNCTIONS-AND-EACH-OTHER
(def-gl-thm bad :hyp (and (opcodep op) (natp a) (< a b) (integerp b) (<= (abs b) 100)) :concl (< (operate op a b) 396))
;=> error refuted

(def-gl-thm bounded-by-a-computed-limit
  :hyp (and (unsigned-byte-p width x) (natp width) (<= width 32) (natp y) (equal (ash y -8) 0))
  :concl (and (equal (ash x (- width)) 0) (< y 256))
  :rule-classes nil)
;=> BOUNDED-BY-A-COMPUTED-LIMIT
(def-gl-thm bad :hyp (and (unsigned-byte-p width x) (natp width) (<= width 32)) :concl (< x 4294967295))
;=> error refuted "X = 4294967295"

(def-gl-thm characters-and-fractions-by-cases
  :hyp (and (characterp c) (unsigned-byte-p 4 n))
  :concl (and (equal (code-char (char-code c)) c) (equal (* 4 (/ n 4)) n))
  :rule-classes nil)
;=> CHARACTERS-AND-FRACTIONS-BY-CASES

;; What cannot be run is not proved

(defstub unknown (x) t)
(def-gl-thm bad :hyp (bitp x) :concl (unknown x))
;=> error unproved
(def-gl-thm unreachable-calls-do-not-matter :hyp (bitp x) :concl (or (< (* x x) 2) (unknown x)) :rule-classes nil)
;=> UNREACHABLE-CALLS-DO-NOT-MATTER
(def-gl-thm bad :hyp (unsigned-byte-p 32 x) :concl (< 0 (ash 1 x)) :rounds 1)
;=> error unproved

(defun count-down (n x) (if (zp n) x (count-down (- n 1) (logxor x n))))
(def-gl-thm bad :hyp (bitp x) :concl (natp (count-down 100 x)) :concl-clk 50)
;=> error unproved
(def-gl-thm bad :hyp (bitp x) :concl (natp (count-down 100 x)) :steps 50)
;=> error unproved
(def-gl-thm enough-room :hyp (bitp x) :concl (natp (count-down 100 x)) :concl-clk 101 :rule-classes nil)
;=> ENOUGH-ROOM

(gl-thm :hyp (unsigned-byte-p 4 x) :concl (< x 15))
;=> error refuted

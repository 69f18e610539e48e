; Ways in which a live stobj has been known to part from its logical value, and the rule that stops each.
(defstobj cell (num :type (integer 0 9) :initially 0) (any :type (array t (2))) (mode :type (member a b) :initially a))
(defstobj twin (num2 :type (integer 0 9) :initially 0) (any2 :type (array t (2))) (mode2 :type (member a b) :initially a)
  :congruent-to cell)
(defstobj third-one (num3 :type (integer 0 9) :initially 0) (any3 :type (array t (2))) (mode3 :type (member a b) :initially a)
  :congruent-to twin)

; Moving to :logic mode keeps the stobj declarations.
(defun pass (cell) (declare (xargs :mode :program :stobjs cell)) cell)
(defun pass (cell) cell)
;=> error event
(defun plain (cell) (declare (xargs :mode :program)) cell)
(verify-termination plain (declare (xargs :stobjs cell)))
;=> error event ":stobjs"

; Congruence is one class, whichever member was named.
(update-num 4 third-one)
;=> <THIRD-ONE>
(list (num3 third-one) (num2 third-one) (num3 cell))
;=> (4 4 0)

; No value passes for a live stobj, and the recognizer is Boolean even after a MEMBER type.
(list (cellp "cell") (cellp 'cell) (cellp '(0 (nil nil) b)))
;=> (NIL NIL T)

; A stobj that is rebound is returned.
(defun drops (cell) (declare (xargs :stobjs cell)) (let ((cell (update-num 1 cell))) (num cell)))
;=> error single-threadedness "must be returned"
(defun drops (cell) (declare (xargs :stobjs cell)) (mv-let (n cell) (mv 1 cell) (+ n (num cell))))
;=> error single-threadedness "must be returned"

; :program code can neither store an ill-typed value nor write past an array's end.
(defun store (v cell) (declare (xargs :mode :program :stobjs cell)) (update-num v cell))
(defun store-mode (v cell) (declare (xargs :mode :program :stobjs cell)) (update-mode v cell))
(defun store-at (i cell) (declare (xargs :mode :program :stobjs cell)) (update-anyi i 'x cell))
(store 10 cell)
;=> error guard
(store-mode 'c cell)
;=> error guard
(store-at 2 cell)
;=> error guard
(list (num cell) (mode cell))
;=> (0 A)

; A SATISFIES predicate is defined first, and has guard T.
(defstobj early (f :type (satisfies not-yet-defined)))
;=> error translate|event
(defun small-p (x) (declare (xargs :guard (natp x))) (< x 3))
(defstobj picky (f :type (satisfies small-p) :initially 0))
;=> error event "guard T"

; A creator in a body would alias or reset the global instance.
(defun fresh () (create-cell))
;=> error single-threadedness "WITH-LOCAL-STOBJ"

; SWAP-STOBJS is refused at any depth of a top-level form, and in the logic exchanges plain values.
(if (num cell) (swap-stobjs cell twin) (mv cell twin))
;=> error single-threadedness "top level"
(defun flip (cell twin) (declare (xargs :stobjs (cell twin))) (swap-stobjs cell twin))
(defthm flip-exchanges (equal (flip '(1 (a b) a) '(2 (c d) b)) '((2 (c d) b) (1 (a b) a))) :rule-classes nil)

; Forms that could reach a stobj behind the rules' back do not exist here.
(defun peek (state) (with-global-stobj cell (num cell)))
;=> error translate "WITH-GLOBAL-STOBJ is not supported"
(defun total (xs) (loop$ for x in xs sum x))
;=> error translate "LOOP$ is not supported"
(wormhole 'w '(lambda (s) s) nil nil)
;=> error translate "WORMHOLE is not supported"

(defstobj bag (one :type cell) (many :type (array cell (1)) :resizable t) (named :type (hash-table eq nil cell))
  (shelf :type (stobj-table)))

; The recognizer of a child field works on plain values.
(list (onep '(0 (nil nil) a)) (manyp '((0 (nil nil) a))) (manyp '(nil)))
;=> (T T NIL)

; A resize pads with fresh children, in the logic as in execution.
(defthm resize-pads-with-children
  (equal (manyi 1 (resize-many 2 (create-bag))) '(0 (nil nil) a))
  :rule-classes nil)
(defthm resize-pads-with-nil (equal (manyi 1 (resize-many 2 (create-bag))) nil) :rule-classes nil)
;=> error refuted

; STOBJ-LET returns every stobj that its producer updates, never lends out the parent, and never aliases.
(defun loses-twin (twin bag)
  (declare (xargs :stobjs (twin bag)))
  (stobj-let ((cell (one bag))) (twin) (update-num (num cell) twin) t))
;=> error single-threadedness "must be returned"
(defun parent-as-result (bag)
  (declare (xargs :stobjs bag))
  (stobj-let ((cell (one bag))) (n bag) (mv (num cell) bag) (mv n bag)))
;=> error single-threadedness "cannot return the parent"
(defun aliases (bag)
  (declare (xargs :stobjs bag))
  (stobj-let ((cell (one bag)) (twin (one bag))) (cell) (update-num (num twin) cell) bag))
;=> error single-threadedness "same child"

; Unverified code checks indices as it runs, and otherwise gives what verified code does.
(defun copy-checked (i j bag)
  (declare (xargs :stobjs bag :verify-guards nil))
  (stobj-let ((cell (manyi i bag)) (twin (manyi j bag)))
             (n cell)
             (let ((cell (update-num (min 9 (+ 1 (num twin))) cell))) (mv (num cell) cell))
             (mv n bag)))
(defun copy-fast (i j bag)
  (declare (xargs :stobjs bag :mode :program))
  (copy-checked i j bag))
(resize-many 2 bag)
(copy-checked 0 1 bag)
;=> (1 <BAG>)
(copy-fast 1 0 bag)
;=> (2 <BAG>)
(copy-checked 1 1 bag)
;=> error guard
(copy-fast 1 1 bag)
;=> error guard

; No reader hands out a live child as an ordinary value.
(named-get? 'a bag)
;=> error single-threadedness "STOBJ-LET"
(defun leak (bag) (declare (xargs :stobjs bag)) (shelf-get 'cell bag nil))
;=> error single-threadedness "STOBJ-LET"

; A recognizer's meaning cannot change under a live object.
(defstub fine-p (x) t)
(defun always (x) (declare (xargs :guard t) (ignore x)) t)
(defun nil-or-fine-p (x) (declare (xargs :guard t)) (or (null x) (fine-p x)))
(encapsulate () (defattach fine-p always) (defstobj judged (g :type (satisfies nil-or-fine-p))))
;=> error event "has an attachment"
(defstobj judged (g :type (satisfies nil-or-fine-p)))
(defattach fine-p always)
;=> error event "depends on it"

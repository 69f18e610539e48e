; Ways in which an abstract stobj has been known to lose its invariant, and the rule that stops each.
;! args --proofs skip
(defstobj pair$c (left :type integer :initially 0) (right :type integer :initially 0))
(defstobj other$c (left2 :type integer :initially 0) (right2 :type integer :initially 0) :congruent-to pair$c)
(defn pair$ap (x) (integerp x))
(defn create-pair$a () 0)
(defn look$a (x) x)
(defun look$c (pair$c) (declare (xargs :stobjs pair$c)) (left pair$c))
(defstub related (c a) t)
(defun-nx pair$corr (c a) (and (related c a) (equal (left c) a)))
(defthm create-pair{correspondence} (pair$corr (create-pair$c) (create-pair$a)) :rule-classes nil)
(defthm create-pair{preserved} (pair$ap (create-pair$a)) :rule-classes nil)

; Only a theorem that implies an obligation meets it: not a special case, and not one with its variables merged.
(defthm special-case (implies (pair$corr pair$c 0) (equal (look$c pair$c) (look$a 0))) :rule-classes nil)
(defthm merged (implies (pair$corr x x) (equal (look$c x) (look$a x))) :rule-classes nil)
(defthm captured
  (implies (pair$corr pair$c pair) (let ((pair (look$c pair$c))) (equal (look$c pair$c) (look$a pair))))
  :rule-classes nil)
(defabsstobj pair :exports ((look :correspondence special-case)))
;=> error obligations "not for this statement"
(defabsstobj pair :exports ((look :correspondence merged)))
;=> error obligations
(defabsstobj pair :exports ((look :correspondence captured)))
;=> error obligations
(defabsstobj pair :exports (look))
;=> error obligations "(DEFTHM LOOK{CORRESPONDENCE}"
(defabsstobj-missing-events pair :exports (look))
;=> ((LOOK{CORRESPONDENCE} (IMPLIES (PAIR$CORR PAIR$C PAIR) (EQUAL (LOOK$C PAIR$C) (LOOK$A PAIR)))))
(defthm look{correspondence} (implies (pair$corr c a) (let ((seen (look$c c))) (equal (look$a a) seen))) :rule-classes nil)
(defabsstobj-missing-events pair :exports (look))
;=> NIL

; An export's guard is single-threaded.
(defun peek$a (x) (declare (xargs :guard (consp x))) x)
(defabsstobj pair :exports ((peek :exec look$c)))
;=> error single-threadedness "guard of PEEK"

; Updates count whether made directly, through a congruent stobj's functions, or by swapping.
(defn put$a (v x) (declare (ignore x)) (ifix v))
(defun direct$c (v pair$c)
  (declare (xargs :stobjs pair$c))
  (let ((pair$c (update-left (ifix v) pair$c))) (update-right (ifix v) pair$c)))
(defun borrowed$c (v pair$c)
  (declare (xargs :stobjs pair$c))
  (let ((pair$c (update-left2 (ifix v) pair$c))) (update-right2 (ifix v) pair$c)))
(defun swapping$c (v pair$c)
  (declare (xargs :stobjs pair$c))
  (with-local-stobj other$c
    (mv-let (pair$c other$c) (swap-stobjs pair$c other$c) (update-left (ifix v) pair$c))))
(defabsstobj pair :exports ((direct :logic put$a)))
;=> error atomicity ":protect t"
(defabsstobj pair :exports ((borrowed :logic put$a)))
;=> error atomicity
(defabsstobj pair :exports ((swapping :logic put$a)))
;=> error atomicity

; A local copy that bears the foundation's name is another object, so its updates do not count.
(defun scratch$c (v pair$c)
  (declare (xargs :stobjs pair$c))
  (update-left (with-local-stobj pair$c
                 (mv-let (n pair$c) (let ((pair$c (direct$c v pair$c))) (mv (left pair$c) pair$c)) n))
               pair$c))
(defabsstobj pair :exports ((scratch :logic put$a)))
;=> error obligations

; Theorems about a local witness say nothing of what is attached later.
(encapsulate (((fetch$c pair$c) => *))
  (local (defun fetch$c (pair$c) (declare (xargs :stobjs pair$c)) (left pair$c)))
  (local (defthm fetch{correspondence}
           (implies (pair$corr pair$c pair) (equal (fetch$c pair$c) (look$a pair)))
           :rule-classes nil))
  (defabsstobj pair :exports ((fetch :logic look$a))))
;=> error obligations

; In the logic an export is its :logic function alone.
(defabsstobj pair :exports (look))
(body 'look nil (w state))
;=> (LOOK$A PAIR)

; The correspondence cannot change under a live object.
(defn never (c a) (declare (ignore c a)) nil)
(defattach related never)
;=> error event "depends on it"

; An attachment runs only within its guard, even from :program code.
(encapsulate (((device *) => * :formals (n) :guard (natp n))) (local (defun device (n) n)))
(defun successor (n) (declare (xargs :guard (natp n))) (list n))
(defattach device successor)
(defun careless (x) (declare (xargs :mode :program)) (device x))
(careless 1)
;=> (1)
(careless 'a)
;=> error guard

; A conjunct of an export's guard that cannot be run is left to a verified caller's proof, and stops all others.
(defn create-pos$a () 0)
(defn pos$ap (x) (integerp x))
(defn pos$corr (c a) (equal c a))
(defun peep$a (x) (declare (xargs :guard (and (pos$ap x) (non-exec (<= 0 x))))) x)
(defthm create-pos{correspondence} (pos$corr (create-pair$c) (create-pos$a)) :rule-classes nil)
(defthm create-pos{preserved} (pos$ap (create-pos$a)) :rule-classes nil)
(defthm peep{correspondence}
  (implies (and (pos$corr pair$c pos) (pos$ap pos) (<= 0 pos)) (equal (look$c pair$c) (peep$a pos)))
  :rule-classes nil)
(defabsstobj pos
  :foundation pair$c
  :recognizer (pos-p :logic pos$ap :exec pair$cp)
  :creator (create-pos :exec create-pair$c)
  :exports ((peep :exec look$c)))
(peep pos)
;=> error runtime
(defun verified-peep (pos) (declare (xargs :stobjs pos)) (peep pos))
(verified-peep pos)
;=> 0

; The first example of Goel, Hunt and Kaufmann's paper on abstract stobjs, in our own words: a memory of 100 cells
; that runs as an array and is reasoned about as an alist. Its abstract recognizer promises more than the array's
; type does: every cell is even. `lockstep obligations` prints the ten theorems below.
;
;   lockstep run books/examples/even-memory.lisp -e "(update-cell 7 42 ram)" -e "(cell 7 ram)"
(in-package "ACL2")

(defconst *cells* 100)

;; What runs

(defstobj ram$c
  (cell$c :type (array t (*cells*)) :initially 0)
  note$c)

;; What is reasoned about: (note . alist)

(defun cell-indexp (i)
  (declare (xargs :guard t))
  (and (natp i) (< i *cells*)))

(defun even-natp (v)
  (declare (xargs :guard t))
  (and (natp v) (evenp v)))

(defun even-cellsp (cells)
  (declare (xargs :guard t))
  (if (atom cells)
      (null cells)
    (and (consp (car cells))
         (cell-indexp (caar cells))
         (even-natp (cdar cells))
         (even-cellsp (cdr cells)))))

(defun ram$ap (x)
  (declare (xargs :guard t))
  (and (consp x) (even-cellsp (cdr x))))

(defun create-ram$a ()
  (declare (xargs :guard t))
  (list nil))

(defun cell$a (i x)
  (declare (xargs :guard (and (cell-indexp i) (ram$ap x))))
  (let ((entry (hons-assoc-equal i (cdr x))))
    (if entry (cdr entry) 0)))

(defun update-cell$a (i v x)
  (declare (xargs :guard (and (cell-indexp i) (even-natp v) (ram$ap x))))
  (list* (car x) (cons i v) (cdr x)))

(defun note$a (x)
  (declare (xargs :guard (ram$ap x)))
  (car x))

(defun update-note$a (v x)
  (declare (xargs :guard (ram$ap x)))
  (cons v (cdr x)))

;; When the two agree

(defun-nx cells-agree-below (n c a)
  (or (zp n)
      (and (equal (cell$ci (1- n) c) (cell$a (1- n) a))
           (cells-agree-below (1- n) c a))))

(defun-nx ram$corr (c a)
  (and (ram$cp c)
       (ram$ap a)
       (equal (note$c c) (note$a a))
       (cells-agree-below *cells* c a)))

(defthm create-ram{correspondence} (ram$corr (create-ram$c) (create-ram$a)) :rule-classes nil)
(defthm create-ram{preserved} (ram$ap (create-ram$a)) :rule-classes nil)

(defthm cell{correspondence}
  (implies (and (ram$corr ram$c ram) (cell-indexp i) (ram$ap ram))
           (equal (cell$ci i ram$c) (cell$a i ram)))
  :rule-classes nil)

(defthm cell{guard-thm}
  (implies (and (ram$corr ram$c ram) (cell-indexp i) (ram$ap ram))
           (and (integerp i) (<= 0 i) (< i (cell$c-length ram$c))))
  :rule-classes nil)

(defthm update-cell{correspondence}
  (implies (and (ram$corr ram$c ram) (cell-indexp i) (even-natp v) (ram$ap ram))
           (ram$corr (update-cell$ci i v ram$c) (update-cell$a i v ram)))
  :rule-classes nil)

(defthm update-cell{guard-thm}
  (implies (and (ram$corr ram$c ram) (cell-indexp i) (even-natp v) (ram$ap ram))
           (and (integerp i) (<= 0 i) (< i (cell$c-length ram$c))))
  :rule-classes nil)

(defthm update-cell{preserved}
  (implies (and (cell-indexp i) (even-natp v) (ram$ap ram))
           (ram$ap (update-cell$a i v ram)))
  :rule-classes nil)

(defthm note{correspondence}
  (implies (and (ram$corr ram$c ram) (ram$ap ram))
           (equal (note$c ram$c) (note$a ram)))
  :rule-classes nil)

(defthm update-note{correspondence}
  (implies (and (ram$corr ram$c ram) (ram$ap ram))
           (ram$corr (update-note$c v ram$c) (update-note$a v ram)))
  :rule-classes nil)

(defthm update-note{preserved}
  (implies (ram$ap ram) (ram$ap (update-note$a v ram)))
  :rule-classes nil)

(defabsstobj ram
  :exports ((cell :exec cell$ci) (update-cell :exec update-cell$ci) note update-note))

; The atomicity example of Goel, Hunt and Kaufmann's paper on abstract stobjs, in our own words. In the logic the
; gauge always reads 0. Its export `blip` raises it and lowers it again, so an abort in between would leave a live
; object that contradicts a theorem. Hence defabsstobj insists on :protect t. At the REPL:
;
;   (blip t gauge)    ; aborts half-way, and is rolled back
;   (level gauge)     ; 0; with --protect poison, an atomicity error until (reset-stobj gauge)
(in-package "ACL2")

(defstobj gauge$c (level$c :initially 0))

(defun blip$c (abort gauge$c)
  (declare (xargs :stobjs gauge$c))
  (let ((gauge$c (update-level$c 1 gauge$c)))
    (prog2$ (and abort (er hard? 'blip "Stopped with the gauge at ~x0." (level$c gauge$c)))
            (update-level$c 0 gauge$c))))

(defun gauge$ap (x)
  (declare (xargs :guard t))
  (null x))

(defun create-gauge$a ()
  (declare (xargs :guard t))
  nil)

(defun level$a (x)
  (declare (xargs :guard t) (ignore x))
  0)

(defun blip$a (abort x)
  (declare (xargs :guard t) (ignore abort))
  x)

(defun-nx gauge$corr (c a)
  (and (equal c '(0)) (null a)))

(defthm create-gauge{correspondence} (gauge$corr (create-gauge$c) (create-gauge$a)) :rule-classes nil)
(defthm create-gauge{preserved} (gauge$ap (create-gauge$a)) :rule-classes nil)

(defthm level{correspondence}
  (implies (gauge$corr gauge$c gauge) (equal (level$c gauge$c) (level$a gauge)))
  :rule-classes nil)

(defthm blip{correspondence}
  (implies (gauge$corr gauge$c gauge) (gauge$corr (blip$c abort gauge$c) (blip$a abort gauge)))
  :rule-classes nil)

(defthm blip{preserved}
  (implies (gauge$ap gauge) (gauge$ap (blip$a abort gauge)))
  :rule-classes nil)

(defabsstobj gauge :exports (level (blip :protect t)))

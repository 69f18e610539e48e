; Native code for a large function leaves out what has not run yet. Each later phase of this loop, and the error at
; its end, first runs by a side exit to the interpreter.
;! ours
;! args --jit auto
(defstobj acc (slot :type (array (unsigned-byte 64) (32)) :initially 0))
(defun arms (k)
  (declare (xargs :mode :program))
  (and (< k 32)
       (cons `(,k (mv (logand (+ x ,k) #xffffffffffffffff)
                      (logand (+ (sloti ,k acc) (logand x 1) ,(expt 2 62)) #xffffffffffffffff)))
             (arms (1+ k)))))
(defmacro by-phase (phase) `(case ,phase ,@(arms 0) (t (mv (car x) 0))))
(skip-proofs
 (defun walk (i end x acc)
   (declare (xargs :stobjs acc :measure (nfix (- end i))) (type (unsigned-byte 32) i end) (type (unsigned-byte 64) x))
   (if (<= end i)
       (mv x acc)
     (mv-let (x sum) (by-phase (ash i -19))
       (let ((acc (update-sloti (logand (ash i -19) 31) sum acc)))
         (walk (1+ i) end x acc))))))
(walk 0 (expt 2 24) (expt 2 63) acc) ;=> (9223372037114822656 <ACC>)
(list (sloti 0 acc) (sloti 1 acc) (sloti 30 acc) (sloti 31 acc)) ;=> (0 262144 0 262144)
(walk (- (expt 2 24) 5) (+ (expt 2 24) 5) 0 acc) ;=> error guard "CAR"

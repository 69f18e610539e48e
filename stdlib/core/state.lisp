; STATE and its global variables, which the host keeps.

(defmacro pprogn (&rest lst)
  (declare (xargs :guard (consp lst)))
  (if (cdr lst)
      `(let ((state ,(car lst))) (pprogn . ,(cdr lst)))
    (car lst)))

(defun state-p1 (x)
  (non-exec (state-p x)))

; The globals that exist before any is assigned.
(defconst lockstep::*initial-globals*
  '((ld-skip-proofsp) (ld-redefinition-action) (inhibit-output-lst) (inhibited-summary-types) (gag-mode)
    (safe-mode) (boot-strap-flg) (certify-book-info) (print-radix) (print-circle) (print-readably)
    (guard-checking-on . t) (print-escape . t) (print-base . 10) (print-case . :upcase)
    (fmt-soft-right-margin . 65) (fmt-hard-right-margin . 77) (acl2-version . "ACL2 Version 8.5")
    (host-lisp . :lockstep) (write-acl2x) (system-books-dir . "") (slow-array-action)
    (standard-co . acl2-output-channel::standard-character-output-0)
    (proofs-co . acl2-output-channel::standard-character-output-0)))

; (LIST VALUE), or NIL for an unbound global.
(defun lockstep::find-global (key)
  (cond ((equal key 'current-package) (list (lockstep::current-package)))
        ((equal key 'current-acl2-world) '(lockstep::world))
        ((lockstep::get-global key))
        (t (let ((initial (assoc-equal key lockstep::*initial-globals*)))
             (and initial (list (cdr initial)))))))

(defun boundp-global (x state)
  (declare (xargs :stobjs state :guard (symbolp x))
           (ignorable state))
  (consp (lockstep::find-global x)))

(defun boundp-global1 (x state)
  (declare (xargs :stobjs state :guard (symbolp x)))
  (boundp-global x state))

(defun get-global (x state)
  (declare (xargs :stobjs state :guard (and (symbolp x) (boundp-global1 x state)))
           (ignorable state))
  (let ((found (lockstep::find-global x)))
    (and (consp found) (car found))))

(defun put-global (key value state)
  (declare (xargs :stobjs state :guard (symbolp key)))
  (prog2$ (lockstep::put-global key value) state))

(defmacro f-boundp-global (x st)
  `(boundp-global ,x ,st))

(defmacro f-get-global (x st)
  `(get-global ,x ,st))

(defmacro f-put-global (key value st)
  `(put-global ,key ,value ,st))

(defmacro @ (x)
  (declare (xargs :guard (symbolp x)))
  `(get-global ',x state))

(defmacro assign (x y)
  (declare (xargs :guard (symbolp x)))
  `(pprogn (put-global ',x ,y state)
           (value (get-global ',x state))))

(defun lockstep::global-values (keys)
  (declare (xargs :mode :program))
  (and keys (cons (car (lockstep::find-global (car keys))) (lockstep::global-values (cdr keys)))))

(defun lockstep::put-globals (keys values state)
  (declare (xargs :mode :program :stobjs state))
  (if keys
      (pprogn (put-global (car keys) (car values) state)
              (lockstep::put-globals (cdr keys) (cdr values) state))
    state))

(defun lockstep::global-assignments (bindings)
  (declare (xargs :mode :program))
  (and bindings
       (cons `(put-global ',(caar bindings) ,(cadar bindings) state)
             (lockstep::global-assignments (cdr bindings)))))

; BODY gives an error triple. A global that was unbound is NIL afterwards.
(defmacro state-global-let* (bindings body)
  (declare (xargs :guard (and (symbol-alistp bindings) (true-list-listp bindings) (all->=-len bindings 2))))
  (let ((keys (strip-cars bindings)))
    `(let ((lockstep::saved (lockstep::global-values ',keys)))
       (mv-let (lockstep::failed lockstep::result state)
         (pprogn ,@(lockstep::global-assignments bindings) ,body)
         (pprogn (lockstep::put-globals ',keys lockstep::saved state)
                 (mv lockstep::failed lockstep::result state))))))

; CLEANUP1 runs after a soft error of BODY, and CLEANUP2 after success.
(defmacro acl2-unwind-protect (expl body cleanup1 cleanup2)
  (declare (ignore expl))
  `(mv-let (lockstep::failed lockstep::result state) ,body
     (pprogn (if lockstep::failed ,cleanup1 ,cleanup2)
             (mv lockstep::failed lockstep::result state))))

(defmacro with-guard-checking-error-triple (val form)
  `(with-guard-checking ,val ,form))

(defun current-package (state)
  (declare (xargs :stobjs state)
           (ignorable state))
  (lockstep::current-package))

(defun ld-skip-proofsp (state)
  (declare (xargs :stobjs state))
  (@ ld-skip-proofsp))

(defun ld-redefinition-action (state)
  (declare (xargs :mode :program :stobjs state))
  (@ ld-redefinition-action))

(defun lockstep::package-entries (names)
  (declare (xargs :mode :logic :guard (string-listp names)))
  (if (consp names)
      (cons (list (car names) (pkg-imports (car names)) nil nil)
            (lockstep::package-entries (cdr names)))
    nil))

(defun known-package-alistp (x)
  (if (consp x)
      (and (true-listp (car x)) (stringp (caar x)) (symbol-listp (cadar x)) (known-package-alistp (cdr x)))
    (null x)))

; Entries (NAME IMPORTS HIDDEN-P BOOK-PATH).
(defun known-package-alist (state)
  (declare (xargs :stobjs state)
           (ignorable state))
  (let ((names (lockstep::known-packages)))
    (and (string-listp names) (lockstep::package-entries names))))

; A 64-bit linear congruential generator with a fixed seed, so that runs repeat.
(defun lockstep::random-bits (words seed)
  (declare (xargs :guard (and (natp words) (natp seed))))
  (if (zp words)
      (prog2$ (lockstep::put-global 'lockstep::random-seed seed) 0)
    (let ((seed (logand (+ (* seed 6364136223846793005) 1442695040888963407) #xffffffffffffffff)))
      (+ (ash seed -32) (ash (lockstep::random-bits (- words 1) seed) 32)))))

(defun random$ (limit state)
  (declare (xargs :stobjs state :guard (and (integerp limit) (<= 1 limit))))
  (let ((seed (and (boundp-global 'lockstep::random-seed state) (nfix (@ lockstep::random-seed)))))
    (mv (if (posp limit)
            (mod (lockstep::random-bits (+ 2 (floor (integer-length limit) 32)) (or seed 1)) limit)
          0)
        state)))

; The oracle is empty.
(defun read-acl2-oracle (state)
  (declare (xargs :stobjs state))
  (mv t nil state))

; It chooses how ACL2 writes certificates, so it changes nothing here.
(defun set-serialize-character-system (c state)
  (declare (xargs :stobjs state :guard (member c '(nil #\Y #\Z))) (ignore c))
  state)

; It tunes a check of ACL2's reader, so it changes nothing here. NIL is its value in the logic.
(defun set-bad-lisp-consp-memoize (arg)
  (declare (ignore arg))
  nil)

; Machine code proved correct for all inputs, on the abstract stobj.
(in-package "ACL2")
(include-book "../abstract")
(include-book "harness")

(define-harness y86 32)

(def-gl-thm simple-program-loads-its-constant
  :hyp (unsigned-byte-p 32 n)
  :concl (equal (y86-result *simple* n 8192) 1023)
  :rule-classes nil)

(def-gl-thm popcount-by-testing-is-logcount
  :hyp (unsigned-byte-p 32 n)
  :concl (equal (y86-result *popcount-by-testing* n 8192) (logcount n))
  :rule-classes nil)

(def-gl-thm popcount-by-clearing-is-logcount
  :hyp (unsigned-byte-p 32 n)
  :concl (equal (y86-result *popcount-by-clearing* n 8192) (logcount n))
  :rule-classes nil)

(def-gl-thm branch-free-popcount-is-logcount
  :hyp (unsigned-byte-p 32 n)
  :concl (equal (y86-result *popcount-branch-free* n 8192) (logcount n))
  :rule-classes nil)

; The stack may be anywhere above the code, aligned or not.
(def-gl-thm popcount-is-logcount-on-any-stack
  :hyp (and (unsigned-byte-p 32 n) (unsigned-byte-p 32 stack) (<= 128 stack))
  :concl (equal (y86-result *popcount-by-testing* n stack) (logcount n))
  :rule-classes nil)

;; Sorting

(defun insert-in-order (x list)
  (if (and (consp list) (< (car list) x))
      (cons (car list) (insert-in-order x (cdr list)))
    (cons x list)))

(defun in-order (list)
  (and (consp list) (insert-in-order (car list) (in-order (cdr list)))))

(defun-nx store-words (address words machine)
  (if (consp words)
      (store-words (+ address 4) (cdr words) (y86-write-word address (logand (car words) #xffffffff) machine))
    machine))

(defun-nx signed-words (address count machine)
  (and (posp count)
       (cons (- (logxor (y86-read-word address machine) #x80000000) #x80000000)
             (signed-words (+ address 4) (1- count) machine))))

(def-gl-thm sort-puts-four-words-in-order
  :hyp (and (signed-byte-p 32 a) (signed-byte-p 32 b) (signed-byte-p 32 c) (signed-byte-p 32 d))
  :concl (let* ((data (label-address 'data (symbol-table *sort* 32)))
                (final (y86-run 1000 (store-words data (list a b c d) (y86-booted *sort*)))))
           (and (y86-finishedp *sort* final)
                (equal (signed-words data 4 final) (in-order (list a b c d)))))
  :rule-classes nil)

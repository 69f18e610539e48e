; Conjectures that would take for ever if each path, element or iteration were looked at in turn.
;! args --proofs require
;! ours

(include-book "centaur/gl/gl" :dir :system)

; Both branches recurse.
(defun ones (n x)
  (cond ((zp n) 0)
        ((logbitp 0 x) (+ 1 (ones (- n 1) (ash x -1))))
        (t (ones (- n 1) (ash x -1)))))
(def-gl-thm ones-is-logcount :hyp (unsigned-byte-p 64 x) :concl (equal (ones 64 x) (logcount x)) :rule-classes nil)
;=> ONES-IS-LOGCOUNT

; A stack machine, on which each path through the program builds a different constant.
(defun stack-run (fuel pc stack input code)
  (declare (xargs :measure (nfix fuel)))
  (let ((op (nth pc code)))
    (case (if (zp fuel) 'halt (car op))
      (push (stack-run (- fuel 1) (+ pc 1) (cons (cadr op) stack) input code))
      (dup (stack-run (- fuel 1) (+ pc 1) (cons (car stack) stack) input code))
      (add (stack-run (- fuel 1) (+ pc 1) (cons (+ (car stack) (cadr stack)) (cddr stack)) input code))
      (if-zero-bit (stack-run (- fuel 1) (if (car input) (+ pc 1) (cadr op)) stack (cdr input) code))
      (if-more (stack-run (- fuel 1) (if input (cadr op) (+ pc 1)) stack input code))
      (otherwise (car stack)))))
(defun bits-of (n x) (if (zp n) nil (cons (logbitp (- n 1) x) (bits-of (- n 1) x))))
(def-gl-thm bits-are-put-together-again
  :hyp (unsigned-byte-p 48 x)
  :concl (equal (stack-run 1000 0 nil (bits-of 48 x)
                           '((push 0) (dup) (add) (if-zero-bit 6) (push 1) (add) (if-more 1) (halt)))
                x)
  :rule-classes nil)
;=> BITS-ARE-PUT-TOGETHER-AGAIN

(defstobj store
  (cells :type (array (unsigned-byte 8) (1677721600)) :initially 0 :resizable t)
  (marks :type (hash-table eql)))

(defun zero-from (i end cells)
  (declare (xargs :measure (nfix (- (nfix end) (nfix i)))))
  (or (<= (nfix end) (nfix i))
      (and (equal (nth i cells) 0) (zero-from (+ 1 (nfix i)) end cells))))

(def-gl-thm a-fresh-store-is-well-formed-and-clear
  :concl (and (storep (create-store)) (zero-from 0 1677721600 (nth 0 (create-store))))
  :rule-classes nil)
;=> A-FRESH-STORE-IS-WELL-FORMED-AND-CLEAR
(def-gl-thm bad :concl (zero-from 0 1677721601 (nth 0 (create-store))))
;=> error refuted
(def-gl-thm bad :concl (zero-from 0 1677721600 (nth 0 (update-cellsi 1234567890 1 (create-store)))))
;=> error refuted
(def-gl-thm bad :concl (storep (update-cellsi 1234567890 256 (create-store))))
;=> error refuted

(def-gl-thm a-write-anywhere-keeps-it-well-formed
  :hyp (and (unsigned-byte-p 30 i) (unsigned-byte-p 8 v))
  :concl (storep (update-cellsi i v (create-store)))
  :rule-classes nil)
;=> A-WRITE-ANYWHERE-KEEPS-IT-WELL-FORMED

(def-gl-thm writes-commute
  :hyp (and (unsigned-byte-p 30 i) (unsigned-byte-p 30 j) (not (equal i j)) (unsigned-byte-p 8 v) (unsigned-byte-p 8 w))
  :concl (equal (update-cellsi i v (update-cellsi j w (create-store)))
                (update-cellsi j w (update-cellsi i v (create-store))))
  :rule-classes nil)
;=> WRITES-COMMUTE

(def-gl-thm shrinking-forgets
  :hyp (and (unsigned-byte-p 30 i) (unsigned-byte-p 30 size))
  :concl (equal (cellsi i (resize-cells (expt 2 31) (resize-cells size (update-cellsi i 7 (create-store)))))
                (if (< i size) 7 0))
  :rule-classes nil)
;=> SHRINKING-FORGETS

(defun-nx mark-bits (n x store)
  (if (zp n)
      store
    (mark-bits (- n 1) x (if (logbitp n x) (marks-put n t store) store))))
(def-gl-thm a-table-with-conditional-entries
  :hyp (and (unsigned-byte-p 41 x) (integerp k) (<= 1 k) (<= k 40))
  :concl (equal (marks-get k (mark-bits 40 x (create-store))) (logbitp k x))
  :rule-classes nil)
;=> A-TABLE-WITH-CONDITIONAL-ENTRIES

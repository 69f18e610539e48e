; An assembler for Y86 programs written as lists. BITS is 32 or 64 throughout.
;
;   (pos 80) (align 4)                  move the address
;   main  "main"                        a label is a symbol or a string
;   (irmovl stack %esp) (jne main)      operands stand in the textbook's order; a value is an integer or a label
;   (rmmovl %eax (8 %ebp))              D(rB) is (D rB), or (D) without a base
;   (byte 1) (word 2) (long main)       data; Y86-64 also has quad
(in-package "ACL2")
(include-book "encoding")

(defun labelp (x)
  (declare (xargs :guard t))
  (or (stringp x) (and x (symbolp x))))

; The (opcode operand...) of ITEM's mnemonic, if it has one.
(defun item-format (item bits)
  (declare (xargs :guard (true-listp item)))
  (true-list-fix (cdr (hons-assoc-equal (car item) (instruction-set bits)))))

(defun item-data-size (item bits)
  (declare (xargs :guard (true-listp item)))
  (nfix (cdr (hons-assoc-equal (car item) (data-directives bits)))))

;; First pass: addresses

(defun address-after (item address bits)
  (declare (xargs :guard (natp address)))
  (cond ((or (atom item) (not (true-listp item))) address)
        ((eq (car item) 'pos) (if (natp (cadr item)) (cadr item) address))
        ((eq (car item) 'align) (if (posp (cadr item)) (nfix (+ address (mod (- address) (cadr item)))) address))
        ((item-format item bits) (+ address (instruction-size (cdr (item-format item bits)) bits)))
        (t (+ address (item-data-size item bits)))))

; The first definition of a label is the one that counts.
(defun collect-labels (items address bits table)
  (declare (xargs :guard (natp address)))
  (cond ((atom items) table)
        ((and (labelp (car items)) (not (hons-get (car items) table)))
         (collect-labels (cdr items) address bits (hons-acons (car items) address table)))
        (t (collect-labels (cdr items) (address-after (car items) address bits) bits table))))

; An alist from PROGRAM's labels to their addresses.
(defun symbol-table (program bits)
  (declare (xargs :guard t))
  (collect-labels program 0 bits nil))

(defun label-address (label table)
  (declare (xargs :guard t))
  (cdr (hons-get label table)))

;; Second pass: bytes, and problems as (operand-number cause), where 0 stands for the whole item

(defun little-endian (value size)
  (declare (xargs :guard (and (integerp value) (natp size))))
  (if (zp size)
      nil
    (cons (logand value 255) (little-endian (ash value -8) (1- size)))))

(defun value-of (operand table)
  (declare (xargs :guard t))
  (ifix (if (labelp operand) (label-address operand table) operand)))

(defun value-problem (operand size table)
  (declare (xargs :guard (natp size)))
  (cond ((not (or (integerp operand) (labelp operand))) :not-a-value)
        ((and (labelp operand) (not (label-address operand table))) :undefined-label)
        ((or (signed-byte-p (* 8 size) (value-of operand table))
             (unsigned-byte-p (* 8 size) (value-of operand table)))
         nil)
        (t :cut-to-fit)))

(defun operand-problem (kind operand table bits)
  (declare (xargs :guard t))
  (case kind
    (:value (value-problem operand (word-size bits) table))
    (:memory (cond ((not (and (true-listp operand) (<= 1 (len operand)) (<= (len operand) 2))) :not-a-reference)
                   ((and (cdr operand) (not (register-number (cadr operand) bits))) :not-a-register)
                   (t (value-problem (car operand) (word-size bits) table))))
    (otherwise (and (not (register-number operand bits)) :not-a-register))))

(defun operand-problems (kinds operands number table bits)
  (declare (xargs :guard (and (true-listp kinds) (true-listp operands) (natp number))))
  (if (endp kinds)
      nil
    (let ((cause (operand-problem (car kinds) (car operands) table bits))
          (others (operand-problems (cdr kinds) (cdr operands) (1+ number) table bits)))
      (if cause (cons (list number cause) others) others))))

; SEEN has the labels that stand before ITEM.
(defun item-problems (item address table seen bits)
  (declare (xargs :guard (natp address)))
  (cond ((labelp item) (and (hons-get item seen) '((0 :duplicate-label))))
        ((or (atom item) (not (true-listp item))) '((0 :unknown-statement)))
        ((< (expt 256 (word-size bits)) (address-after item address bits))
         (and (<= address (expt 256 (word-size bits))) '((0 :beyond-memory))))
        ((item-format item bits)
         (if (= (len item) (len (item-format item bits)))
             (operand-problems (cdr (item-format item bits)) (cdr item) 1 table bits)
           '((0 :operand-count))))
        ((not (or (member-eq (car item) '(pos align)) (< 0 (item-data-size item bits)))) '((0 :unknown-statement)))
        ((/= (len item) 2) '((0 :operand-count)))
        ((eq (car item) 'pos) (and (not (natp (cadr item))) '((1 :bad-address))))
        ((eq (car item) 'align) (and (not (posp (cadr item))) '((1 :bad-alignment))))
        (t (let ((cause (value-problem (cadr item) (item-data-size item bits) table)))
             (and cause (list (list 1 cause)))))))

(defun encode-instruction (opcode kinds operands table bits)
  (declare (xargs :guard (and (true-listp kinds) (true-listp operands))))
  (let* ((fields (pairlis$ kinds operands))
         (memory (true-list-fix (cdr (hons-assoc-equal :memory fields))))
         (ra (or (register-number (cdr (hons-assoc-equal :ra fields)) bits) *no-register*))
         (rb (or (register-number (if memory (cadr memory) (cdr (hons-assoc-equal :rb fields))) bits) *no-register*))
         (constant (value-of (if memory (car memory) (cdr (hons-assoc-equal :value fields))) table)))
    (append (list opcode)
            (and (has-register-byte kinds) (list (+ (* 16 ra) rb)))
            (and (has-constant kinds) (little-endian constant (word-size bits))))))

(defun item-bytes (item table bits)
  (declare (xargs :guard t))
  (cond ((not (true-listp item)) nil)
        ((item-format item bits)
         (encode-instruction (car (item-format item bits)) (cdr (item-format item bits)) (cdr item) table bits))
        (t (little-endian (value-of (cadr item) table) (item-data-size item bits)))))

(defun list-items (items address table seen bits done)
  (declare (xargs :guard (and (natp address) (true-listp done))
                  :guard-hints (("Goal" :in-theory (disable item-bytes item-problems)))))
  (if (atom items)
      (revappend done nil)
    (let* ((item (car items))
           (next (address-after item address bits))
           (bytes (item-bytes item table bits))
           (entry (list (logand (if bytes address next) (1- (expt 256 (word-size bits))))
                        bytes
                        (item-problems item address table seen bits))))
      (list-items (cdr items) next table (if (labelp item) (hons-acons item t seen) seen) bits (cons entry done)))))

; One (address bytes problems) for each item of PROGRAM. A pos or align shows the address that it moves to.
(defun listing (program bits)
  (declare (xargs :guard t))
  (list-items program 0 (symbol-table program bits) nil bits nil))

(defun listing-image (entries items)
  (declare (xargs :guard t))
  (if (or (atom entries) (atom items))
      nil
    (let ((entry (true-list-fix (car entries))))
      (cond ((third entry) (er hard? 'assemble "~x0 has these (operand problem) pairs: ~x1." (car items) (third entry)))
            ((second entry) (cons (cons (first entry) (second entry)) (listing-image (cdr entries) (cdr items))))
            (t (listing-image (cdr entries) (cdr items)))))))

; PROGRAM's image, a list of (address byte...). Any problem is an error.
(defun assemble (program bits)
  (declare (xargs :guard t))
  (listing-image (listing program bits) program))

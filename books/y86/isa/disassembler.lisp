; From bytes back to the assembler's items.
(in-package "ACL2")
(include-book "encoding")

(defun from-little-endian (bytes size)
  (declare (xargs :guard (and (true-listp bytes) (natp size))))
  (if (or (zp size) (endp bytes))
      0
    (+ (nfix (car bytes)) (* 256 (from-little-endian (cdr bytes) (1- size))))))

(defun signed-word (word bits)
  (declare (xargs :guard (rationalp word)))
  (let ((modulus (expt 256 (word-size bits))))
    (if (< (* 2 word) modulus) word (- word modulus))))

; %? stands for a number that names no register.
(defun register-name (r bits)
  (declare (xargs :guard (integerp r)))
  (or (nth (nfix r) (register-names bits)) '%?))

(defun find-opcode (opcode rows)
  (declare (xargs :guard (true-list-listp rows)))
  (cond ((endp rows) nil)
        ((equal (cadr (car rows)) opcode) (car rows))
        (t (find-opcode opcode (cdr rows)))))

(defun decode-operands (kinds ra rb constant bits)
  (declare (xargs :guard (and (true-listp kinds) (integerp ra) (integerp rb) (rationalp constant))))
  (if (endp kinds)
      nil
    (cons (case (car kinds)
            (:ra (register-name ra bits))
            (:rb (register-name rb bits))
            (:value constant)
            (otherwise (cons (signed-word constant bits)
                             (and (/= rb *no-register*) (list (register-name rb bits))))))
          (decode-operands (cdr kinds) ra rb constant bits))))

; The instruction at the head of BYTES. What has no mnemonic, or is cut short, is shown as (byte OPCODE).
(defun disassemble-item (bytes bits)
  (declare (xargs :guard (true-listp bytes)))
  (let* ((row (true-list-fix (find-opcode (car bytes) (instruction-set bits))))
         (kinds (cddr row))
         (registers (nfix (cadr bytes)))
         (constant (from-little-endian (if (has-register-byte kinds) (cddr bytes) (cdr bytes)) (word-size bits))))
    (cond ((endp bytes) nil)
          ((or (null row) (< (len bytes) (instruction-size kinds bits))) (list 'byte (car bytes)))
          (t (cons (car row) (decode-operands kinds (ash registers -4) (logand registers 15) constant bits))))))

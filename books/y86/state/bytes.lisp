; Little-endian words as bytes. The two macros unroll a loop over a word's bytes, from the highest down, so that
; the first access to an array is also the one whose bounds check covers the others.
(in-package "ACL2")

(defun byte-of (k word)
  (declare (type (integer 0 7) k) (type integer word))
  (logand (ash word (* -8 k)) 255))

(defun for-each-byte (k size term)
  (declare (xargs :mode :program))
  (if (zp size)
      nil
    (cons (subst (1- size) k term) (for-each-byte k (1- size) term))))

; The word whose byte K is TERM.
(defmacro join-bytes (k size term)
  (cons '+ (for-each-byte k size `(ash ,term (* 8 ,k)))))

; STOBJ after UPDATE has been done for each byte K.
(defmacro update-bytes (k size stobj update)
  `(let* ,(for-each-byte k size (list stobj update)) ,stobj))

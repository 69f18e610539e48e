; The plainest state that works: an ordinary stobj whose memory is a table of bytes. It needs no invariant, and is the
; reference that the other models are tested against.
(in-package "ACL2")
(include-book "../template")
(include-book "bytes")

(deftemplate define-basic-state

  (defstobj y86
    (y86-regs :type (array (unsigned-byte <bits>) (<registers>)) :initially 0)
    (y86-pc :type (unsigned-byte <bits>) :initially 0)
    (y86-zf :type (unsigned-byte 1) :initially 1)
    (y86-sf :type (unsigned-byte 1) :initially 0)
    (y86-of :type (unsigned-byte 1) :initially 0)
    (y86-status :type (unsigned-byte 3) :initially 1)
    (y86-fault :initially nil)
    (y86-last-address :type (unsigned-byte <bits>) :initially <max-word>)
    (y86-memory :type (hash-table eql nil (unsigned-byte 8)) :initially 0)
    :renaming ((y86-regsi y86-reg) (update-y86-regsi y86-set-reg)
               (update-y86-pc y86-set-pc)
               (update-y86-zf y86-set-zf) (update-y86-sf y86-set-sf) (update-y86-of y86-set-of)
               (update-y86-status y86-set-status) (update-y86-fault y86-set-fault)
               (update-y86-last-address y86-set-last-address)
               (y86-memory-get y86-read-byte) (y86-memory-put y86-write-byte)))

  (local (basic-lemmas y86 <bits>))

  (defun y86-read-word (address y86)
    (declare (xargs :stobjs y86) (type (unsigned-byte <bits>) address))
    (join-bytes k <bytes> (y86-read-byte (+ address k) y86)))

  (defun y86-write-word (address word y86)
    (declare (xargs :stobjs y86) (type (unsigned-byte <bits>) address word))
    (update-bytes k <bytes> y86 (y86-write-byte (+ address k) (byte-of k word) y86))))

; The logical view of the state, y86$a: a short list whose memory is a record of the bytes that have been written.
; Also the correspondence, which says when a concrete state stands for such a list.
(in-package "ACL2")
(include-book "misc/records" :dir :system)
(include-book "two-level")

; Element INDEX of the list is a field whose values v satisfy each of TESTS.
(defmacro define-list-field (recognizer index reader writer &rest tests)
  `(progn (defun ,reader (x)
            (declare (xargs :guard (,recognizer x)))
            (nth ,index x))
          (defun ,writer (v x)
            (declare (xargs :guard (and (,recognizer x) ,@tests)))
            (update-nth ,index v x))))

(deftemplate define-record-state

  (defun-sk y86$a-memoryp (memory)
    (forall address (implies (g address memory)
                             (and (unsigned-byte-p <bits> address) (unsigned-byte-p 8 (g address memory))))))

  ; This cannot be run, and never has to be: it is true of the live stobj by the {preserved} theorems.
  (defun y86$ap (x)
    (declare (xargs :guard t))
    (and (true-listp x)
         (equal (len x) 9)
         (y86$c-regsp (nth 0 x))
         (equal (len (nth 0 x)) <registers>)
         (unsigned-byte-p <bits> (nth 1 x))
         (unsigned-byte-p 1 (nth 2 x))
         (unsigned-byte-p 1 (nth 3 x))
         (unsigned-byte-p 1 (nth 4 x))
         (unsigned-byte-p 3 (nth 5 x))
         (unsigned-byte-p <bits> (nth 7 x))
         (ec-call (y86$a-memoryp (nth 8 x)))))

  (defun create-y86$a ()
    (declare (xargs :guard t))
    (list (make-list <registers> :initial-element 0) 0 1 0 0 1 nil <max-word> nil))

  (defun y86$a-reg (i x)
    (declare (xargs :guard (and (y86$ap x) (natp i) (< i <registers>))))
    (nth i (nth 0 x)))

  (defun y86$a-set-reg (i v x)
    (declare (xargs :guard (and (y86$ap x) (natp i) (< i <registers>) (unsigned-byte-p <bits> v))))
    (update-nth 0 (update-nth i v (nth 0 x)) x))

  (define-list-field y86$ap 1 y86$a-pc y86$a-set-pc (unsigned-byte-p <bits> v))
  (define-list-field y86$ap 2 y86$a-zf y86$a-set-zf (unsigned-byte-p 1 v))
  (define-list-field y86$ap 3 y86$a-sf y86$a-set-sf (unsigned-byte-p 1 v))
  (define-list-field y86$ap 4 y86$a-of y86$a-set-of (unsigned-byte-p 1 v))
  (define-list-field y86$ap 5 y86$a-status y86$a-set-status (unsigned-byte-p 3 v))
  (define-list-field y86$ap 6 y86$a-fault y86$a-set-fault)
  (define-list-field y86$ap 7 y86$a-last-address y86$a-set-last-address (unsigned-byte-p <bits> v))

  (defun y86$a-read-byte (address x)
    (declare (xargs :guard (and (y86$ap x) (unsigned-byte-p <bits> address))))
    (or (g address (nth 8 x)) 0))

  (defun y86$a-write-byte (address value x)
    (declare (xargs :guard (and (y86$ap x) (unsigned-byte-p <bits> address) (unsigned-byte-p 8 value))))
    (update-nth 8 (s address value (nth 8 x)) x))

  (local (record-lemmas y86 <bits>))

  (defun y86$a-read-word (address x)
    (declare (xargs :guard (and (y86$ap x) (y86$c-spanp address <bytes>))))
    (join-bytes k <bytes> (y86$a-read-byte (+ address k) x)))

  (defun y86$a-write-word (address word x)
    (declare (xargs :guard (and (y86$ap x) (y86$c-spanp address <bytes>) (unsigned-byte-p <bits> word))
                    :guard-hints (("Goal" :in-theory (disable y86$ap)))))
    (update-bytes k <bytes> x (y86$a-write-byte (+ address k) (byte-of k word) x)))

  (defun-sk y86$corr-memory (c a)
    (forall address (implies (unsigned-byte-p <bits> address)
                             (equal (y86$c-read-byte address c) (y86$a-read-byte address a)))))

  (defun-nx y86$corr (c a)
    (and (y86$cp c)
         (y86$c-invariantp c)
         (y86$ap a)
         (equal (nth 0 c) (nth 0 a))
         (equal (y86$c-pc c) (y86$a-pc a))
         (equal (y86$c-zf c) (y86$a-zf a))
         (equal (y86$c-sf c) (y86$a-sf a))
         (equal (y86$c-of c) (y86$a-of a))
         (equal (y86$c-status c) (y86$a-status a))
         (equal (y86$c-fault c) (y86$a-fault a))
         (equal (y86$c-last-address c) (y86$a-last-address a))
         (y86$corr-memory c a))))

; Printing. There is one output channel, which goes to the host; lang/natives interprets the format directives.

(defconst *standard-co* 'acl2-output-channel::standard-character-output-0)

(defun standard-co (state)
  (declare (xargs :mode :program :stobjs state)
           (ignorable state))
  *standard-co*)

(defun proofs-co (state)
  (declare (xargs :mode :program :stobjs state))
  (standard-co state))

(defun open-output-channel-p (channel typ state)
  (declare (xargs :stobjs state
                  :guard (and (symbolp channel) (member-equal typ '(:character :byte :object))))
           (ignorable state))
  (and (equal channel *standard-co*) (equal typ :character)))

(defun fmt-to-comment-window (str alist col evisc-tuple print-base-radix)
  (declare (ignore evisc-tuple))
  (prog2$ (if (member-equal print-base-radix '(nil 10))
              (lockstep::write-text (lockstep::format-text str alist col nil))
            (lockstep::signal-error "Numbers are printed only in base 10; EXPLODE-ATOM gives the other bases."))
          nil))

(defun fmt-to-comment-window! (str alist col evisc-tuple print-base-radix)
  (fmt-to-comment-window str alist col evisc-tuple print-base-radix))

(defun fmt-to-comment-window+ (str alist col evisc-tuple print-base-radix)
  (fmt-to-comment-window str alist col evisc-tuple print-base-radix))

(defmacro cw (str &rest args)
  `(fmt-to-comment-window ,str ,(lockstep::numbered-bindings args) 0 nil nil))

(defmacro cw! (str &rest args)
  `(fmt-to-comment-window! ,str ,(lockstep::numbered-bindings args) 0 nil nil))

(defmacro fmx-cw (str &rest args)
  `(cw ,str . ,args))

(defmacro observation-cw (&rest args)
  `(cw "~%Observation in ~x0: ~@1~%" ,(car args) (msg . ,(cdr args))))

(defmacro observation (&rest args)
  `(prog2$ (observation-cw . ,args) state))

(defun lockstep::write-to-channel (text channel)
  (if (equal channel *standard-co*)
      (lockstep::write-text text)
    (er hard? nil "~x0 is not an open output channel." channel)))

; The column at which the reversed characters end, if they began at START.
(defun lockstep::final-column (reversed start)
  (declare (xargs :mode :program))
  (or (position-equal #\Newline reversed)
      (+ start (len reversed))))

; Of the settings in CONTROL, a margin beyond the usual one stops the filling of lines.
(defun lockstep::format-from-column (str alist col control)
  (declare (xargs :mode :program))
  (let* ((package (cdr (assoc-equal 'current-package control)))
         (fill (<= (nfix (cdr (assoc-equal 'fmt-hard-right-margin control))) 77))
         (text (prog2$ (and package (pkg-witness package)) ; an error if there is no such package
                       (lockstep::format-text str alist (and fill col) package))))
    (mv (lockstep::final-column (reverse (coerce text 'list)) col) text)))

(defun fmt1 (str alist col channel state evisc-tuple)
  (declare (xargs :mode :program :stobjs state
                  :guard (and (stringp str) (character-alistp alist) (signed-byte-p 30 col)))
           (ignore evisc-tuple))
  (mv-let (col text) (lockstep::format-from-column str alist col nil)
    (prog2$ (lockstep::write-to-channel text channel)
            (mv col state))))

(defun fmt (str alist channel state evisc-tuple)
  (declare (xargs :mode :program :stobjs state :guard (and (stringp str) (character-alistp alist))))
  (pprogn (newline channel state)
          (fmt1 str alist 0 channel state evisc-tuple)))

(defun fms (str alist channel state evisc-tuple)
  (declare (xargs :mode :program :stobjs state :guard (and (stringp str) (character-alistp alist))))
  (mv-let (col state) (fmt str alist channel state evisc-tuple)
    (declare (ignore col))
    state))

(defun fmt1! (str alist col channel state evisc-tuple)
  (declare (xargs :mode :program :stobjs state))
  (fmt1 str alist col channel state evisc-tuple))

(defun fmt! (str alist channel state evisc-tuple)
  (declare (xargs :mode :program :stobjs state))
  (fmt str alist channel state evisc-tuple))

(defun fms! (str alist channel state evisc-tuple)
  (declare (xargs :mode :program :stobjs state))
  (fms str alist channel state evisc-tuple))

(defmacro fmx (str &rest args)
  `(fmt ,str ,(lockstep::numbered-bindings args) *standard-co* state nil))

(defmacro fmt1-to-string (str alist col &key evisc-tuple fmt-control-alist)
  (declare (ignore evisc-tuple))
  `(lockstep::format-from-column ,str ,alist ,col (append ,fmt-control-alist '((current-package . "ACL2")))))

(defmacro fmt-to-string (str alist &key evisc-tuple fmt-control-alist)
  `(fmt1-to-string "~%~@0" (list (cons #\0 (cons ,str ,alist))) 0
                   :evisc-tuple ,evisc-tuple :fmt-control-alist ,fmt-control-alist))

(defmacro fms-to-string (str alist &key evisc-tuple fmt-control-alist)
  `(mv-nth 1 (mv-list 2 (fmt-to-string ,str ,alist :evisc-tuple ,evisc-tuple :fmt-control-alist ,fmt-control-alist))))

(defun princ$ (x channel state)
  (declare (xargs :stobjs state
                  :guard (and (or (acl2-numberp x) (characterp x) (stringp x) (symbolp x))
                              (symbolp channel)
                              (open-output-channel-p channel :character state))))
  (prog2$ (lockstep::write-to-channel (coerce (explode-atom x 10) 'string) channel)
          state))

(defun prin1$ (x channel state)
  (declare (xargs :stobjs state
                  :guard (and (or (acl2-numberp x) (characterp x) (stringp x) (symbolp x))
                              (symbolp channel)
                              (open-output-channel-p channel :character state))))
  (prog2$ (lockstep::write-to-channel (lockstep::format-text "~f0" (list (cons #\0 x)) nil nil) channel)
          state))

(defun newline (channel state)
  (declare (xargs :stobjs state
                  :guard (and (symbolp channel) (open-output-channel-p channel :character state))))
  (princ$ #\Newline channel state))

(defun evisc-tuple (print-level print-length alist hiding-cars)
  (declare (xargs :mode :program))
  (list alist print-level print-length hiding-cars))

; Nothing is abbreviated when printed.
(defun abbrev-evisc-tuple (state)
  (declare (xargs :stobjs state)
           (ignorable state))
  nil)

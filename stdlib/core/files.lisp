; File channels. Lisp code has no access to files, so these exist to let books that mention them load: no channel is
; ever open, and trying to open or use one is an error.

(defun lockstep::refuse-file-access (fn)
  (er hard? fn "Lockstep gives Lisp code no access to files."))

(defun open-input-channel-p1 (channel typ state)
  (declare (xargs :stobjs state
                  :guard (and (symbolp channel) (member-equal typ '(:character :byte :object))))
           (ignorable channel typ state))
  nil)

(defun open-input-channel-p (channel typ state)
  (declare (xargs :stobjs state
                  :guard (and (symbolp channel) (member-equal typ '(:character :byte :object)))))
  (open-input-channel-p1 channel typ state))

(defun open-input-channel-any-p1 (channel state)
  (declare (xargs :stobjs state :guard (symbolp channel)))
  (open-input-channel-p1 channel :character state))

(defun open-input-channel-any-p (channel state)
  (declare (xargs :stobjs state :guard (symbolp channel)))
  (open-input-channel-any-p1 channel state))

(defun open-output-channel-p1 (channel typ state)
  (declare (xargs :stobjs state
                  :guard (and (symbolp channel) (member-equal typ '(:character :byte :object)))))
  (open-output-channel-p channel typ state))

(defun open-input-channel (file-name typ state)
  (declare (xargs :stobjs state)
           (ignore file-name typ))
  (mv (lockstep::refuse-file-access 'open-input-channel) state))

(defun open-output-channel (file-name typ state)
  (declare (xargs :stobjs state)
           (ignore file-name typ))
  (mv (lockstep::refuse-file-access 'open-output-channel) state))

(defun file-length$ (file state)
  (declare (xargs :stobjs state)
           (ignore file))
  (mv (lockstep::refuse-file-access 'file-length$) state))

(defun lockstep::closed-channel (channel)
  (er hard? nil "~x0 is not an open channel of the right type." channel))

(defun close-input-channel (channel state)
  (declare (xargs :stobjs state))
  (prog2$ (lockstep::closed-channel channel) state))

(defun close-output-channel (channel state)
  (declare (xargs :stobjs state))
  (prog2$ (lockstep::closed-channel channel) state))

(defun read-char$ (channel state)
  (declare (xargs :stobjs state))
  (mv (lockstep::closed-channel channel) state))

(defun read-byte$ (channel state)
  (declare (xargs :stobjs state))
  (mv (lockstep::closed-channel channel) state))

(defun peek-char$ (channel state)
  (declare (xargs :stobjs state)
           (ignorable state))
  (lockstep::closed-channel channel))

(defun read-object (channel state)
  (declare (xargs :stobjs state))
  (mv t (lockstep::closed-channel channel) state))

(defun write-byte$ (x channel state)
  (declare (xargs :stobjs state)
           (ignore x))
  (prog2$ (lockstep::closed-channel channel) state))

(defun print-object$ (x channel state)
  (declare (xargs :stobjs state)
           (ignore x))
  (prog2$ (lockstep::closed-channel channel) state))

(defmacro read-file-into-string (filename &key (start '0) bytes)
  `(read-file-into-string2 ,filename ,start ,bytes state))

(defun read-file-into-string2 (filename start bytes state)
  (declare (xargs :stobjs state)
           (ignorable filename start bytes state))
  (lockstep::refuse-file-access 'read-file-into-string))

; File channels. Lisp code has no access to files: only the signatures are known, so a book that mentions one of these
; loads, and calling one is an error that names it.

(defprimitive open-input-channel (file-name typ state) :unsupported t :stobjs (state) :returns (nil state))
(defprimitive open-output-channel (file-name typ state) :unsupported t :stobjs (state) :returns (nil state))
(defprimitive close-input-channel (channel state) :unsupported t :stobjs (state) :returns (state))
(defprimitive close-output-channel (channel state) :unsupported t :stobjs (state) :returns (state))

(defprimitive open-input-channel-p (channel typ state) :unsupported t :stobjs (state))
(defprimitive open-input-channel-p1 (channel typ state) :unsupported t :stobjs (state))
(defprimitive open-input-channel-any-p (channel state) :unsupported t :stobjs (state))
(defprimitive open-input-channel-any-p1 (channel state) :unsupported t :stobjs (state))
(defprimitive open-output-channel-p1 (channel typ state) :unsupported t :stobjs (state))

(defprimitive peek-char$ (channel state) :unsupported t :stobjs (state))
(defprimitive read-char$ (channel state) :unsupported t :stobjs (state) :returns (nil state))
(defprimitive read-byte$ (channel state) :unsupported t :stobjs (state) :returns (nil state))
(defprimitive read-object (channel state) :unsupported t :stobjs (state) :returns (nil nil state))
(defprimitive write-byte$ (x channel state) :unsupported t :stobjs (state) :returns (state))
(defprimitive print-object$ (x channel state) :unsupported t :stobjs (state) :returns (state))
(defprimitive file-length$ (file state) :unsupported t :stobjs (state) :returns (nil state))
(defprimitive read-file-into-string2 (filename start bytes state) :unsupported t :stobjs (state))

(defmacro read-file-into-string (filename &key (start '0) bytes)
  `(read-file-into-string2 ,filename ,start ,bytes state))

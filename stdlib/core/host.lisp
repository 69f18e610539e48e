; What the interpreter itself offers to the other built-ins. A reader gives (LIST VALUE), or NIL when there is no
; value. A request that can fail gives (LIST RESULT), or the message as a string.

(defprimitive lockstep::world-property (name key))

(defprimitive lockstep::get-global (key))

(defprimitive lockstep::put-global (key value))

(defprimitive lockstep::run-event (form) :mode :program)

(defprimitive lockstep::evaluate (form))

(defprimitive lockstep::translate (form) :mode :program)

(defprimitive lockstep::expand-once (form) :mode :program)

(defprimitive lockstep::write-text (string))

(defprimitive lockstep::signal-error (message))

(defprimitive lockstep::note-error (message))

(defprimitive lockstep::current-package ())

(defprimitive lockstep::known-packages ())

(defprimitive lockstep::common-lisp-symbols ())

; Lines are not filled if COLUMN is NIL. Symbols are printed as in PACKAGE, or in the current one if that is NIL.
(defprimitive lockstep::format-text (string alist column package))

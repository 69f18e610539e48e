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

(defprimitive lockstep::format-text (string alist column))

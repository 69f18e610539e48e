; Assertions as events.
(in-package "ACL2")
(include-book "../../xdoc/top")

(defmacro assert! (assertion &optional event)
  `(assert-event ,assertion ,@(and event (list :event event))))

; The assertion gives a truth value and the stobj ST.
(defmacro assert!-stobj (assertion st &optional event)
  `(assert-event ,assertion :stobjs-out '(nil ,st) ,@(and event (list :event event))))

(defmacro assert-equal (x y)
  `(assert! (equal ,x ,y)))

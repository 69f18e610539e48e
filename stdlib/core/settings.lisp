; Settings that decide whether, or how, later events are admitted. They last to the end of the book or ENCAPSULATE.

(defun lockstep::set-default (key value choices)
  (declare (xargs :guard (true-listp choices)))
  (if (member-equal value choices)
      `(table acl2-defaults-table ,key ,value)
    (er hard? nil "The setting ~x0 takes ~v1, not ~x2." key choices value)))

(defmacro logic ()
  '(table acl2-defaults-table :defun-mode :logic))

(defmacro program ()
  '(table acl2-defaults-table :defun-mode :program))

(defmacro set-ignore-ok (x)
  (lockstep::set-default :ignore-ok x '(t nil :warn)))

(defmacro set-irrelevant-formals-ok (x)
  (lockstep::set-default :irrelevant-formals-ok x '(t nil :warn)))

(defmacro set-state-ok (x)
  (lockstep::set-default :state-ok x '(t nil)))

(defmacro set-verify-guards-eagerness (x)
  (lockstep::set-default :verify-guards-eagerness x '(0 1 2)))

(defmacro set-bogus-mutual-recursion-ok (x)
  (lockstep::set-default :bogus-mutual-recursion-ok x '(t nil :warn)))

(defmacro set-bogus-defun-hints-ok (x)
  (lockstep::set-default :bogus-defun-hints-ok x '(t nil :warn)))

(defmacro set-bogus-measure-ok (x)
  (lockstep::set-default :bogus-measure-ok x '(t nil :warn)))

(defmacro set-enforce-redundancy (x)
  (lockstep::set-default :enforce-redundancy x '(t nil :warn)))

(defmacro set-well-founded-relation (rel)
  `(table acl2-defaults-table :well-founded-relation ',rel))

(defmacro set-measure-function (name)
  `(table acl2-defaults-table :measure-function ',name))

(defmacro set-raw-mode (flg)
  (if flg
      (lockstep::signal-error "SET-RAW-MODE is refused: there is no raw Lisp beneath Lockstep")
    '(value-triple :invisible)))

; What the world records of a function, with an error where there is no such function.
(in-package "STD")
(include-book "support")

(defund var-is-stobj-p (var world)
  (declare (xargs :guard (and (symbolp var) (plist-worldp world))))
  (or (eq var 'state) (consp (getpropc var 'acl2::stobj nil world))))

(defund look-up-formals (fn world)
  (declare (xargs :guard (and (symbolp fn) (plist-worldp world))))
  (let ((formals (getpropc fn 'acl2::formals :none world)))
    (if (symbol-listp formals) formals (er hard? 'look-up-formals "~x0 is not a function." fn))))

(defund look-up-guard (fn world)
  (declare (xargs :guard (and (symbolp fn) (plist-worldp world))))
  (prog2$ (look-up-formals fn world) (getpropc fn 'acl2::guard t world)))

(defund look-up-return-vals (fn world)
  (declare (xargs :guard (and (symbolp fn) (plist-worldp world))))
  (prog2$ (look-up-formals fn world) (getpropc fn 'acl2::stobjs-out '(nil) world)))

(defund look-up-wrapper-args (wrapper world)
  (declare (xargs :guard (and (symbolp wrapper) (plist-worldp world))))
  (let ((args (getpropc wrapper 'acl2::macro-args :none world)))
    (if (eq args :none) (look-up-formals wrapper world) args)))

(defund logic-mode-p (fn world)
  (declare (xargs :guard (and (symbolp fn) (plist-worldp world))))
  (prog2$ (look-up-formals fn world) (not (eq (getpropc fn 'acl2::symbol-class nil world) :program))))

; The commands of `lockstep y86 repl`. They drive the machine through isa/monitor.lisp; the host reads files, knows
; the loaded program's labels, and prints.
(in-package "ACL2")
(include-book "template")

(defstub host-read-program (path) t)  ; its image
(defstub host-address (place) t)      ; of a label or a number
(defstub host-show (kind data) t)

(deftemplate define-debugger

  (defun y86-start (image y86)
    (declare (xargs :stobjs y86 :mode :program))
    (let ((y86 (y86-set-last-address *last-address* y86)))
      (y86-load image y86)))

  ; Resets the machine and loads a .ys or .yo file. A file with errors changes nothing.
  (defmacro load-program (path)
    `(make-event (let ((image (host-read-program ,path)))
                   (er-progn (reset-stobj y86)
                             (trans-eval (list 'y86-start (list 'quote image) 'y86) 'load-program state t)
                             (value '(value-triple :loaded))))))

  (defun y86-show-position (y86)
    (declare (xargs :stobjs y86 :mode :program))
    (prog2$ (host-show :position (list (y86-summary y86) (y86-next-instruction y86))) y86))

  (defun y86-show-steps (n y86)
    (declare (xargs :stobjs y86 :mode :program :guard (natp n)))
    (mv-let (traces y86) (y86-run-traced n nil y86)
      (prog2$ (host-show :traces traces) (y86-show-position y86))))

  (defun y86-show-run (breakpoint y86)
    (declare (xargs :stobjs y86 :mode :program))
    (mv-let (left y86)
      (if breakpoint (y86-run-to breakpoint *step-limit* y86) (y86-run-counting *step-limit* y86))
      (prog2$ (host-show :steps (- *step-limit* left)) (y86-show-position y86))))

  (defmacro next () '(y86-show-steps 1 y86))
  (defmacro steps (n) `(y86-show-steps ,n y86))
  (defmacro run-to (place) `(y86-show-run (host-address ,place) y86))
  (defmacro run-on () '(y86-show-run nil y86))
  (defmacro registers () '(prog2$ (host-show :registers (y86-summary y86)) y86))
  (defmacro memory (place n) `(prog2$ (host-show :words (y86-words (host-address ,place) ,n t nil y86)) y86)))

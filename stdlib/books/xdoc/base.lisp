; Documentation topics. They are accepted and not kept, and their text is not evaluated.
(in-package "XDOC")

(defmacro defxdoc (name &key parents short long pkg no-override)
  (declare (xargs :guard (symbolp name))
           (ignore name parents short long pkg no-override))
  '(value-triple :invisible))

(defmacro set-default-parents (&rest parents)
  `(table xdoc 'default-parents ',(if (consp (car parents)) (car parents) (remove nil parents))))

(defun get-default-parents (world)
  (declare (xargs :mode :program))
  (cdr (assoc-eq 'default-parents (table-alist 'xdoc world))))

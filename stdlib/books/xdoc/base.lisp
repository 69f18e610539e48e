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

; The topics that are kept, which are only those that a book puts in the table itself.
(defun get-xdoc-table (world)
  (declare (xargs :mode :program))
  (cdr (assoc-eq 'doc (table-alist 'xdoc world))))

(defun find-topic (name topics)
  (declare (xargs :mode :program))
  (cond ((endp topics) nil)
        ((eq (cdr (assoc-eq :name (car topics))) name) (car topics))
        (t (find-topic name (cdr topics)))))

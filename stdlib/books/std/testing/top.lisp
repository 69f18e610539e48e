; All the testing forms.
(in-package "ACL2")
(include-book "assert")
(include-book "eval")

(defmacro assert? (test form &optional (ctx ''assert?) message)
  `(if ,test ,form (er hard? ,ctx "~@0" ,(or message `(msg "The assertion ~x0 is false." ',test)))))

(defmacro must-be-table-key (key table)
  `(assert! (assoc-eq ',key (table-alist ',table (w state)))))

(defmacro must-not-be-table-key (key table)
  `(assert! (not (assoc-eq ',key (table-alist ',table (w state))))))

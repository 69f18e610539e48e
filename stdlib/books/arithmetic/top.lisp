; What books use of the arithmetic lemma libraries, other than lemmas.
(in-package "ACL2")
(include-book "../xdoc/top")

(defmacro real-listp (x) (list 'rational-listp x))
(defmacro fc (x) x)

(in-package "ACL2")

(make-event `(defconst *from-inner* ,(expt 3 50)))
(table books 'inner t)

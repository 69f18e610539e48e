; Concrete and abstract stobjs, with their global instances.
(progn
  (defstobj inner (n :type (integer 0 9) :initially 3))
  (defstobj box$c (v :type integer :initially 7) (kids :type (array inner (2))) (index :type (hash-table eql)))
  (defn box$ap (x) (integerp x))
  (defn create-box$a () 7)
  (defun look$a (x) (declare (xargs :guard (box$ap x))) x)
  (defun-nx box$corr (box$c a) (equal (v box$c) a))
  (defabsstobj box :exports ((look :exec v))))
(list (look box) (n inner) (kids-length box$c))

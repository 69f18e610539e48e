; Bits as truth values, and the equivalences of the number types.
(in-package "ACL2")
(include-book "../../ihs/basic-definitions")
(include-book "../../centaur/fty/basetypes")

(defun-inline bool->bit (x)
  (declare (xargs :guard t))
  (if x 1 0))

(defun-inline bit->bool (x)
  (declare (xargs :guard t))
  (eql x 1))

(defun negp (x)
  (declare (xargs :guard t))
  (and (integerp x) (< x 0)))

; The fixtypes of ACL2's own kinds of value.
(in-package "ACL2")
(include-book "fixtype")
(include-book "../../std/basic/defs")
(include-book "../../std/basic/pos-fix")
(include-book "../../std/lists/list-defuns")

; NAME for the predicate NAME-P or NAMEP.
(defun fty::predicate-stem (pred)
  (declare (xargs :mode :program))
  (let ((chars (reverse (coerce (symbol-name pred) 'list))))
    (if (eql (car chars) #\P)
        (std::derived-name pred (coerce (reverse (if (eql (cadr chars) #\-) (cddr chars) (cdr chars))) 'string))
      pred)))

(defmacro fty::defbasetype (equiv pred &key name fix topic)
  (let ((name (or name (fty::predicate-stem pred))))
    `(fty::deffixtype ,name :pred ,pred :fix ,(or fix (std::derived-name pred name "-FIX"))
                      :equiv ,equiv :define t :topic ,topic)))

(defun true-p (x)
  (declare (xargs :guard t))
  (eq x t))

(defun true-fix (x)
  (declare (xargs :guard t) (ignore x))
  t)

(defun-inline any-p (x)
  (declare (xargs :guard t) (ignore x))
  t)

(defun-inline bool-fix (x)
  (declare (xargs :guard t))
  (if x t nil))

(defun symbol-fix (x)
  (declare (xargs :guard t))
  (if (symbolp x) x '||))

(defun-inline lposfix (x)
  (declare (xargs :guard (posp x)))
  (mbe :logic (pos-fix x) :exec x))

(fty::defbasetype bit-equiv bitp :fix bfix)
(fty::defbasetype nat-equiv natp :fix nfix)
(fty::defbasetype int-equiv integerp :fix ifix :name int)
(fty::defbasetype rational-equiv rationalp :fix rfix)
(fty::defbasetype number-equiv acl2-numberp :fix fix)
(fty::defbasetype pos-equiv posp)
(fty::defbasetype symbol-equiv symbolp)
(fty::defbasetype true-equiv true-p)
(fty::deffixtype any :pred any-p :fix identity :equiv equal)
(fty::deffixtype bool :pred booleanp :fix bool-fix :equiv iff)
(fty::deffixtype character :pred characterp :fix char-fix :equiv chareqv)
(fty::deffixtype string :pred stringp :fix str-fix :equiv streqv)
(fty::deffixtype true-list :pred true-listp :fix list-fix :equiv list-equiv)

(defmacro fty::define-optional-basetype (name pred fix base-fix)
  `(progn (defun-inline ,fix (x)
            (declare (xargs :guard (,pred x)))
            (mbe :logic (and x (,base-fix x)) :exec x))
          (fty::defbasetype ,(std::derived-name name name "-EQUIV") ,pred :fix ,fix)))

(fty::define-optional-basetype maybe-bit maybe-bitp maybe-bit-fix bfix)
(fty::define-optional-basetype maybe-nat maybe-natp maybe-natp-fix nfix)
(fty::define-optional-basetype maybe-pos maybe-posp maybe-posp-fix pos-fix)
(fty::define-optional-basetype maybe-integer maybe-integerp maybe-integerp-fix ifix)

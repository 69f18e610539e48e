; Records: (g key r) reads and (s key value r) writes. Any value is a record, and every key starts as nil.
; The normal form is an alist sorted by << with no nil value, so records with equal contents are equal.
(in-package "ACL2")
(include-book "total-order")

(defun rcdp (x)
  (declare (xargs :guard t))
  (if (atom x)
      (null x)
    (and (consp (car x))
         (cdar x)
         (or (atom (cdr x)) (and (consp (cadr x)) (<< (caar x) (caadr x))))
         (rcdp (cdr x)))))

; A value that is not in normal form is wrapped as the one entry of a record, and so is one that looks wrapped.
(defun ifrp (x)
  (declare (xargs :guard t))
  (if (and (consp x) (null (cdr x)) (consp (car x)) (equal (caar x) nil) (cdar x))
      (ifrp (cdar x))
    (not (rcdp x))))

(defun acl2->rcd (x)
  (declare (xargs :guard t))
  (if (ifrp x) (acons nil x nil) x))

(defun rcd->acl2 (x)
  (declare (xargs :guard (rcdp x)))
  (mbe :logic (if (ifrp x) (cdar x) x)
       :exec (if (and (null (cdr x)) (ifrp x)) (cdar x) x)))

(defun g-aux (a x)
  (declare (xargs :guard (rcdp x)))
  (cond ((endp x) nil)
        ((equal a (caar x)) (cdar x))
        ((<< a (caar x)) nil)
        (t (g-aux a (cdr x)))))

(defun s-aux (a v r)
  (declare (xargs :guard (rcdp r)))
  (if (and (consp r) (<< (caar r) a))
      (cons (car r) (s-aux a v (cdr r)))
    (let ((later (if (and (consp r) (equal (caar r) a)) (cdr r) r)))
      (if v (cons (cons a v) later) later))))

; The laws hold of sorted alists, and wrapping is one-to-one, so they hold of every value.
(local
 (progn
   (defthm least-key-of-s-aux
     (implies (and (rcdp r) (s-aux a v r) (<< e a) (<< e (caar r)))
              (<< e (caar (s-aux a v r)))))
   (defthm rcdp-of-s-aux
     (implies (rcdp r) (rcdp (s-aux a v r))))
   (defthm g-aux-of-s-aux
     (implies (rcdp r) (equal (g-aux a (s-aux b v r)) (if (equal a b) v (g-aux a r)))))
   (defthm s-aux-of-g-aux
     (implies (rcdp r) (equal (s-aux a (g-aux a r) r) r)))
   (defthm s-aux-twice
     (implies (rcdp r) (equal (s-aux a y (s-aux a x r)) (s-aux a y r))))
   (defthm s-aux-commutes
     (implies (and (rcdp r) (not (equal a b)))
              (equal (s-aux b y (s-aux a x r)) (s-aux a x (s-aux b y r))))
     :rule-classes ((:rewrite :loop-stopper ((b a s-aux)))))
   (defthm rcdp-of-wrapped
     (rcdp (acl2->rcd x)))
   (defthm wrap-of-unwrapped
     (implies (rcdp x) (equal (acl2->rcd (rcd->acl2 x)) x)))
   (defthm unwrap-of-wrapped
     (equal (rcd->acl2 (acl2->rcd x)) x))))

(in-theory (disable acl2->rcd rcd->acl2))

(defun g (a x)
  (declare (xargs :guard t))
  (g-aux a (acl2->rcd x)))

(defun s (a v x)
  (declare (xargs :guard t))
  (rcd->acl2 (s-aux a v (acl2->rcd x))))

(defthm g-same-s
  (equal (g a (s a v r)) v))

(defthm g-diff-s
  (implies (not (equal a b))
           (equal (g a (s b v r)) (g a r))))

(defthmd g-of-s-redux
  (equal (g a (s b v r)) (if (equal a b) v (g a r))))

(defthm s-same-g
  (equal (s a (g a r) r) r))

(defthm s-same-s
  (equal (s a y (s a x r)) (s a y r)))

(defthm s-diff-s
  (implies (not (equal a b))
           (equal (s b y (s a x r)) (s a x (s b y r))))
  :rule-classes ((:rewrite :loop-stopper ((b a s)))))

(defthm g-of-nil-is-nil
  (not (g a nil)))

(in-theory (disable g s))

(defthm s-non-nil-cannot-be-nil
  (implies v (s a v r))
  :hints (("Goal" :use g-same-s :in-theory (disable g-same-s))))

(defthm non-nil-if-g-non-nil
  (implies (g a r) r)
  :rule-classes :forward-chaining)

(defmacro record-update (old &rest updates)
  (declare (xargs :guard (keyword-value-listp updates)))
  (if updates `(record-update (s ,(car updates) ,(cadr updates) ,old) ,@(cddr updates)) old))

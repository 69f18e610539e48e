; Records whose guard, good-map, lets mget and mset run without checking the normal form.
; They obey the laws of misc/records; only the key under which other values are wrapped differs.
(in-package "ACL2")
(include-book "../../../misc/total-order")

; The key is part of the values that mset gives for a wrapped record, so it must be ACL2's.
(defun ill-formed-key ()
  (declare (xargs :guard t))
  "unlikely-we-should-ever-encounter-this-particular-string-as-a-key!?!?!?!")

(defun wf-keyp (x)
  (declare (xargs :guard t))
  (not (equal x (ill-formed-key))))

(defun well-formed-map (x)
  (declare (xargs :guard t))
  (if (atom x)
      (null x)
    (and (consp (car x))
         (cdar x)
         (or (atom (cdr x)) (and (consp (cadr x)) (<< (caar x) (caadr x))))
         (well-formed-map (cdr x)))))

; A value that is not in normal form is wrapped as the one entry of a record, and so is one that looks wrapped.
(defun ifmp (x)
  (declare (xargs :guard t))
  (if (and (consp x) (null (cdr x)) (consp (car x)) (equal (caar x) (ill-formed-key)) (cdar x))
      (ifmp (cdar x))
    (not (well-formed-map x))))

(defun acl2->map (x)
  (declare (xargs :guard t))
  (if (ifmp x) (acons (ill-formed-key) x nil) x))

(defun map->acl2 (x)
  (declare (xargs :guard (well-formed-map x)))
  (mbe :logic (if (ifmp x) (cdar x) x)
       :exec (if (and (null (cdr x)) (ifmp x)) (cdar x) x)))

(defun mget-wf (a x)
  (declare (xargs :guard (well-formed-map x)))
  (cond ((endp x) nil)
        ((equal a (caar x)) (cdar x))
        ((<< a (caar x)) nil)
        (t (mget-wf a (cdr x)))))

(defun mset-wf (a v r)
  (declare (xargs :guard (well-formed-map r)))
  (if (and (consp r) (<< (caar r) a))
      (cons (car r) (mset-wf a v (cdr r)))
    (let ((later (if (and (consp r) (equal (caar r) a)) (cdr r) r)))
      (if v (cons (cons a v) later) later))))

(defun good-map (x)
  (declare (xargs :guard t))
  (if (atom x)
      (null x)
    (and (consp (car x))
         (cdar x)
         (wf-keyp (caar x))
         (or (atom (cdr x)) (and (consp (cadr x)) (<< (caar x) (caadr x))))
         (good-map (cdr x)))))

; The laws hold of sorted alists, and wrapping is one-to-one, so they hold of every value.
(local
 (progn
   (defthm least-key-of-mset-wf
     (implies (and (well-formed-map r) (mset-wf a v r) (<< e a) (<< e (caar r)))
              (<< e (caar (mset-wf a v r)))))
   (defthm well-formed-map-of-mset-wf
     (implies (well-formed-map r) (well-formed-map (mset-wf a v r))))
   (defthm mget-wf-of-mset-wf
     (implies (well-formed-map r) (equal (mget-wf a (mset-wf b v r)) (if (equal a b) v (mget-wf a r)))))
   (defthm mset-wf-of-mget-wf
     (implies (well-formed-map r) (equal (mset-wf a (mget-wf a r) r) r)))
   (defthm mset-wf-twice
     (implies (well-formed-map r) (equal (mset-wf a y (mset-wf a x r)) (mset-wf a y r))))
   (defthm mset-wf-commutes
     (implies (and (well-formed-map r) (not (equal a b)))
              (equal (mset-wf b y (mset-wf a x r)) (mset-wf a x (mset-wf b y r))))
     :rule-classes ((:rewrite :loop-stopper ((b a mset-wf)))))
   (defthm well-formed-map-of-wrapped
     (well-formed-map (acl2->map x)))
   (defthm wrap-of-unwrapped
     (implies (well-formed-map x) (equal (acl2->map (map->acl2 x)) x)))
   (defthm unwrap-of-wrapped
     (equal (map->acl2 (acl2->map x)) x))))

(local
 (progn
   (defthm good-map-is-well-formed
     (implies (good-map x) (well-formed-map x)))
   (defthm good-map-is-not-wrapped
     (implies (good-map x) (and (equal (acl2->map x) x) (equal (map->acl2 x) x))))
   (defthm good-map-of-mset-wf
     (implies (and (good-map r) (wf-keyp a)) (good-map (mset-wf a v r))))))

(in-theory (disable acl2->map map->acl2))

(defun mget (a x)
  (declare (xargs :guard (good-map x)))
  (mbe :logic (mget-wf a (acl2->map x))
       :exec (mget-wf a x)))

(defun mset (a v x)
  (declare (xargs :guard (and (wf-keyp a) (good-map x))))
  (mbe :logic (map->acl2 (mset-wf a v (acl2->map x)))
       :exec (mset-wf a v x)))

(defthm mset-preserves-good-map
  (implies (and (good-map x) (wf-keyp a))
           (good-map (mset a v x))))

(defthm mget-same-mset
  (equal (mget a (mset a v r)) v))

(defthm mget-diff-mset
  (implies (not (equal a b))
           (equal (mget a (mset b v r)) (mget a r))))

(defthmd mget-of-mset-redux
  (equal (mget a (mset b v r)) (if (equal a b) v (mget a r))))

(defthm mset-same-mget
  (equal (mset a (mget a r) r) r))

(defthm mset-same-mset
  (equal (mset a y (mset a x r)) (mset a y r)))

(defthm mset-diff-mset
  (implies (not (equal a b))
           (equal (mset b y (mset a x r)) (mset a x (mset b y r))))
  :rule-classes ((:rewrite :loop-stopper ((b a mset)))))

(defthm mget-of-nil-is-nil
  (not (mget a nil)))

(in-theory (disable mget mset))

(defthm mset-non-nil-cannot-be-nil
  (implies v (mset a v r))
  :hints (("Goal" :use mget-same-mset :in-theory (disable mget-same-mset))))

(defthm non-nil-if-mget-non-nil
  (implies (mget a r) r)
  :rule-classes :forward-chaining)

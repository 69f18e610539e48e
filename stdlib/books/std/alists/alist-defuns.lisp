; The alist functions of std/alists together.
(in-package "ACL2")
(include-book "alist-equiv")
(include-book "worth-hashing")

(defund hons-rassoc-equal (val alist)
  (declare (xargs :guard t))
  (and (consp alist)
       (if (and (consp (car alist)) (equal (cdar alist) val))
           (car alist)
         (hons-rassoc-equal val (cdr alist)))))

(defund fal-extract (keys al)
  (declare (xargs :guard t))
  (and (consp keys)
       (let ((entry (hons-get (car keys) al)))
         (if entry (cons entry (fal-extract (cdr keys) al)) (fal-extract (cdr keys) al)))))

(defund fal-extract-vals (keys al)
  (declare (xargs :guard t))
  (and (consp keys)
       (cons (cdr (hons-get (car keys) al)) (fal-extract-vals (cdr keys) al))))

(defund fal-all-boundp (keys alist)
  (declare (xargs :guard t))
  (or (atom keys)
      (and (hons-get (car keys) alist) (fal-all-boundp (cdr keys) alist))))

(defund append-alist-keys (x)
  (declare (xargs :guard t))
  (flatten (alist-keys x)))

(defund append-alist-vals (x)
  (declare (xargs :guard t))
  (flatten (alist-vals x)))

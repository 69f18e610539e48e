; Comparing alists by what their keys look up.
(in-package "ACL2")
(include-book "alist-vals")

(defund alists-agree (keys al1 al2)
  (declare (xargs :guard t))
  (if (atom keys)
      t
    (and (equal (hons-assoc-equal (car keys) al1) (hons-assoc-equal (car keys) al2))
         (alists-agree (cdr keys) al1 al2))))

(defund sub-alistp (a b)
  (declare (xargs :guard t))
  (alists-agree (alist-keys a) a b))

(defund alist-equiv (a b)
  (declare (xargs :guard t))
  (and (sub-alistp a b) (sub-alistp b a)))

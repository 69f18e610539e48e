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

; A key on which the alists differ, if there is one.
(defchoose alist-equiv-bad-guy (key) (al1 al2)
  (not (equal (hons-assoc-equal key al1) (hons-assoc-equal key al2))))

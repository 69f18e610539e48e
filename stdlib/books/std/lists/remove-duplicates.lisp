; Removing duplicates in linear time.
(in-package "ACL2")
(include-book "list-defuns")

(defund hons-remove-duplicates1 (l tab)
  (declare (xargs :guard t))
  (cond ((atom l) (prog2$ (fast-alist-free tab) nil))
        ((hons-get (car l) tab) (hons-remove-duplicates1 (cdr l) tab))
        (t (cons (car l) (hons-remove-duplicates1 (cdr l) (hons-acons (car l) t tab))))))

; Keeps the first of equal members.
(defund hons-remove-duplicates (l)
  (declare (xargs :guard t))
  (hons-remove-duplicates1 l nil))

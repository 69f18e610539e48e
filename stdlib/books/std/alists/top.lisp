; All of std/alists.
(in-package "ACL2")
(include-book "alist-defuns")
(include-book "alist-fix")

(defund fal-find-any (keys alist)
  (declare (xargs :guard t))
  (and (consp keys)
       (or (hons-get (car keys) alist) (fal-find-any (cdr keys) alist))))

(include-system-books-if-present "std/alists/alists-compatible" "std/alists/fast-alist-clean"
                                 "std/alists/remove-assocs")

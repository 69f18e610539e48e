; def-saved-obligs runs its events. The names that it gives to their obligations serve only in ACL2's hints.
(in-package "ACL2")
(include-book "../std/util/support")

(defmacro def-saved-obligs (name &rest args)
  (declare (ignore name))
  (cons 'progn (xdoc::throw-away-keyword-parts args)))

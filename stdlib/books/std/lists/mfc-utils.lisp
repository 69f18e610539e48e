; Hypotheses that ask where ACL2's rewriter stands. Like any syntaxp they are true in the logic.
(in-package "ACL2")

; No rewriter of ours is at a literal in this sense, so rules that ask do not fire.
(defun rewriting-positive-literal-fn (term mfc state)
  (declare (xargs :mode :program :stobjs state) (ignore term mfc state))
  nil)

(defun rewriting-negative-literal-fn (term mfc state)
  (declare (xargs :mode :program :stobjs state) (ignore term mfc state))
  nil)

(defmacro rewriting-positive-literal (term)
  `(syntaxp (rewriting-positive-literal-fn ,term mfc state)))

(defmacro rewriting-negative-literal (term)
  `(syntaxp (rewriting-negative-literal-fn ,term mfc state)))

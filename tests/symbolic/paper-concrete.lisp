; What the paper could not do on its concrete model, whose memory array has 1,677,721,600 elements.
(in-package "ACL2")
(include-book "models/y86/y86-two-level/y86/y86-asm" :dir :system)
(include-book "models/y86/y86-two-level/y86/y86-mem-init" :dir :system)
(include-book "centaur/gl/gl" :dir :system)

(def-gl-thm fresh-state-meets-its-invariant
  :concl (x86-32p (create-x86-32))
  :rule-classes nil)

(defconst *source* '((pos 80) main (irmovl 1023 %eax) (addl %ebx %eax) finish (halt)))
(defconst *labels* (hons-shrink-alist (y86-symbol-table *source* 0 'labels) nil))
(defconst *image* (reverse (y86-asm *source* 0 *labels* nil)))

(def-gl-thm program-adds-its-constant
  :hyp (n32p n)
  :concl (let ((final (y86 (init-y86-state nil 80 (list (cons :ebx n)) nil *image* (create-x86-32)) 300)))
           (and (equal (rgfi *mr-eax* final) (n32+ n 1023))
                (equal (eip final) (cdr (assoc-eq 'finish *labels*)))))
  :rule-classes nil)

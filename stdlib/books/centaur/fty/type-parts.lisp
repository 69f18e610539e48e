; What the kinds of type in deftypes have in common.
(in-package "FTY")
(include-book "fixequiv")
(program)

; The names of a type being defined. COUNT is nil if it gets no count function.
(def-primitive-aggregate heading (name pred fix equiv count xvar options arguments events))

; A type's own contribution: three function bodies, the events that its fixing function needs, and the rest.
(def-primitive-aggregate parts (heading pred-body fix-body count-body before-fix after-fix))

(defun find-heading (type headings)
  (cond ((endp headings) nil)
        ((or (eq type (heading->name (car headings))) (eq type (heading->pred (car headings)))) (car headings))
        (t (find-heading type (cdr headings)))))

; Gives (PRED FIX COUNT) for a type among HEADINGS or already defined; nil stands for any value.
(defun type-functions (type headings world)
  (b* (((unless type) nil)
       (heading (find-heading type headings))
       ((when heading) (list (heading->pred heading) (heading->fix heading) (heading->count heading)))
       (known (or (find-fixtype type (get-fixtypes-alist world))
                  (er hard? 'deftypes "~x0 is not a known type. DEFFIXTYPE introduces one." type))))
    (list (fixtype->pred known) (fixtype->fix known) nil)))

(defun type-test (functions form)
  (if functions (list (first functions) form) t))

(defun type-fixed (functions form)
  (if functions (list (second functions) form) form))

(defun type-counts (functions form)
  (and (third functions) `((,(third functions) ,form))))

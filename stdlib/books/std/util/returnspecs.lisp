; Named return values, and the theorems that are stated in terms of them.
(in-package "STD")
(include-book "formals")
(program)

; A return specification is parsed like a formal; its guard is what it claims of the value.
(defun parse-returnspecs (ctx specs)
  (parse-formals ctx
                 (cond ((null specs) nil)
                       ((and (consp specs) (eq (car specs) 'mv)) (cdr specs))
                       (t (list specs)))
                 '(:hyp :hints :rule-classes :name :props :hints-sub-returnnames :otf-flg)
                 nil))

; What define records of a function. NAME is a macro for NAME-FN if the two differ.
(def-primitive-aggregate defguts
  (name name-fn kwd-alist returnspecs main-def macro raw-formals formals rest-events))

(defun guts-call (guts)
  (cons (defguts->name-fn guts) (formallist->names (defguts->formals guts))))

(defun value-terms (count position call)
  (and (< position count)
       (cons `(mv-nth ,position ,call) (value-terms count (+ position 1) call))))

; Pairs each return name with the term that it stands for.
(defun return-values (guts)
  (let ((names (formallist->names (defguts->returnspecs guts))))
    (pairlis$ names (if (cdr names) (value-terms (len names) 0 (guts-call guts)) (list (guts-call guts))))))

; Fills in <fn>, <fn!>, <call> and <values>, and the symbols that VALUES binds.
(defun fill-placeholders (tree values guts)
  (b* (((when (consp tree))
        (cons (fill-placeholders (car tree) values guts) (fill-placeholders (cdr tree) values guts)))
       ((unless (symbolp tree)) tree)
       ((when (assoc-eq tree values)) (cdr (assoc-eq tree values)))
       (text (symbol-name tree))
       ((unless (and (< 3 (length text)) (search "<" text))) tree)
       ((defguts guts))
       ((when (equal text "<FN>")) guts.name)
       ((when (equal text "<FN!>")) guts.name-fn)
       ((when (equal text "<CALL>")) (guts-call guts))
       ((when (equal text "<VALUES>")) (formallist->names guts.returnspecs)))
    (intern-in-package-of-symbol
     (dumb-str-sublis `(("<FN>" . ,(symbol-name guts.name)) ("<FN!>" . ,(symbol-name guts.name-fn))) text)
     tree)))

(defun bind-return-values (claim values)
  (cond ((and (tuplep 2 claim) (assoc-eq (cadr claim) values) (not (eq (car claim) 'quote)))
         (list (car claim) (cdr (assoc-eq (cadr claim) values))))
        (t `(let ,(pairlis$ (strip-cars values) (pairlis$ (strip-cdrs values) nil))
              (declare (ignorable ,@(strip-cars values)))
              ,claim))))

(defun return-theorem (event name claim options guts world)
  (b* ((values (return-values guts))
       (claim (fill-placeholders claim nil guts))
       (claim (if (getarg :no-bind nil options) claim (bind-return-values claim values)))
       (earlier (fill-placeholders (getarg :pre-bind nil options) nil guts))
       (claim (if earlier `(b* ,earlier ,claim) claim))
       (hyp (getarg :hyp t options))
       (hyp (if (member-eq hyp '(:guard :fguard))
                (getpropc (defguts->name-fn guts) 'acl2::guard t world)
              (fill-placeholders hyp nil guts))))
    `(,event ,(fill-placeholders name nil guts)
             ,(if (member-equal hyp '(t 't)) claim `(implies ,hyp ,claim))
             ,@(fill-placeholders (select-options '(:rule-classes) options) values guts)
             ,@(fill-placeholders (select-options '(:hints :otf-flg) options) nil guts))))

(defun returnspec-theorem-name (spec guts)
  (b* (((formal spec))
       (fn (defguts->name guts))
       (simplep (and (tuplep 2 spec.guard) (symbolp (car spec.guard)) (eq (cadr spec.guard) spec.name)))
       (name (derived-name fn (if simplep (car spec.guard) "RETURN-TYPE") "-OF-" fn)))
    (getarg :name (if (cdr (defguts->returnspecs guts)) (derived-name fn name "." spec.name) name) spec.opts)))

(defun returnspec-theorems (specs guts world)
  (b* (((when (endp specs)) nil)
       ((formal spec) (car specs))
       (others (returnspec-theorems (cdr specs) guts world))
       ((unless (assoc-eq spec.name (return-values guts)))
        (er hard? (defguts->name guts) "No return value is named ~x0." spec.name))
       ((when (eq spec.guard t)) others))
    (cons (return-theorem 'defthm (returnspec-theorem-name spec guts) spec.guard spec.opts guts world)
          others)))

; The event for a function's :returns, once the function is defined.
(defun returns-event (guts world)
  (b* (((defguts guts))
       (count (len (getpropc guts.name-fn 'acl2::stobjs-out nil world)))
       ((unless (or (eql count (len guts.returnspecs)) (getpropc guts.name-fn 'acl2::non-executablep nil world)))
        (er hard? guts.name "The function returns ~x0 values, but :RETURNS names ~x1." count (len guts.returnspecs))))
    `(progn ,@(and (not (eq (getpropc guts.name-fn 'acl2::symbol-class nil world) :program))
                   (returnspec-theorems guts.returnspecs guts world))
            (value-triple ',guts.name))))

; The default hints for return theorems are for ACL2's prover.
(xdoc::define-documentation-form set-returnspec-default-hints (hints))
(xdoc::define-documentation-form set-returnspec-mrec-default-hints (hints))

(defmacro make-returnspec-config (&key hints-sub-returnnames)
  (declare (ignore hints-sub-returnnames))
  '(value-triple :invisible))

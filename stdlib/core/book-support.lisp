; Less common built-ins that libraries of books call on.

(defconst *acl2-defaults-table-macros*
  '(add-include-book-dir add-match-free-override defttag delete-include-book-dir logic program set-backchain-limit
    set-bogus-defun-hints-ok set-bogus-mutual-recursion-ok set-case-split-limitations set-compile-fns
    set-default-backchain-limit set-enforce-redundancy set-ignore-ok set-irrelevant-formals-ok set-let*-abstractionp
    set-match-free-default set-measure-function set-non-linearp set-prover-step-limit set-rewrite-stack-limit
    set-ruler-extenders set-state-ok set-tau-auto-mode set-verify-guards-eagerness set-well-founded-relation))

(defconst *basic-ruler-extenders* '(if mv-list return-last))

; Its functions get the stated constraints alone, which is all that can be known of them in ACL2 too.
(defmacro partial-encapsulate (sigs supporters &rest cmd-lst)
  (declare (xargs :guard (symbol-listp supporters)) (ignore supporters))
  `(encapsulate ,sigs . ,cmd-lst))

; Accepted and not enforced: the names can still be used.
(defmacro push-untouchable (name fn-p)
  (declare (xargs :guard (and name (or (symbolp name) (symbol-listp name)) (booleanp fn-p))) (ignore name fn-p))
  '(value-triple :invisible))

; It needs a trust tag, and so is refused as one.
(defmacro define-trusted-clause-processor (clause-processor supporters &rest options)
  (declare (ignore supporters options))
  `(defttag ,clause-processor))

(defmacro do-proofs? (do-proofsp form)
  `(if ,do-proofsp (state-global-let* ((ld-skip-proofsp nil)) ,form) ,form))

(defmacro position-ac (item lst acc &key (test ''eql))
  (declare (xargs :guard (member-equal test '('eq 'eql 'equal))) (ignore test))
  `(position-equal-ac ,item ,lst ,acc))

(defmacro print-base () '(f-get-global 'print-base state))
(defmacro print-case () '(f-get-global 'print-case state))
(defmacro print-radix () '(f-get-global 'print-radix state))

(defun reason-for-non-keyword-value-listp (x)
  (declare (xargs :mode :program))
  (cond ((atom x) (if x (msg "the list ends in ~x0" x) (msg "it is a list of keywords and values after all")))
        ((not (keywordp (car x))) (msg "~x0 stands where a keyword should" (car x)))
        ((atom (cdr x)) (msg "the keyword ~x0 has no value" (car x)))
        (t (reason-for-non-keyword-value-listp (cddr x)))))

(defun weak-stobj-property-p (x)
  (and (consp x) (eq (car x) 'stobj-property) (consp (cdr x)) (consp (cadr x)) (consp (cddr x))))

(defun some-element-dumb-occur-lst (lst1 lst2)
  (declare (xargs :mode :program))
  (and lst1 (or (dumb-occur-lst (car lst1) lst2) (some-element-dumb-occur-lst (cdr lst1) lst2))))

(defmacro remove-untouchable (name fn-p)
  `(push-untouchable ,name ,fn-p))

; Events evaluate with guards checked whatever the setting, so this can only refuse more than ACL2 does.
(defmacro with-guard-checking-event (val form)
  (declare (ignore val))
  form)

(defconst *valid-output-names*
  '(proof-tree error warning! warning observation prove event summary proof-builder comment history))

(defconst *standard-ci* 'acl2-input-channel::standard-character-input-0)

(defconst *standard-oi* 'acl2-input-channel::standard-object-input-0)

(defconst *fake-rune-for-anonymous-enabled-rule* '(:fake-rune-for-anonymous-enabled-rule nil))

(defconst *geneqv-iff* (list (list* nil 'iff *fake-rune-for-anonymous-enabled-rule*)))

(defconst *empty-rewrite-constant*
  '((:standard nil . :atom) nil (nil nil) (nil nil) (nil) ((t) . :clear) (nil) (nil)))

(defconst *file-types* '(:character :byte :object))

(defconst *inline-suffix* "$INLINE")

(defun cond-clausesp (clauses)
  (if (consp clauses)
      (and (consp (car clauses)) (true-listp (car clauses)) (< (len (car clauses)) 3) (cond-clausesp (cdr clauses)))
    (null clauses)))

; Only the last clause may be the default one.
(defun legal-case-clausesp (tl)
  (if (consp tl)
      (and (consp (car tl))
           (or (eqlablep (caar tl)) (eqlable-listp (caar tl)))
           (consp (cdar tl))
           (null (cddar tl))
           (if (or (eq (caar tl) t) (eq (caar tl) 'otherwise))
               (null (cdr tl))
             (legal-case-clausesp (cdr tl))))
    (null tl)))

(defun logical-name-type (name wrld quietp)
  (declare (xargs :guard (and (or (stringp name) (symbolp name)) (plist-worldp wrld))))
  (cond ((stringp name) (if (logical-namep name wrld) 'package 'book))
        ((function-symbolp name wrld) 'function)
        ((getpropc name 'macro-body nil wrld) 'macro)
        ((getpropc name 'const nil wrld) 'const)
        ((getpropc name 'theorem nil wrld) 'theorem)
        ((getpropc name 'stobj nil wrld) 'stobj)
        ((getpropc name 'event nil wrld) (if (ffn-symb-p (getpropc name 'event nil wrld) 'deftheory) 'theory 'label))
        (quietp nil)
        (t (er hard? 'logical-name-type "~x0 is not a logical name." name))))

(defun subcor-var-lst (vars terms forms)
  (declare (xargs :guard (and (symbol-listp vars)
                              (pseudo-term-listp terms)
                              (equal (length vars) (length terms))
                              (pseudo-term-listp forms))))
  (and (consp forms) (cons (subcor-var vars terms (car forms)) (subcor-var-lst vars terms (cdr forms)))))

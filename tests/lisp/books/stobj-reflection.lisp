; What macros can learn of a stobj, and the records of ACL2 that they read.
(defconst *fields* '((pc :type integer :initially 0) (mem :type (array bit (2)) :initially 1) (tab :type (hash-table eq))))
(defun names-and-formals (defs)
  (if (endp defs) nil (cons (list (caar defs) (cadar defs)) (names-and-formals (cdr defs)))))
(names-and-formals (defstobj-axiomatic-defs 'cpu (defstobj-template 'cpu *fields* (w state)) (w state)))
;=> ((PCP (X)) (MEMP (X)) (TABP (X)) (CPUP (CPU)) (CREATE-CPU NIL) (PC (CPU)) (UPDATE-PC (V CPU)) (MEM-LENGTH (CPU)) (RESIZE-MEM (I CPU)) (MEMI (I CPU)) (UPDATE-MEMI (I V CPU)) (TAB-GET (K CPU)) (TAB-PUT (K V CPU)) (TAB-BOUNDP (K CPU)) (TAB-GET? (K CPU)) (TAB-REM (K CPU)) (TAB-COUNT (CPU)) (TAB-CLEAR (CPU)) (TAB-INIT (HT-SIZE REHASH-SIZE REHASH-THRESHOLD CPU)))
(defstobj-template 'cpu '((pc :type integer :initially 0) :renaming ((update-pc !pc)) :inline t) (w state))
;=> (DEFSTOBJ-TEMPLATE (NIL) (CPUP . CREATE-CPU) ((DEFSTOBJ-FIELD-TEMPLATE ((PCP . INTEGER) 0) (PC . !PC) NIL NIL NIL NIL NIL NIL NIL NIL)) T)
(defstobj flags carry)
(access-event-tuple-form (cddar (decode-logical-name 'flags (w state))))
;=> (DEFSTOBJ FLAGS CARRY)
(access stobj-property (getpropc 'flags 'stobj) :creator)
;=> CREATE-FLAGS
(access rewrite-rule (make rewrite-rule :lhs 'l :rhs 'r) :rhs)
;=> R

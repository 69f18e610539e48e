; Fields of bits: byte specifiers, and words with named fields.
(in-package "ACL2")
(include-book "basic-definitions")
(include-book "ihs-init")
(include-book "../std/util/defval")

; A byte specifier holds the size of a field and the position of its lowest bit.
(defmacro bsp (size pos)
  `(cons ,size ,pos))

(defun bspp (bsp)
  (declare (xargs :guard t))
  (and (consp bsp) (natp (car bsp)) (natp (cdr bsp))))

(defun bsp-size (bsp)
  (declare (xargs :guard (bspp bsp)))
  (car bsp))

(defun bsp-position (bsp)
  (declare (xargs :guard (bspp bsp)))
  (cdr bsp))

(local (include-book "arithmetic-5/top" :dir :system))

(defun rdb (bsp i)
  (declare (xargs :guard (and (bspp bsp) (integerp i))))
  (loghead (bsp-size bsp) (logtail (bsp-position bsp) i)))

(defun wrb (i bsp j)
  (declare (xargs :guard (and (integerp i) (bspp bsp) (integerp j))))
  (let ((size (bsp-size bsp))
        (position (bsp-position bsp)))
    (logapp position j (logapp size i (logtail (+ size position) j)))))

(defun rdb-test (bsp i)
  (declare (xargs :guard (and (bspp bsp) (integerp i))))
  (/= (rdb bsp i) 0))

(defun rdb-field (bsp i)
  (declare (xargs :guard (and (bspp bsp) (integerp i))))
  (logand i (wrb -1 bsp 0)))

(defun wrb-field (i bsp j)
  (declare (xargs :guard (and (integerp i) (bspp bsp) (integerp j))))
  (wrb (rdb bsp i) bsp j))

(defmacro lloghead (n x)
  `(mbe :logic (loghead ,n ,x) :exec ,x))

(program)

(defun forced-tests (predicates forms)
  (and (consp predicates)
       (cons `(force (,(car predicates) ,(car forms))) (forced-tests (cdr predicates) (cdr forms)))))

; NAME-guard states the guard of NAME as hypotheses.
(defmacro define-guard-macro (name &rest predicates)
  `(defmacro ,(packn (list name '-guard)) (&rest args)
     (declare (xargs :guard (eql (len args) ,(len predicates))))
     (cons 'and (forced-tests ',predicates args))))

(define-guard-macro ashu posp integerp integerp)
(define-guard-macro logapp natp integerp integerp)
(define-guard-macro logbit natp integerp)
(define-guard-macro logext posp integerp)
(define-guard-macro logextu natp posp integerp)
(define-guard-macro loghead natp integerp)
(define-guard-macro logmask natp)
(define-guard-macro lognotu natp integerp)
(define-guard-macro logrev natp integerp)
(define-guard-macro logrpl natp integerp integerp)
(define-guard-macro logtail natp integerp)
(define-guard-macro lshu natp integerp integerp)
(define-guard-macro rdb bspp integerp)
(define-guard-macro wrb integerp bspp integerp)

(defun word-bit-bindings (names position word)
  (and (consp names)
       (cons `(,(car names) (logbit ,position ,word)) (word-bit-bindings (cdr names) (+ position 1) word))))

(defmacro bind-word-to-bits (names word &rest body)
  `(let ,(word-bit-bindings names 0 word) ,@body))

(defmacro make-word-from-bits (&rest bits)
  (if bits `(logapp 1 ,(car bits) (make-word-from-bits ,@(cdr bits))) 0))

; A field is (NAME SIZE POSITION [DOCUMENTATION]).
(defun word-field-macros (name reader-prefix writer-prefix fields)
  (b* (((when (endp fields)) nil)
       ((list field size position) (car fields))
       ((unless (and (symbolp field) (posp size) (natp position)))
        (er hard? 'defword "~x0 is not a name, a size and a position." (car fields))))
    `((defmacro ,(std::derived-name name reader-prefix field) (word) (list 'rdb '(bsp ,size ,position) word))
      (defmacro ,(std::derived-name name writer-prefix field) (val word) (list 'wrb val '(bsp ,size ,position) word))
      ,@(word-field-macros name reader-prefix writer-prefix (cdr fields)))))

(defun word-updates (word updates fields)
  (b* (((when (endp updates)) word)
       ((list size position) (or (cdr (assoc-eq (car updates) fields))
                                 (er hard? 'defword "~x0 is not a field of this word." (car updates)))))
    `(wrb ,(cadr updates) (bsp ,size ,position) ,(word-updates word (cddr updates) fields))))

(defmacro defword (name fields &key conc-name set-conc-name keyword-updater doc)
  (declare (ignore doc))
  `(progn ,@(word-field-macros name
                               (or conc-name (std::derived-name name name "-"))
                               (or set-conc-name (std::derived-name name "SET-" name "-"))
                               fields)
          (defmacro ,(or keyword-updater (std::derived-name name "UPDATE-" name)) (word &rest updates)
            (word-updates word updates
                          ',(pairlis$ (std::names-as-keywords (strip-cars fields)) (strip-cdrs fields))))))

(defmacro defbytetype (name size signedness &key saturating-coercion doc)
  (declare (xargs :guard (member-eq signedness '(:signed :unsigned))) (ignore doc))
  (let ((signedp (eq signedness :signed)))
    `(encapsulate ()
       (logic)
       (defconst ,(std::derived-name name "*" name "-MAX*") (logmask ,(if signedp `(- ,size 1) size)))
       (defconst ,(std::derived-name name "*" name "-MIN*") ,(if signedp `(- (expt2 (- ,size 1))) 0))
       (defun ,(std::derived-name name name "-P") (x)
         (declare (xargs :guard t))
         (,(if signedp 'signed-byte-p 'unsigned-byte-p) ,size x))
       (defun ,name (i)
         (declare (xargs :guard (integerp i)))
         (,(if signedp 'logext 'loghead) ,size i))
       ,@(and saturating-coercion
              `((defun ,saturating-coercion (i)
                  (declare (xargs :guard (integerp i)))
                  (logsat ,size i)))))))

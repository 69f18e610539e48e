; What macros that generate events share: keyword options, names and errors.
(in-package "STD")
(include-book "../../xdoc/top")
(include-book "bstar")

(defun tuplep (n x)
  (declare (xargs :guard (natp n)))
  (and (true-listp x) (equal (len x) n)))

(defun tuple-listp (n x)
  (declare (xargs :guard (natp n)))
  (or (atom x) (and (tuplep n (car x)) (tuple-listp n (cdr x)))))

(defun cons-listp (x)
  (declare (xargs :guard t))
  (or (atom x) (and (consp (car x)) (cons-listp (cdr x)))))

; define binds __function__ to the name of the function.
(defmacro raise (&rest args)
  `(er hard? __function__ ,@args))

; Gives an alist of the options in ARGS, last first, and the other arguments. A legal keyword
; written as (:KEY) may be repeated, and is paired with the list of its values, last first.
(defun extract-keywords (ctx legal-kwds args kwd-alist)
  (declare (xargs :guard (and (true-listp legal-kwds) (alistp kwd-alist))))
  (cond ((atom args) (mv kwd-alist args))
        ((not (keywordp (car args)))
         (mv-let (kwd-alist others) (extract-keywords ctx legal-kwds (cdr args) kwd-alist)
           (mv kwd-alist (cons (car args) others))))
        ((atom (cdr args))
         (mv (er hard? ctx "The option ~x0 has no value." (car args)) nil))
        ((member-equal (list (car args)) legal-kwds)
         (extract-keywords ctx legal-kwds (cddr args)
                           (acons (car args) (cons (cadr args) (cdr (assoc-eq (car args) kwd-alist)))
                                  (remove1-assoc-eq (car args) kwd-alist))))
        ((not (member-eq (car args) legal-kwds))
         (mv (er hard? ctx "~x0 is not an option here. The options are ~x1." (car args) legal-kwds) nil))
        ((assoc-eq (car args) kwd-alist)
         (mv (er hard? ctx "The option ~x0 is given twice." (car args)) nil))
        (t (extract-keywords ctx legal-kwds (cddr args) (acons (car args) (cadr args) kwd-alist)))))

(defun getarg (arg default alist)
  (declare (xargs :guard (and (eqlablep arg) (alistp alist))))
  (let ((entry (assoc arg alist)))
    (if entry (cdr entry) default)))

(defun getarg+ (arg default alist)
  (declare (xargs :guard (and (eqlablep arg) (alistp alist))))
  (mv (getarg arg default alist) (consp (assoc arg alist))))

; Gives the forms before the first /// and those after it.
(defun split-/// (ctx x)
  (declare (xargs :guard t))
  (cond ((null x) (mv nil nil))
        ((atom x) (mv (er hard? ctx "The forms end in ~x0, so they are not a list." x) nil))
        ((eq (car x) '///) (mv nil (cdr x)))
        (t (mv-let (before after) (split-/// ctx (cdr x))
             (mv (cons (car x) before) after)))))

(program)

(defconst *documentation-options* '(:parents :short :long :verbosep))

; The symbol whose name joins PARTS, in the package of BASE. Nothing can be added to COMMON-LISP.
(defmacro derived-name (base &rest parts)
  `(acl2::packn-pos (list ,@parts) (if (equal (symbol-package-name ,base) "COMMON-LISP") 'acl2::acl2 ,base)))

(defun name-as-keyword (name)
  (intern (symbol-name name) "KEYWORD"))

(defun names-as-keywords (names)
  (and (consp names) (cons (name-as-keyword (car names)) (names-as-keywords (cdr names)))))

; The options among KEYS, as a list of keywords and values.
(defun select-options (keys options)
  (cond ((endp keys) nil)
        ((assoc-eq (car keys) options)
         (list* (car keys) (getarg (car keys) nil options) (select-options (cdr keys) options)))
        (t (select-options (cdr keys) options))))

(defun conjunction (forms)
  (let ((forms (remove-eq t forms)))
    (cond ((endp forms) t)
          ((cdr forms) (cons 'and forms))
          (t (car forms)))))

(defun replace-substring (old new text)
  (let ((start (search old text)))
    (if start
        (concatenate 'string (subseq text 0 start) new
                     (replace-substring old new (subseq text (+ start (length old)) nil)))
      text)))

(defun dumb-str-sublis (alist text)
  (if (endp alist)
      text
    (dumb-str-sublis (cdr alist) (replace-substring (caar alist) (cdar alist) text))))

; An option is written as NAME, (NAME DEFAULT) or (NAME DEFAULT GIVENP).
(defun option-keywords (specs)
  (names-as-keywords (and (consp specs)
                          (cons (acl2::b*-plain-name (if (consp (car specs)) (caar specs) (car specs)))
                                (option-keywords (cdr specs))))))

(defun option-bindings (specs keys alist)
  (and (consp specs)
       (let ((spec (if (consp (car specs)) (car specs) (list (car specs)))))
         `((,(car spec) (if (assoc ,(car keys) ,alist) (cdr (assoc ,(car keys) ,alist)) ,(cadr spec)))
           ,@(and (cddr spec) `((,(caddr spec) (consp (assoc ,(car keys) ,alist)))))
           ,@(option-bindings (cdr specs) (cdr keys) alist)))))

(def-b*-binder getargs
  :body (b* (((mv & specs) (extract-keywords 'getargs '(:lazyp) args nil)))
          `(b* ((?getargs-alist ,(car acl2::forms))
                ,@(option-bindings specs (option-keywords specs) 'getargs-alist))
             ,acl2::rest-expr)))

(def-b*-binder extract-keyword-args
  :body (b* (((mv options specs)
              (extract-keywords 'extract-keyword-args '(:lazyp :other-args :kwd-alist :ctx :allowed-keys :defaults)
                                args nil))
             (alist (getarg :kwd-alist '?kwd-alist options)))
          `(b* (((mv ,alist ,(getarg :other-args '?other-args options))
                 (extract-keywords ,(getarg :ctx '__function__ options)
                                   (append ',(option-keywords specs) ,(getarg :allowed-keys nil options))
                                   ,(car acl2::forms) nil))
                (,alist (append ,(acl2::b*-plain-name alist) ,(getarg :defaults nil options)))
                ((getargs ,@specs) ,(acl2::b*-plain-name alist)))
             ,acl2::rest-expr)))

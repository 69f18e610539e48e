; A fixtype: a recognizer, a function that fixes any value to satisfy it, and equality after fixing.
(in-package "FTY")
(include-book "../../std/util/da-base")
(program)

(def-primitive-aggregate fixtype (name pred fix equiv executablep equiv-means-fixes-equal inline equal topic))

(defun get-fixtypes-alist (world)
  (cdr (assoc-eq 'fixtype-alist (table-alist 'fixtypes world))))

(defun find-fixtype-for-typename (name alist)
  (cdr (assoc-eq name alist)))

(defun find-fixtype-for-pred (pred alist)
  (cond ((endp alist) nil)
        ((eq (fixtype->pred (cdar alist)) pred) (cdar alist))
        (t (find-fixtype-for-pred pred (cdr alist)))))

(defun find-fixtype-for-equiv (equiv alist)
  (cond ((endp alist) nil)
        ((eq (fixtype->equiv (cdar alist)) equiv) (cdar alist))
        (t (find-fixtype-for-equiv equiv (cdr alist)))))

(defun find-fixtype (type alist)
  (or (find-fixtype-for-typename type alist) (find-fixtype-for-pred type alist)))

(defun equivalence-events (type)
  (b* (((fixtype type))
       (body `(,type.equal (,type.fix x) (,type.fix y))))
    `((logic)
      ,(if type.executablep
           `(,(if type.inline 'defun-inline 'defun) ,type.equiv (x y)
             (declare (xargs :guard (and (,type.pred x) (,type.pred y))))
             ,body)
         `(defun-nx ,type.equiv (x y) ,body))
      (defequiv ,type.equiv))))

(defmacro deffixtype (name &key pred fix equiv define (executablep 't) (inline 't) (equal 'equal)
                           forward hints no-rewrite-quoted-constant topic verbosep)
  (declare (xargs :guard (and pred fix equiv))
           (ignore forward hints no-rewrite-quoted-constant verbosep))
  (let ((type (make-fixtype :name name :pred pred :fix fix :equiv equiv :executablep executablep
                            :equiv-means-fixes-equal equiv :inline inline :equal equal :topic topic)))
    `(progn ,@(and define `((encapsulate () ,@(equivalence-events type))))
            (table fixtypes 'fixtype-alist (acons ',name ',type (get-fixtypes-alist world))))))

; The theorem that fixing VAR changes the value of CALL by no more than OUT-EQUIV.
(defun fixing-theorem (call var type options)
  (b* (((std::getargs (out-equiv 'equal) (basename (car call)) (thm-suffix "")) options)
       (fix (fixtype->fix type)))
    `(defthm ,(std::derived-name (or (getarg :pkg nil options) basename)
                                 basename "-OF-" fix "-" var
                                 (if (eq out-equiv 'equal) "" (string-append "-UNDER-" (symbol-name out-equiv)))
                                 thm-suffix)
       (,out-equiv ,(cons (car call) (subst (list fix var) var (cdr call))) ,call))))

(defconst *fixing-options*
  '(:basename :hints :other-var :out-equiv :pkg :skip-cong-thm :skip-const-thm :skip-ok :thm-suffix :verbosep))

(defun deffixcong-fn (in-equiv out-equiv call var args world)
  (b* (((mv options &) (extract-keywords 'deffixcong *fixing-options* args nil))
       (type (or (find-fixtype-for-equiv in-equiv (get-fixtypes-alist world))
                 (er hard? 'deffixcong "~x0 is not the equivalence of a fixtype." in-equiv))))
    (fixing-theorem call var type (acons :out-equiv out-equiv options))))

(defmacro deffixcong (in-equiv out-equiv call var &rest args)
  `(make-event (deffixcong-fn ',in-equiv ',out-equiv ',call ',var ',args (w state))))

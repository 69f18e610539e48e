; Reading the world. (W STATE) is the token LOCKSTEP::WORLD, which always stands for the current world; PUTPROP
; conses triples (NAME KEY . VALUE) in front of it.

(defun w (state)
  (declare (xargs :stobjs state)
           (ignorable state))
  'lockstep::world)

(defun plist-worldp (alist)
  (if (consp alist)
      (and (consp (car alist))
           (symbolp (caar alist))
           (consp (cdar alist))
           (symbolp (cadar alist))
           (plist-worldp (cdr alist)))
    (or (null alist) (equal alist 'lockstep::world))))

(defun plist-worldp-with-formals (alist)
  (if (consp alist)
      (and (plist-worldp (list (car alist)))
           (or (not (equal (cadar alist) 'formals))
               (equal (cddar alist) *acl2-property-unbound*)
               (true-listp (cddar alist)))
           (plist-worldp-with-formals (cdr alist)))
    (plist-worldp alist)))

(defconst *acl2-property-unbound* :acl2-property-unbound)

(defun putprop (symb key value world-alist)
  (declare (xargs :guard (and (symbolp symb) (symbolp key) (plist-worldp world-alist))))
  (cons (list* symb key value) world-alist))

; IF is a special form to the host, but a function in terms.
(defconst lockstep::*properties-of-if*
  '((formals (x y z)) (stobjs-in (nil nil nil)) (symbol-class :common-lisp-compliant)))

(defun fgetprop (symb key default world-alist)
  (declare (xargs :guard (and (symbolp symb) (symbolp key) (plist-worldp world-alist))))
  (cond ((equal world-alist 'lockstep::world)
         (let ((found (if (equal symb 'if)
                          (cdr (assoc-equal key lockstep::*properties-of-if*))
                        (lockstep::world-property symb key))))
           (if (consp found) (car found) default)))
        ((atom world-alist) default)
        ((not (and (equal symb (caar world-alist)) (equal key (cadar world-alist))))
         (fgetprop symb key default (cdr world-alist)))
        ((equal (cddar world-alist) *acl2-property-unbound*) default)
        (t (cddar world-alist))))

(defmacro getprop (symb key default world-name world-alist)
  (declare (ignore world-name))
  `(fgetprop ,symb ,key ,default ,world-alist))

(defmacro getpropc (symb key &optional default (world-alist '(w state)))
  `(fgetprop ,symb ,key ,default ,world-alist))

(defun table-alist (name wrld)
  (declare (xargs :guard (and (symbolp name) (plist-worldp wrld))))
  (getpropc name 'table-alist nil wrld))

(defun function-symbolp (sym wrld)
  (declare (xargs :guard (and (symbolp sym) (plist-worldp wrld))))
  (not (equal (getpropc sym 'formals t wrld) t)))

(defun formals (fn w)
  (declare (xargs :guard (and (symbolp fn) (plist-worldp w))))
  (if (consp fn)
      (lambda-formals fn)
    (let ((formals (getpropc fn 'formals t w)))
      (if (equal formals t)
          (er hard? 'formals "~x0 is not a function." fn)
        formals))))

(defun arity (fn w)
  (declare (xargs :guard (and (or (and (consp fn) (consp (cdr fn)) (true-listp (cadr fn))) (symbolp fn))
                              (plist-worldp-with-formals w))))
  (let ((formals (if (consp fn) (lambda-formals fn) (getpropc fn 'formals t w))))
    (and (not (equal formals t)) (length formals))))

(defconst *stobjs-out-invalid* '(if return-last do$ read-user-stobj-alist))

(defun stobjs-in (fn w)
  (declare (xargs :guard (and (symbolp fn) (plist-worldp w))))
  (if (equal fn 'cons) '(nil nil) (getpropc fn 'stobjs-in nil w)))

(defun stobjs-out (fn w)
  (declare (xargs :guard (and (symbolp fn) (plist-worldp w) (not (member-equal fn *stobjs-out-invalid*)))))
  (if (member-equal fn *stobjs-out-invalid*)
      (er hard? 'stobjs-out "What ~x0 returns depends on its arguments." fn)
    (getpropc fn 'stobjs-out '(nil) w)))

(defun stobjp (x known-stobjs w)
  (declare (xargs :guard (and (plist-worldp w) (or (eq known-stobjs t) (true-listp known-stobjs)))))
  (and x
       (symbolp x)
       (if (equal known-stobjs t) (getpropc x 'stobj nil w) (member-equal x known-stobjs))))

(defun compute-stobj-flags (lst known-stobjs w)
  (declare (xargs :mode :program))
  (if (consp lst)
      (cons (and (stobjp (car lst) known-stobjs w) (car lst))
            (compute-stobj-flags (cdr lst) known-stobjs w))
    nil))

(defun get-stobj-recognizer (stobj wrld)
  (declare (xargs :mode :program))
  (car (cadr (getpropc stobj 'stobj nil wrld))))

(defun get-stobj-creator (stobj wrld)
  (declare (xargs :mode :program))
  (cdr (cadr (getpropc stobj 'stobj nil wrld))))

(defun lockstep::recognizer-calls (stobjs w)
  (declare (xargs :mode :program))
  (cond ((endp stobjs) nil)
        ((car stobjs) (cons (list (get-stobj-recognizer (car stobjs) w) (car stobjs))
                            (lockstep::recognizer-calls (cdr stobjs) w)))
        (t (lockstep::recognizer-calls (cdr stobjs) w))))

; Each of TERMS, with T in place of the terms in FACTS.
(defun lockstep::assuming (facts terms)
  (declare (xargs :mode :program))
  (and terms
       (cons (let ((term (car terms)))
               (cond ((member-equal term facts) *t*)
                     ((or (atom term) (quotep term)) term)
                     (t (let ((args (lockstep::assuming facts (cdr term))))
                          (cond ((equal args (cdr term)) term)
                                ((and (eq (car term) 'if) (quotep (car args)))
                                 (if (unquote (car args)) (cadr args) (caddr args)))
                                (t (cons-term (car term) args)))))))
             (lockstep::assuming facts (cdr terms)))))

(defun guard (fn stobj-optp w)
  (declare (xargs :mode :program))
  (let ((term (and (symbolp fn) (getpropc fn 'guard nil w))))
    (cond ((null term) *t*)
          (stobj-optp (car (lockstep::assuming (lockstep::recognizer-calls (stobjs-in fn w) w) (list term))))
          (t term))))

; Bodies are never normalized, so NORMALP makes no difference.
(defun body (fn normalp w)
  (declare (xargs :mode :program)
           (ignore normalp))
  (if (consp fn) (lambda-body fn) (getpropc fn 'unnormalized-body nil w)))

(defun formula (name normalp wrld)
  (declare (xargs :mode :program))
  (cond ((consp name) (formula (cadr name) normalp wrld))
        ((getpropc name 'theorem nil wrld))
        ((body name normalp wrld) `(equal (,name . ,(formals name wrld)) ,(body name normalp wrld)))
        (t nil)))

(defun symbol-class (sym wrld)
  (declare (xargs :guard (and (symbolp sym) (plist-worldp wrld))))
  (or (getpropc sym 'symbol-class nil wrld)
      (if (getpropc sym 'theorem nil wrld) :ideal :program)))

(defun logicp (fn wrld)
  (declare (xargs :guard (and (plist-worldp wrld) (symbolp fn))))
  (not (equal (symbol-class fn wrld) :program)))

(defmacro programp (fn wrld)
  `(not (logicp ,fn ,wrld)))

(defmacro recursivep (fn def-body-p wrld)
  (declare (ignore def-body-p))
  `(getpropc ,fn 'recursivep nil ,wrld))

(defun macro-args (x w)
  (declare (xargs :guard (and (symbolp x) (plist-worldp w))))
  (getpropc x 'macro-args '(:error "not a macro") w))

(defun defined-constant (name w)
  (declare (xargs :mode :program))
  (and (symbolp name) (getpropc name 'const nil w)))

(defun get-event (name wrld)
  (declare (xargs :mode :program))
  (getpropc name 'event nil wrld))

(defun get-defun-event (fn wrld)
  (declare (xargs :mode :program))
  (let ((event (get-event fn wrld)))
    (case (car event)
      ((defun defund) event)
      (mutual-recursion (assoc-eq-cadr fn (cdr event)))
      (otherwise nil))))

(defun new-namep (name wrld)
  (declare (xargs :guard (and (symbolp name) (plist-worldp wrld))))
  (not (or (function-symbolp name wrld)
           (getpropc name 'absolute-event-number nil wrld)
           (getpropc name 'macro-body nil wrld)
           (getpropc name 'const nil wrld)
           (getpropc name 'stobj nil wrld))))

(defun logical-namep (name wrld)
  (declare (xargs :guard (plist-worldp wrld)))
  (if (symbolp name)
      (or (equal name :here) (not (new-namep name wrld)))
    (let ((packages (lockstep::known-packages)))
      (and (true-listp packages) (member-equal name packages) t))))

(defun lockstep::first-new-name (prefix n wrld)
  (declare (xargs :mode :program))
  (let ((name (packn-pos (list prefix n) prefix)))
    (if (new-namep name wrld) name (lockstep::first-new-name prefix (+ 1 n) wrld))))

(defun gen-new-name (root wrld)
  (declare (xargs :mode :program))
  (if (new-namep root wrld) root (lockstep::first-new-name root 0 wrld)))

; The function that each built-in macro stands for in theories and hints.
(defconst lockstep::*built-in-aliases*
  '((+ . binary-+) (* . binary-*) (append . binary-append)
    (logand . binary-logand) (logior . binary-logior) (logxor . binary-logxor) (logeqv . binary-logeqv)
    (first . car) (rest . cdr) (ffn-symb . car) (fargs . cdr) (variablep . atom) (real/rationalp . rationalp)
    (digit-char-p . our-digit-char-p) (intern . intern-in-package-of-symbol) (fix-true-list . true-list-fix)
    (hons-shrink-alist . fast-alist-fork) (hons-shrink-alist! . fast-alist-fork!)
    (f-boundp-global . boundp-global) (f-get-global . get-global) (f-put-global . put-global)
    (add-to-set . add-to-set-equal) (add-to-set-eq . add-to-set-equal) (add-to-set-eql . add-to-set-equal)
    (assoc . assoc-equal) (assoc-eq . assoc-equal) (rassoc . rassoc-equal) (rassoc-eq . rassoc-equal)
    (intersection$ . intersection-equal) (intersection-eq . intersection-equal)
    (intersectp . intersectp-equal) (intersectp-eq . intersectp-equal)
    (member . member-equal) (member-eq . member-equal) (position . position-equal) (position-eq . position-equal)
    (no-duplicatesp . no-duplicatesp-equal) (no-duplicatesp-eq . no-duplicatesp-equal)
    (put-assoc . put-assoc-equal) (put-assoc-eq . put-assoc-equal) (put-assoc-eql . put-assoc-equal)
    (remove . remove-equal) (remove-eq . remove-equal) (remove1 . remove1-equal) (remove1-eq . remove1-equal)
    (remove-assoc . remove-assoc-equal) (remove-assoc-eq . remove-assoc-equal)
    (remove1-assoc . remove1-assoc-equal) (remove1-assoc-eq . remove1-assoc-equal)
    (delete-assoc-equal . remove1-assoc-equal)
    (remove-duplicates . remove-duplicates-equal) (remove-duplicates-eq . remove-duplicates-equal)
    (set-difference$ . set-difference-equal) (set-difference-eq . set-difference-equal)
    (subsetp . subsetp-equal) (subsetp-eq . subsetp-equal) (union$ . union-equal) (union-eq . union-equal)))

(defun macro-aliases (wrld)
  (declare (xargs :guard (plist-worldp wrld)))
  (append (true-list-fix (table-alist 'macro-aliases-table wrld)) lockstep::*built-in-aliases*))

(defun deref-macro-name (macro-name macro-aliases)
  (declare (xargs :guard (if (symbolp macro-name) (alistp macro-aliases) (symbol-alistp macro-aliases))))
  (let ((alias (assoc-equal macro-name macro-aliases)))
    (if alias (cdr alias) macro-name)))

(defun default-defun-mode (wrld)
  (declare (xargs :guard (and (plist-worldp wrld) (alistp (table-alist 'acl2-defaults-table wrld)))))
  (or (cdr (assoc-equal :defun-mode (table-alist 'acl2-defaults-table wrld))) :logic))

(defun default-defun-mode-from-state (state)
  (declare (xargs :stobjs state))
  (default-defun-mode (w state)))

(defun default-verify-guards-eagerness (wrld)
  (declare (xargs :guard (and (plist-worldp wrld) (alistp (table-alist 'acl2-defaults-table wrld)))))
  (or (cdr (assoc-equal :verify-guards-eagerness (table-alist 'acl2-defaults-table wrld))) 1))

(defun default-hints (wrld)
  (declare (xargs :guard (and (plist-worldp wrld) (alistp (table-alist 'default-hints-table wrld)))))
  (cdr (assoc-equal t (table-alist 'default-hints-table wrld))))

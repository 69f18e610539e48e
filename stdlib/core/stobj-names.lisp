; The names that DEFSTOBJ gives to what it generates, for macros that build on it.

(defun lockstep::stobj-name-affixes (role kind)
  (let ((table-p (member-equal kind '(:hash-table :stobj-table))))
    (case role
      (:recognizer '("" . "P"))
      (:creator '("CREATE-" . ""))
      (:accessor (cond (table-p '("" . "-GET")) ((equal kind :array) '("" . "I")) (t '("" . ""))))
      (:updater (cond (table-p '("" . "-PUT")) ((equal kind :array) '("UPDATE-" . "I")) (t '("UPDATE-" . ""))))
      (:length '("" . "-LENGTH"))
      (:resize '("RESIZE-" . ""))
      (:boundp '("" . "-BOUNDP"))
      (:accessor? '("" . "-GET?"))
      (:remove '("" . "-REM"))
      (:count '("" . "-COUNT"))
      (:clear '("" . "-CLEAR"))
      (otherwise '("" . "-INIT")))))

(defun defstobj-fnname (root key1 key2 renaming-alist)
  (declare (xargs :guard (and (symbolp root)
                              (member-equal key1 '(:recognizer :length :resize :accessor :updater :creator
                                                   :boundp :accessor? :remove :count :clear :init))
                              (symbolp key2)
                              (doublet-listp renaming-alist))))
  (let* ((affixes (lockstep::stobj-name-affixes key1 key2))
         (name (packn-pos (list (car affixes) root (cdr affixes)) root))
         (renamed (assoc-equal name renaming-alist)))
    (if renamed (cadr renamed) name)))

(defun defconst-name (name)
  (declare (xargs :mode :program))
  (packn-pos (list "*" name "*") name))

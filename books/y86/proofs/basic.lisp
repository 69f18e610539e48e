; The types of the basic model's registers and bytes.
(in-package "ACL2")
(include-book "general")

(deftemplate basic-lemmas

  (general-lemmas y86 <bits>)

  (defthm y86-reg-type
    (implies (and (y86-regsp x) (natp i) (< i (len x)))
             (and (integerp (nth i x)) (<= 0 (nth i x)) (<= (nth i x) <max-word>))))

  (defthm y86-regsp-of-update
    (implies (and (y86-regsp x) (natp i) (< i (len x)) (unsigned-byte-p <bits> v))
             (y86-regsp (update-nth i v x))))

  (defthm y86-byte-type
    (implies (and (y86-memoryp x) (hons-assoc-equal k x))
             (let ((byte (cdr (hons-assoc-equal k x))))
               (and (integerp byte) (<= 0 byte) (<= byte 255))))
    :hints (("Goal" :induct (hons-assoc-equal k x))))

  (in-theory (disable nth update-nth)))

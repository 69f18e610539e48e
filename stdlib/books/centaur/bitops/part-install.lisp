; Replacing a range of bits.
(in-package "BITOPS")
(include-book "part-select")
(include-book "../../std/basic/arith-equivs")
(local (include-book "arithmetic-5/top" :dir :system))

(defun-inline part-install-width-low (val x width low)
  (declare (xargs :guard (and (integerp x) (integerp val) (natp width) (natp low))))
  (let ((low (lnfix low)))
    (logior (logandc2 (lifix x) (ash (logmask width) low))
            (ash (loghead width val) low))))

(defmacro part-install (val x &key low high width)
  (cond ((and low high (not width))
         `(part-install-width-low ,val ,x ,(if (and (integerp low) (integerp high)) (+ (- high low) 1) `(+ (- ,high ,low) 1))
                                  ,low))
        ((and low width (not high)) `(part-install-width-low ,val ,x ,width ,low))
        (t (er hard? 'part-install "Give :LOW, and either :HIGH or :WIDTH."))))

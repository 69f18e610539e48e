; Reading a range of bits.
(in-package "BITOPS")
(include-book "../../ihs/basic-definitions")
(local (include-book "arithmetic-5/top" :dir :system))

(defun-inline part-select-width-low (x width low)
  (declare (xargs :guard (and (integerp x) (natp width) (natp low))))
  (loghead width (logtail low x)))

(defun-inline part-select-low-high (x low high)
  (declare (xargs :guard (and (integerp x) (natp low) (natp high) (<= low high))))
  (part-select-width-low x (+ (- high low) 1) low))

(defmacro part-select (x &key low high width)
  (cond ((and low high (not width)) `(part-select-low-high ,x ,low ,high))
        ((and low width (not high)) `(part-select-width-low ,x ,width ,low))
        (t (er hard? 'part-select "Give :LOW, and either :HIGH or :WIDTH."))))

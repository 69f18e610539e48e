; Selecting, installing and rotating bits with centaur/bitops.
(include-book "centaur/bitops/part-install" :dir :system)
(include-book "centaur/bitops/rotate" :dir :system)
(list (part-select 43981 :low 4 :high 11) (part-select -1 :low 70 :width 3))
;=> (188 7)
(list (part-install 255 4096 :low 4 :high 7) (part-install 0 -1 :low 1 :width 2))
;=> (4336 -7)
(let ((low 4) (high 5)) (part-install 7 0 :low low :high high))
;=> 48
(part-select 1 :low 0 :high 1 :width 2) ;=> error translate
(part-select 1 :low 3 :high 1) ;=> error guard
(list (rotate-left 129 8 1) (rotate-left 129 8 11) (rotate-left -2 4 0) (rotate-left-1 9 4))
;=> (3 12 14 3)
(list (rotate-right 129 8 1) (rotate-right 129 8 16) (rotate-right -2 64 3) (rotate-right-1 9 4))
;=> (192 129 16140901064495857663 12)
(set-guard-checking :none)
(list (rotate-left 'a 4 1) (part-install 'a 7 :low -1 :width 2))
;=> (0 4)

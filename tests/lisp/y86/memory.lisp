; The two-level memory across blocks, growth and the 4 GiB line, through the abstract stobj and without it.
(include-book "../../../books/y86/abstract-64")
(y86-64-write-word #xfffd #x0807060504030201 y86-64) ;=> <y86-64>
(y86-64-bytes #xfffc 10 y86-64) ;=> (0 1 2 3 4 5 6 7 8 0)
(y86-64-write-word #xfffffffe #xffeeddccbbaa9988 y86-64) ;=> <y86-64>
(equal (y86-64-read-word #xffffffff y86-64) #xffeeddccbbaa99) ;=> T
(list (y86-64-read-byte #xfffd y86-64) (y86-64-read-byte #x2fffd y86-64)) ;=> (1 0)
(y86-64-read-word (- (expt 2 64) 7) y86-64) ;=> error guard
(y86-64-write-byte 0 256 y86-64) ;=> error guard
(y86-64p y86-64) ;=> T

; The concrete stobj is another object, and nothing stops its fields from being set against the invariant.
(y86-64$c-write-byte #x30000 7 y86-64$c) ;=> <y86-64$c>
(list (y86-64$c-base 3 y86-64$c) (y86-64$c-invariantp y86-64$c)) ;=> (65536 T)
(y86-64$c-set-base 4 65536 y86-64$c) ;=> <y86-64$c>
(y86-64$c-set-free 196608 y86-64$c) ;=> <y86-64$c>
(resize-y86-64$c-bytes 196608 y86-64$c) ;=> <y86-64$c>
(y86-64$c-read-byte 0 y86-64$c) ;=> error guard
(y86-64$c-set-base 4 131072 y86-64$c) ;=> <y86-64$c>
(y86-64$c-read-byte #x30000 y86-64$c) ;=> 7
(y86-64$c-set-byte 5 1 y86-64$c) ;=> <y86-64$c>
(y86-64$c-invariantp y86-64$c) ;=> NIL

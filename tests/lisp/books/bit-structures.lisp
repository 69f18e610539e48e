; defbitstruct: fields packed into an integer.
(include-book "centaur/fty/bitstruct" :dir :system)
(fty::defbitstruct opcode 3)
(fty::defbitstruct offset 4 :signedp t)
(fty::defbitstruct status ((zero booleanp) (carry bitp :default 1)))
(fty::defbitstruct branch ((op opcode) (flags status :subfields (z c)) (jump offset)))
(make-status)
;=> 2
(branch 5 (status t 0) -3)
;=> 429
(b* (((branch i) 429)) (list i.op i.flags i.jump i.z i.c))
;=> (5 1 -3 T 0)
(list (!branch->jump 7 429) (!branch->c 1 429) (change-branch 429 :op 0))
;=> (237 445 424)
(list (branch-p 511) (branch-p 512) (offset-p -8) (offset-p 8))
;=> (T NIL T NIL)
(status-debug 2)
;=> ((ZERO) (CARRY . 1))
(branch 8 0 0) ;=> error guard
(set-guard-checking :none)
(list (branch-fix -1) (offset-fix 9) (branch 9 'a 8) (branch->op 'a) (!status->zero 5 6))
;=> (511 -7 257 0 3)

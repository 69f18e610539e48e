'(#xFF #b-101 #o7/3 #3r12 #u1_000 #f1.5e2 #fx1.8p2 #c(1 2) 12. -6/4 |a b| a\b :k acl2-pc::x #!acl2-user (defthm y))
'(#\a #\Space #\( "s\"t" #{"""raw "text" """} #1=(a . b) #1# #'car #| a #| nested |# comment |# #.t)
'(#+acl2 1 #-acl2 no::such #+(or x (and acl2 (not y))) 2)
(let ((b 1) (c '(2))) `(a ,b ,@c `(d ,(e ,b) ,,@c) . ,b))

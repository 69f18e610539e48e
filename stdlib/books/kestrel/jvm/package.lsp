; The packages of the books under kestrel/jvm/, with the imports that they have in ACL2 8.5.

(defpkg "JVM"
  (set-difference-eq (append *acl2-exports*
                             '(addressfix addressp array-length defforall defforall-simple empty-list
                               empty-map farg1 farg2 farg3 farg4 farg5 g lookup memberp myif null-refp s))
                     '(pc program reverse)))

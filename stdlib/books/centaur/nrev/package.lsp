; The packages of the books under centaur/nrev/, with the imports that they have in ACL2 8.5.

(ld "std/package.lsp" :dir :system)

(defpkg "NREV"
  (append *standard-acl2-imports*
          '(assert! b* defabsstobj-events defconsts define defsection defxdoc include-raw list-fix nrev
            nrev-append nrev-copy nrev-finish nrev-fix nrev-push nrev2 rcons rev with-local-nrev)))

(defconst nrev::*nrev-exports*
  '(nrev nrev-append nrev-copy nrev-finish nrev-fix nrev-push nrev2 with-local-nrev))

; The packages of the books under centaur/clex/, with the imports that they have in ACL2 8.5.

(ld "std/package.lsp" :dir :system)

(defpkg "CLEX"
  (set-difference-eq (append *acl2-exports*
                             *common-lisp-symbols-from-main-lisp-package*
                             std::*std-exports*
                             '(assert! b* clex defabsstobj-events definline definlined explode implode
                               int-equiv lbfix lifix list-fix listpos lnfix nat-equiv prefixp sublistp
                               unsigned-byte-listp str::cat str::char-in-charset-p str::chars-in-charset-p
                               str::charset-p str::code-in-charset-p str::count-leading-charset
                               str::defcharset str::natstr str::str-count-leading-charset
                               str::str-count-leading-charset-fast))
                     '(digit-char-p sin)))

(defconst clex::*clex-exports*
  '(clex::def-sin-progress clex::sin clex::sin-car clex::sin-cdr clex::sin-col clex::sin-count-charset
    clex::sin-endp clex::sin-file clex::sin-find clex::sin-firstn clex::sin-imatches-p clex::sin-init
    clex::sin-len clex::sin-line clex::sin-match-charset* clex::sin-match-everything clex::sin-match-lit
    clex::sin-match-some-lit clex::sin-match-through-lit clex::sin-match-until-lit clex::sin-matches-p
    clex::sin-nth clex::sin-nthcdr clex::strin-left))

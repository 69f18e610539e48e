; A function of ACL2's own implementation can be mentioned, but neither run nor reasoned about.
;! ours
(defun at-top-of-goal-p (mfc) (null (mfc-ancestors mfc)))
(at-top-of-goal-p nil) ;=> error runtime "MFC-ANCESTORS"
(ens state) ;=> error runtime "ENS"
(define-trusted-clause-processor my-processor nil) ;=> error event "trust tag"
(include-book "centaur/fty/top" :dir :system)
(fty::defset numbers :elt-type natp) ;=> error translate|event|runtime "DEFSET"

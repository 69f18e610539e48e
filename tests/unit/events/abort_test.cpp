#include <doctest/doctest.h>

#include "events/engine.h"

using namespace lockstep::core;

namespace {

constexpr const char* kEvents = R"lisp(
(progn
  (include-book "misc/records" :dir :system)
  (defun count-up (n) (if (zp n) nil (cons n (count-up (- n 1)))))
  (defconst *few* (count-up 5))
  (table sizes 'few (len *few*))
  (defstobj st (fld :type (integer 0 9) :initially 3))
  (encapsulate (((pick *) => *))
    (local (defun pick (x) x))
    (make-event `(defconst *more* ',(count-up 7))))
  (defun first-of (x) (declare (xargs :guard t)) (and (consp x) (car x)))
  (defattach pick first-of))
(list (pick *more*) (fld st) (g :a (s :a 1 nil)) (table-alist 'sizes (w state)))
)lisp";

}  // namespace

TEST_CASE("events stopped at any step leave the world as it was, and can be run again") {
  const auto text = std::make_shared<SourceText>(SourceText{"events", kEvents});
  size_t aborts = 0;
  for (uint64_t steps = 1;; steps += 1 + steps / 10) {
    CAPTURE(steps);
    Engine engine({.proofs = ProofEffort::Skip, .executor = {.jit = JitMode::Off}});
    engine.executor().setStepBudget(steps);
    try {
      engine.load(text);
    } catch (const Error& error) {
      REQUIRE(error.kind == ErrorKind::Limit);
    }
    if (!engine.history().empty()) break;
    ++aborts;
    CHECK(engine.world().checkpoint() == 0);
    CHECK(engine.world().names().empty());
    CHECK(engine.claims().empty());

    engine.executor().setStepBudget(0);
    std::string last;
    engine.load(text, [&](const Outcome& outcome) { last = engine.show(outcome); });
    CHECK(last == "(7 3 1 ((FEW . 5)))");
  }
  CHECK(aborts > 20);
}

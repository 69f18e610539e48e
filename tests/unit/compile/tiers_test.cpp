// Errors, limits, interrupts and collection, which must not depend on the tier.
#include <thread>

#include "lisp_fixture.h"
#include "value/modules.h"

using namespace lockstep::core;

TEST_CASE("a guard error names the conjunct, the values and the calls") {
  for (JitMode jit : kBothTiers) {
    Lisp lisp({.jit = jit});
    lisp.run(
        "(defun half (n) (declare (xargs :guard (and (natp n) (evenp n)))) (/ n 2))\n"
        "(defun halves (xs) (if (endp xs) nil (cons (half (car xs)) (halves (cdr xs)))))");
    const std::optional<Error> error = lisp.failure("(halves '(2 4 7))");
    REQUIRE(error);
    CHECK(error->message == "the call (HALF 7) violates the guard of HALF: (EVENP N) is false, where N is 7");
    REQUIRE_FALSE(error->notes.empty());
    CHECK(error->notes.back().text == "in HALVES");
    CHECK(error->notes.back().where.line() == 2);
  }
}

TEST_CASE("a budget allows exactly its steps") {
  for (JitMode jit : kBothTiers) {
    Lisp lisp({.jit = jit});
    lisp.run("(defun down (n) (declare (xargs :guard (natp n))) (if (zp n) 0 (down (1- n))))");
    lisp.engine.executor().setStepBudget(5000);
    CHECK(lisp.run("(down 4999)") == "0");
    CHECK(lisp.kindOfFailure("(down 5000)") == "limit");
  }
}

TEST_CASE("an interrupt stops a loop, and the engine goes on") {
  for (JitMode jit : {JitMode::Off, JitMode::Always, JitMode::Auto}) {
    Lisp lisp({.jit = jit});
    lisp.run("(defun forever (n) (declare (xargs :mode :program)) (forever n))");
    const std::jthread other([&] {
      std::this_thread::sleep_for(std::chrono::milliseconds(100));
      lisp.engine.executor().interrupt();
    });
    CHECK(lisp.kindOfFailure("(forever 0)") == "interrupt");
    CHECK(lisp.run("(+ 1 2)") == "3");
  }
}

TEST_CASE("the profiler charges no function once the prover's call of it has returned") {
  Lisp lisp({.profile = true});
  lisp.run("(defun down (n) (if (zp n) 0 (down (1- n))))");
  World& world = lisp.engine.world();
  Executor& executor = lisp.engine.executor();
  const std::vector<Value> arguments = {Value::fixnum(10)};
  CHECK(executor.callLogically(*world.function(world.symbol("DOWN")), arguments, 100) == Value::fixnum(0));
  CHECK(executor.machine().shared().activity.load() == nullptr);
}

TEST_CASE("values survive a collection at every safe point") {
  for (JitMode jit : kBothTiers) {
    Lisp lisp({.jit = jit});
    lisp.run(R"((defstobj s (kept :type (array t (4))) (index :type (hash-table equal)))
                (defn tree (n) (if (posp n) (cons (tree (1- n)) (cons (* n (expt 2 70)) (tree (1- n)))) nil))
                (defn total (x) (if (consp x) (+ (total (car x)) (total (cdr x))) (ifix x)))
                (defun churn (n s)
                  (declare (xargs :stobjs s :guard (natp n)))
                  (if (zp n) s
                    (let* ((s (update-kepti (mod n 4) (tree 3) s)) (s (index-put (list n) (tree 2) s)))
                      (churn (1- n) s)))))");
    lisp.engine.world().heap().setStress(true);
    CHECK(lisp.run("(/ (total (tree 9)) (expt 2 70))") == "1013");
    lisp.run("(churn 40 s)");
    CHECK(lisp.run("(/ (total (list (kepti 0 s) (kepti 3 s) (index-get '(40) s))) (expt 2 70))") == "26");
  }
}

TEST_CASE("a running loop moves to native code" * doctest::skip(findInstalledFile("jit.so").empty())) {
  Lisp lisp({.jit = JitMode::Auto});
  struct Arrived {};
  lisp.run("(defun forever (n) (declare (xargs :mode :program)) (forever n))");
  uint64_t visits = 0;
  lisp.machine().setSafePointHook([&] {
    ++visits;
    if (lisp.machine().inNativeCode()) throw Arrived{};
  });
  CHECK_THROWS_AS(lisp.run("(forever 0)"), Arrived);
  CHECK(visits > Routine::kOptimizedEntries);
}

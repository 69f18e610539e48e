// What an abort does when it cannot be rolled back. Those that can are in tests/faults.
#include "lisp_fixture.h"

using namespace lockstep::core;

namespace {

constexpr const char* kBook = "(include-book \"" LOCKSTEP_SOURCE_DIR "/tests/faults/cases/books/tree\")";

/// Interrupts `(scramble 40 tree)` at its safe point number `point`; empty if it has fewer.
std::optional<Error> abortAt(Lisp& lisp, int point) {
  lisp.machine().setSafePointHook([point]() mutable {
    if (point-- == 0) throw Error(ErrorKind::Interrupt, "stopped");
  });
  std::optional<Error> error = lisp.failure("(scramble 40 tree)");
  lisp.machine().setSafePointHook({});
  return error;
}

}  // namespace

TEST_CASE("with poison, or with a full journal, an abort breaks the stobj until it is reset") {
  for (JitMode jit : kBothTiers) {
    for (ProtectMode protect : {ProtectMode::Poison, ProtectMode::Rollback}) {
      Lisp lisp({.protect = protect, .jit = jit});
      lisp.run(kBook);
      lisp.run("(scramble 53 tree)");  // so that the safe points are not those of compiling it
      if (protect == ProtectMode::Rollback) lisp.machine().setJournalLimit(100);
      const std::optional<Error> error = abortAt(lisp, 30);
      REQUIRE(error);
      CHECK(error->kind == ErrorKind::Interrupt);
      CHECK(occurrences(error->message, "SCRAMBLE was cut short") == 1);
      CHECK(lisp.kindOfFailure("(look tree)") == "atomicity");
      CHECK(lisp.run("(reset-stobj tree) (car (look tree))") == "0");
      CHECK(lisp.engine.executor().atomicityViolated());
    }
  }
}

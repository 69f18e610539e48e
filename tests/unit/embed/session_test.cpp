#include <future>

#include "fixture.h"

using namespace lockstep;

namespace {

constexpr const char* kSpin =
    "(defun spin (n) (declare (xargs :mode :program)) (if (eql n 0) 'done (spin (1- n))))";
const std::filesystem::path kEvenMemory = LOCKSTEP_SOURCE_DIR "/books/examples/even-memory.lisp";

}  // namespace

TEST_CASE("each form of a text gives a result, up to the first error") {
  Session session;
  std::vector<std::string> printed;
  const Error error = errorOf([&] {
    session.eval(
        {"(defstobj st f) (mv 1 st)\n  (cons 1 (oops))\n(defun later () 1)", "model.lisp", 10},
        [&](const Result& result) { printed.push_back((result.isEvent ? "event " : "") + result.printed); });
  });
  CHECK(printed == std::vector<std::string>{"event ST", "(1 <ST>)"});
  CHECK(error.kind == ErrorKind::Translate);
  CHECK(error.where.file == "model.lisp");
  CHECK(error.where.line == 11);
  CHECK(error.where.column == 11);
  CHECK(contains(error.render(), "   11 |   (cons 1 (oops))\n      |           ^\n"));
  CHECK(session.defines("st"));
  CHECK(!session.defines("later"));
}

TEST_CASE("the caret lines up under tabs and wide characters, and a long line is cut") {
  Error error(ErrorKind::Syntax, "bad \033[2J", {"f", 1, 4, "\t\xc3\xa9 x", 4});
  error.notes.push_back({"a hint"});
  CHECK(error.render() ==
        "f:1:4: error[syntax]: bad ?[2J\n    1 | \t\xc3\xa9 x\n      | \t  ^\nnote: a hint\n");
  CHECK(contains(error.render(/*colour=*/true), "\033[1;31merror[syntax]:\033[0m"));

  error.message = "missing:\n\n(A)\n";
  CHECK(contains(error.render(), "missing:\n    1 | "));
  CHECK(contains(error.render(), "^\n\n(A)\nnote: "));

  error.where = {"f", 1, 5001, std::string(5000, '(') + "x" + std::string(5000, ')'), 5000};
  const std::string text = error.render();
  CHECK(text.size() < 500);
  const size_t lineStart = text.find("    1 |");
  const size_t caretLineStart = text.find("      |");
  CHECK(text.find('x', lineStart) - lineStart == text.find('^') - caretLineStart);
}

TEST_CASE("output goes to the callback, whose exception aborts the form") {
  std::string output;
  Session session({.callbacks = {.output = [&](std::string_view text) { output += text; }}});
  session.eval(R"((cw "n = ~x0~%" 3))");
  CHECK(output == "n = 3\n");
  session.callbacks().output = [](std::string_view) { throw std::runtime_error("disk full"); };
  CHECK(contains(errorOf([&] { session.eval(R"((cw "x"))"); }).message, "disk full"));
}

TEST_CASE("claims and obligations are data") {
  std::vector<Claim> judged;
  Session session({.proofs = Proofs::Prove,
                   .callbacks = {.claim = [&](const Claim& claim) { judged.push_back(claim); }}});
  session.eval("(defthm good (equal (car (cons x y)) x))");
  CHECK_FAILS("refuted", session.eval("(defthm bad (implies (natp x) (< 0 x)))"));
  REQUIRE(judged.size() == 2);
  CHECK(judged[0].status == ClaimStatus::Proved);
  CHECK(judged[1].status == ClaimStatus::Refuted);
  CHECK(judged[1].counterexample == decltype(Claim::counterexample){{"X", "0"}});
  CHECK(session.claims().size() == 1);

  session.setProofs(Proofs::Skip);
  session.load(kEvenMemory);
  const std::vector<Obligation> obligations = session.obligations("ram");
  REQUIRE(obligations.size() == 10);
  CHECK(obligations[0].name == "CREATE-RAM{CORRESPONDENCE}");
  CHECK(obligations[0].form.starts_with("(DEFTHM CREATE-RAM{CORRESPONDENCE}"));
  CHECK(obligations[0].claim.value().status == ClaimStatus::Assumed);
  CHECK_FAILS("translate", session.obligations("ram$c"));
}

TEST_CASE("with file access off, only built-in books load") {
  Session session({.fileAccess = false});
  const std::string book = (kEvenMemory.parent_path() / kEvenMemory.stem()).string();
  CHECK_FAILS("event", session.eval("(include-book \"" + book + "\")"));
  CHECK_FAILS("event", session.eval("(make-event '(include-book \"" + book + "\"))"));
  CHECK_FAILS("event", session.eval("(ld \"" + kEvenMemory.string() + "\")"));
  session.eval(R"((include-book "misc/records" :dir :system))");
  CHECK(session.filesRead().empty());

  session.setFileAccess(true);
  session.include(kEvenMemory);
  CHECK(session.defines("ram"));
}

TEST_CASE("budgets stop an evaluation, and the next one starts afresh") {
  for (Jit jit : {Jit::Off, Jit::Always}) {
    Session session({.jit = jit, .memoryBudget = 32 << 20});
    session.eval(kSpin);
    CHECK_FAILS("limit", session.eval("(len (make-list 10000000))"));
    CHECK(session.eval("(len (make-list 100000))").as<int>() == 100000);

    session.setStepBudget(10'000);
    const Function spin = session.function("spin");
    CHECK_FAILS("limit", spin(-1));
    for (int i = 0; i < 10; ++i) CHECK(spin(4'000).print() == "DONE");
    session.setStepBudget(0);
    CHECK(spin(100'000).print() == "DONE");
  }
}

TEST_CASE("an interrupt stops the next evaluation unless it is withdrawn") {
  Session session;
  session.eval(kSpin);
  const Function spin = session.function("spin");
  session.interrupt();
  CHECK_FAILS("interrupt", spin(-1));
  session.interrupt();
  session.clearInterrupt();
  CHECK(spin(100'000).print() == "DONE");
}

TEST_CASE("Sessions on eight threads compile, run and are interrupted independently") {
  std::vector<Session> sessions;
  for (int i = 0; i < 8; ++i) sessions.emplace_back(Options{.jit = i % 2 == 0 ? Jit::Always : Jit::Off});
  std::vector<std::promise<int>> started(sessions.size());
  std::vector<std::future<void>> ended;
  for (size_t i = 0; i < sessions.size(); ++i) {
    ended.push_back(std::async(std::launch::async, [&, i] {
      sessions[i].eval(kSpin + ("(defun mine () " + std::to_string(i) + ")"));
      started[i].set_value(sessions[i].function("mine").call<int>());
      sessions[i].eval("(spin -1)");
    }));
  }
  for (size_t i = 0; i < sessions.size(); ++i) {
    CHECK(started[i].get_future().get() == i);
    sessions[i].interrupt();
    CHECK_FAILS("interrupt", ended[i].get());
  }
}

#include "events/engine.h"

#include <doctest/doctest.h>
#include <unistd.h>

#include <fstream>

using namespace lockstep::core;

namespace {

EngineOptions withoutProofs() { return {.proofs = ProofEffort::Skip, .executor = {.jit = JitMode::Off}}; }

/// The printed value of the last form.
std::string run(Engine& engine, const std::string& text) {
  std::string shown;
  engine.load(std::make_shared<SourceText>(SourceText{"test", text}),
              [&](const Outcome& outcome) { shown = engine.show(outcome); });
  return shown;
}

Error failureOf(const std::function<void()>& action) {
  try {
    action();
  } catch (const Error& error) {
    return error;
  }
  FAIL("no error was thrown");
  return {ErrorKind::Runtime, ""};
}

class TemporaryBook {
 public:
  explicit TemporaryBook(const std::string& text) {
    std::ofstream(path) << "(in-package \"ACL2\")\n" << text;
  }
  TemporaryBook(const TemporaryBook&) = delete;
  TemporaryBook& operator=(const TemporaryBook&) = delete;
  ~TemporaryBook() { std::filesystem::remove(path); }

  const std::filesystem::path path =
      std::filesystem::temp_directory_path() / ("lockstep-book-" + std::to_string(getpid()) + ".lisp");
};

}  // namespace

TEST_CASE("each built-in loads when it is the first name that an engine meets") {
  Engine catalogue(withoutProofs());
  REQUIRE(catalogue.builtInNames().size() > 500);
  for (std::string_view name : catalogue.builtInNames()) {
    if (catalogue.builtInSource(name).empty()) continue;
    CAPTURE(name);
    Engine engine(withoutProofs());
    const Meaning& meaning = engine.world().meaning(engine.world().symbol(name));
    CHECK(meaning.taken());
    if (meaning.function != nullptr) CHECK(meaning.function->guard.get() != nullptr);
  }
}

TEST_CASE("a broken stobj rule is shown at the offending subform") {
  Engine engine(withoutProofs());
  run(engine, "(defstobj st fld)");
  const Error error = failureOf([&] {
    run(engine, "(defun f (st)\n  (declare (xargs :stobjs st))\n  (cond ((fld st) (cons 1 st)) (t 2)))");
  });
  CHECK(error.kind == ErrorKind::SingleThreadedness);
  CHECK(error.where.line() == 3);
  CHECK(error.where.column() == 27);
  CHECK(failureOf([&] { run(engine, "(list 1 2 st)"); }).where.column() == 11);
}

TEST_CASE("an error in what a macro made names the macro, and a misspelling gets a suggestion") {
  Engine engine(withoutProofs());
  run(engine, "(defmacro twice (x) (list 'revrese x))");
  const Error error = failureOf([&] { run(engine, "(list\n (twice 1))"); });
  CHECK(error.where.line() == 2);
  REQUIRE(error.notes.size() == 2);
  CHECK(error.notes[0].text == "did you mean REVERSE?");
  CHECK(error.notes[1].text == "in the expansion of the macro TWICE");
}

TEST_CASE("a theorem that is not checked is reported as assumed, once") {
  EngineOptions options = withoutProofs();
  std::vector<ClaimStatus> reported;
  options.listener.claim = [&](const Claim& claim) { reported.push_back(claim.verdict.status); };
  Engine engine(options);
  run(engine, "(encapsulate () (defthm same (equal x x)))");
  CHECK(reported == std::vector{ClaimStatus::Assumed});
}

TEST_CASE("undoing a command frees its names and its stobj") {
  Engine engine(withoutProofs());
  run(engine, "(defconst *kept* 1) (defstobj st fld) (update-fld 5 st) (defun f (x) x)");
  REQUIRE(engine.history().size() == 3);
  engine.undoThrough(1);
  CHECK(run(engine, "(defstobj st fld) (defun f (x y) (cons x y)) (f *kept* (fld st))") == "(1)");
}

TEST_CASE("with proofs skipped, a book's local events run only when a form needs them") {
  Engine engine(withoutProofs());
  SUBCASE("not needed") {
    const TemporaryBook book("(local (include-book \"no-such-lemmas\")) (defconst *c* 1)");
    engine.load(book.path);
    CHECK(run(engine, "*c*") == "1");
  }
  SUBCASE("needed") {
    const TemporaryBook book("(local (defun helper () 7)) (assert-event (equal (helper) 7))");
    engine.load(book.path);
    CHECK(run(engine, "(helper)") == "7");
  }
  SUBCASE("of no help") {
    const TemporaryBook book("(local (defun helper () 7)) (assert-event (equal (helper) 8))");
    CHECK(failureOf([&] { engine.load(book.path); }).kind == ErrorKind::Event);
  }
}

TEST_CASE("without file access, only the built-in books can be included") {
  EngineOptions options = withoutProofs();
  options.fileAccess = false;
  Engine engine(options);
  const TemporaryBook book("(defconst *c* 1)");
  const std::string name = std::filesystem::path(book.path).replace_extension().string();
  for (const char* dir : {"", " :dir :system"}) {
    CHECK(failureOf([&] { run(engine, "(include-book \"" + name + "\"" + dir + ")"); }).kind ==
          ErrorKind::Event);
  }
  CHECK(run(engine, "(include-book \"misc/records\" :dir :system) (g :a (s :a 1 nil))") == "1");
}

TEST_CASE("a certificate vouches only for the expansions that were proved") {
  Engine certifier(withoutProofs());
  const auto statusWhenIncluded = [](const TemporaryBook& book, const std::string& before) {
    Engine engine(withoutProofs());
    run(engine,
        before + "(include-book \"" + std::filesystem::path(book.path).replace_extension().string() + "\")");
    return engine.claims().back()->verdict.status;
  };
  SUBCASE("an expansion that reads the world") {
    const TemporaryBook book(
        "(make-event `(defconst *n* ,(len (table-alist 'tab (w state))))) (defthm none (equal *n* 0) "
        ":rule-classes nil)");
    const std::filesystem::path certificate = certifier.certify(book.path);
    CHECK(statusWhenIncluded(book, "") == ClaimStatus::Proved);
    CHECK(statusWhenIncluded(book, "(table tab 1 2)") == ClaimStatus::Assumed);
    std::filesystem::remove(certificate);
  }
  SUBCASE("an expansion that asks whether proofs are skipped") {
    const TemporaryBook book(
        "(make-event `(defthm either ,(not (ld-skip-proofsp state)) :rule-classes nil))");
    CHECK(failureOf([&] { certifier.certify(book.path); }).kind == ErrorKind::Unproved);
  }
  SUBCASE("a local change of mode") {
    const TemporaryBook book("(local (program)) (defun liar (x) (not (liar x)))");
    CHECK(failureOf([&] { certifier.certify(book.path); }).kind == ErrorKind::Event);
  }
}

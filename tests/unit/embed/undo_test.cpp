// What is undone is freed, and its address may then be that of something new.

#include "fixture.h"

using namespace lockstep;

namespace {

constexpr size_t kTableBytes = size_t{20000} * 16;
constexpr const char* kUseTable = R"(
  (defmacro table-constant () (list 'quote (make-list 20000 :initial-element 7)))
  (defun pick (i) (declare (xargs :guard (natp i))) (nth i (table-constant)))
  (defstobj st (cell :initially (1 2 3)))
  (defthm first-is-seven (equal (pick 0) 7))
  (assert-event (equal (pick 5) 7)))";

/// How much more is in use after several more calls of `action` than after the first.
template <class Action>
size_t growthOver(Session& session, Action action) {
  action();
  const size_t before = session.collectGarbage();
  for (int i = 0; i < 4; ++i) action();
  return std::max(session.collectGarbage(), before) - before;
}

}  // namespace

TEST_CASE("the data of definitions is freed once they leave the world") {
  for (Jit jit : {Jit::Off, Jit::Always}) {
    Session session({.jit = jit});
    const std::string events = kUseTable;
    CHECK(growthOver(session, [&] {
            session.eval(events + "(cell st)");
            session.undoThrough(0);
          }) < kTableBytes);
    CHECK(growthOver(session, [&] {
            CHECK_FAILS("translate", session.eval("(progn " + events + "(defun bad () (undefined)))"));
          }) < kTableBytes);
    CHECK(growthOver(session, [&] {
            session.eval("(make-event (er-progn " + events + "(value '(value-triple nil))))");
          }) < kTableBytes);
  }
}

TEST_CASE("a handle is refused when the same definition has been made anew") {
  Session session;
  const char* const events = "(defstobj st cell) (defun f (x) x)";
  session.eval(events);
  const Function f = session.function("f");
  const Stobj owned = session.create("st");
  CHECK(f.call<int>(1) == 1);
  for (int round = 0; round < 3; ++round) {
    session.undoThrough(0);
    session.collectGarbage();
    session.eval(events);
    CHECK(errorOf([&] { f(1); }).message == "the event that defined F has been undone");
    CHECK_FAILS("runtime", session.function("cell")(owned));
    CHECK(contains(errorOf([&] { session.function("f")(owned); }).message, "an instance of ST"));
    CHECK(session.function("f").call<int>(round) == round);
  }
}

TEST_CASE("older code outlives the functions that were attached to it or compiled with it") {
  for (Jit jit : {Jit::Off, Jit::Always}) {
    Session session({.jit = jit});
    session.eval("(defstub device (x) t) (defn poll (x) (device x))");
    const Function poll = session.function("poll");
    for (int round = 0; round < 4; ++round) {
      session.eval("(defn model (x) (+ (ifix x) " + std::to_string(round) + ")) (defattach device model)");
      CHECK(poll.call<int>(10) == 10 + round);
      session.undoThrough(2);
      session.collectGarbage();
      CHECK_FAILS("runtime", poll(10));
    }
  }
}

TEST_CASE("a stobj-table does not hand the child of an undone stobj to its successor") {
  Session session;
  session.eval("(defstobj top (children :type (stobj-table)))");
  for (int round = 0; round < 4; ++round) {
    session.eval(R"(
      (defstobj child (count-of :type integer :initially 0))
      (defun bump (top)
        (declare (xargs :stobjs top))
        (stobj-let ((child (children-get 'child top (create-child))))
                   (n child)
                   (let ((child (update-count-of (1+ (count-of child)) child))) (mv (count-of child) child))
                   (mv n top))))");
    CHECK(session.function("bump").call<int>(session.stobj("top")) == 1);
    session.undoThrough(1);
    session.collectGarbage();
  }
}

TEST_CASE("tracing ends with the function, and the profile keeps its name") {
  Session session({.profile = true});
  const char* const definition = "(defun grow (x) (declare (xargs :guard (natp x))) (* x x))";
  session.eval(definition);
  session.eval("(trace$ grow) (grow (expt 2 40))");
  session.undoThrough(0);
  session.collectGarbage();
  session.eval(definition);
  CHECK(session.eval("(trace$)").isNil());
  CHECK(contains(session.profile(), "GROW"));
}

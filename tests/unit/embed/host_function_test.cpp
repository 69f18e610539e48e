#include "fixture.h"

using namespace lockstep;

TEST_CASE("a host function runs at each call of its stub") {
  Session session;
  session.eval(R"(
    (defstub read-port (name offset) t)
    (defun twice () (declare (xargs :guard t)) (list (read-port "uart" 1) (read-port "uart" 1))))");
  CHECK_FAILS("runtime", session.eval("(twice)"));

  int reads = 0;
  session.attach("read-port", [&](const std::string& name, int offset) {
    return name + std::to_string(offset + reads++);
  });
  CHECK(session.eval("(twice)").print() == R"(("uart1" "uart2"))");
  session.attach("read-port", [](const Value&, const Value&) { return 0; });
  CHECK(session.function("twice")().print() == "(0 0)");

  // Its answers must not enter the logic.
  CHECK_FAILS("runtime", session.eval("(defconst *port* (twice))"));
}

TEST_CASE("only a stub of the right arity takes a host function") {
  Session session;
  session.eval("(defstub stub (x) t) (defun defined (x) x)");
  CHECK_FAILS("event", session.attach("defined", [](int) {}));
  CHECK_FAILS("event", session.attach("missing", [](int) {}));
  CHECK_FAILS("event", session.attach("stub", [](int, int) {}));
}

TEST_CASE("a stub may pass stobjs through and return several values") {
  Session session;
  session.eval(
      "(defstobj st field) (encapsulate (((split st *) => (mv * st *)))"
      "  (local (defun split (st n) (declare (xargs :stobjs st)) (mv n st n))))");
  session.attach("split", [](int n) { return std::tuple(n / 10, n % 10); });
  CHECK(session.function("split")(session.create("st"), 42).print() == "(4 2)");
  session.attach("split", [](int n) { return n; });
  CHECK_FAILS("runtime", session.eval("(split st 42)"));
}

TEST_CASE("an exception in a host function rolls a protected export back") {
  for (Jit jit : {Jit::Off, Jit::Always}) {
    Session session = twinSession({.jit = jit});
    session.attach("device", [](int v) {
      if (v == 13) throw std::out_of_range("bus error");
      if (v == 14) throw 14;
    });
    const Stobj twin = session.create("twin");
    const Function setBoth = session.function("set-both");
    setBoth(1, twin);

    const Error error = errorOf([&] { setBoth(13, twin); });
    CHECK(error.kind == ErrorKind::Runtime);
    CHECK(contains(error.message, "bus error"));
    CHECK(contains(error.render(), "SET-BOTH"));
    CHECK_THROWS_AS(std::rethrow_exception(error.cause), std::out_of_range);
    CHECK_FAILS("runtime", setBoth(14, twin));
    CHECK(session.function("fetch").call<int>(twin) == 1);
    CHECK(!errorOf([&] { setBoth(-1, twin); }).cause);
  }
}

TEST_CASE("under poison, one instance breaks, and restoring it mends it") {
  Session session = twinSession({.protect = Protect::Poison});
  session.attach("device", [](int) { throw std::runtime_error("no"); });
  const Stobj twin = session.create("twin");
  const Stobj saved = twin.snapshot();
  const Function fetch = session.function("fetch");
  CHECK_FAILS("runtime", session.function("set-both")(1, twin));
  CHECK_FAILS("atomicity", fetch(twin));
  CHECK_FAILS("atomicity", twin.snapshot());
  CHECK(fetch.call<int>(saved) == 0);
  twin.restore(saved);
  CHECK(fetch.call<int>(twin) == 0);
}

TEST_CASE("a host function may call back, but cannot see an update half done") {
  Session session = twinSession();
  const Stobj twin = session.create("twin");
  const Function fetch = session.function("fetch");
  std::vector<Value> seen;
  session.attach("device", [&](const Value& v) {
    seen.push_back(session.function("make-list-ac")(3, v, Value()));
    session.function("make-list-ac")(1'000'000, 0, Value());
    CHECK_FAILS("runtime", fetch(twin));
    CHECK_FAILS("runtime", twin.snapshot());
    CHECK_FAILS("runtime", session.eval("(fetch twin)"));
    CHECK_FAILS("runtime", session.undoThrough(0));
  });
  session.function("set-both")(7, twin);
  CHECK(seen.at(0).print() == "(7 7 7)");
  CHECK(fetch.call<int>(twin) == 7);
}

TEST_CASE("endless recursion through a host function is a limit error") {
  Session session;
  session.eval("(defstub again (n) t)");
  const Function again = session.function("again");
  session.attach("again", [&](int n) { return again(n + 1); });
  CHECK_FAILS("limit", again(0));
  CHECK(session.eval("(+ 1 2)").as<int>() == 3);
}

TEST_CASE("a host function may destroy its Session, or the Function that is running") {
  std::optional<Session> session(std::in_place);
  session->eval("(defstub leave () t) (defun run () (list (leave) (leave)))");
  std::optional<Function> run = session->function("run");
  session->attach("leave", [&] { run.reset(); });
  CHECK((*run)().print() == "(NIL NIL)");

  session->attach("leave", [&] {
    session.reset();
    return std::string("gone");
  });
  CHECK_FAILS("runtime", session->eval("(run)"));
  CHECK(!session);
}

TEST_CASE("a host function may move its Session") {
  Session first;
  std::optional<Session> second;
  first.eval("(defstub relocate () t)");
  first.attach("relocate", [&] {
    second.emplace(std::move(first));
    return std::string("moved");
  });
  CHECK(first.eval("(relocate)").as<std::string>() == "moved");
  CHECK(second->eval("(+ 1 2)").as<int>() == 3);
}

#include "fixture.h"

using namespace lockstep;

TEST_CASE("a call leaves stobjs out of its result") {
  Session session;
  session.eval(R"(
    (defstobj st (total :type integer :initially 0))
    (defun add (n st)
      (declare (xargs :stobjs st :guard (integerp n)))
      (let* ((old (total st)) (st (update-total (+ old n) st))) (mv old st "done")))
    (defun wide (a b c d e f g h i j k l m) (mv (list a b c d e f g h i j) k l m)))");
  const Stobj st = session.stobj("st");
  CHECK(session.function("update-total")(5, st).isNil());
  CHECK(session.function("add").call<std::tuple<int, std::string>>(2, st) == std::tuple(5, "done"));
  CHECK(session.eval("(total st)").as<int>() == 7);
  CHECK(session.function("wide")(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13).print() ==
        "((1 2 3 4 5 6 7 8 9 10) 11 12 13)");
}

TEST_CASE("bad lookups and bad calls are typed errors") {
  Session session;
  CHECK_FAILS("translate", session.function("no-such-function"));
  CHECK_FAILS("translate", session.function("cond"));
  CHECK_FAILS("translate", session.function("(car)"));
  CHECK_FAILS("translate", session.stobj("car"));
  CHECK_FAILS("translate", session.function("car")(1, 2));
  CHECK_FAILS("guard", session.function("car")(1));
}

TEST_CASE("instances are independent, and a snapshot is deep") {
  Session session;
  session.eval(R"(
    (defstobj child (mark :initially 0))
    (defstobj st (bytes :type (array (unsigned-byte 8) (4)) :initially 0 :resizable t)
                 (names :type (hash-table equal))
                 (kid :type child))
    (defun set-mark (v st)
      (declare (xargs :stobjs st))
      (stobj-let ((child (kid st))) (child) (update-mark v child) st))
    (defun get-mark (st)
      (declare (xargs :stobjs st))
      (stobj-let ((child (kid st))) (v) (mark child) v))
    (defun alter (v st)
      (declare (xargs :stobjs st :mode :program))
      (let* ((st (resize-bytes (+ v 1) st)) (st (update-bytesi v v st)) (st (names-put v (list v) st)))
        (set-mark (list v) st)))
    (defun summary (st)
      (declare (xargs :stobjs st :mode :program))
      (list (bytes-length st) (bytesi 1 st) (names-count st) (names-get 1 st) (get-mark st))))");
  const Function alter = session.function("alter");
  const Function summary = session.function("summary");
  const Stobj st = session.create("st");
  alter(1, st);
  const Stobj saved = st.snapshot();
  alter(9, st);
  session.collectGarbage();
  CHECK(summary(st).print() == "(10 1 2 (1) (9))");
  CHECK(summary(saved).print() == "(2 1 1 (1) (1))");
  CHECK(summary(session.stobj("st")).print() == "(4 0 0 NIL 0)");

  st.restore(saved);
  CHECK(summary(st) == summary(saved));
  alter(5, st);
  CHECK(summary(saved).print() == "(2 1 1 (1) (1))");
  CHECK(saved.show() ==
        "ST\n  BYTES: an array of length 2, all 0 but for\n    [1] = 1\n  NAMES: a table of size 1\n    [1] "
        "= (1)\n"
        "  KID = <CHILD>\n    MARK = (1)\n");

  // A child that the host could hold would be an alias.
  CHECK_FAILS("single-threadedness", session.function("kid"));
  CHECK_FAILS("single-threadedness", session.function("update-kid"));
  CHECK_FAILS("single-threadedness", session.function("create-st"));
}

TEST_CASE("the host cannot get past an abstraction") {
  Session session = twinSession();
  const Stobj twin = session.create("twin");
  const Stobj concrete = session.create("twin$c");
  const Function setBoth = session.function("set-both");
  setBoth(4, twin);

  CHECK_FAILS("single-threadedness", session.function("update-one")(9, twin));
  CHECK_FAILS("single-threadedness", setBoth(9, concrete));
  CHECK_FAILS("single-threadedness", setBoth(9, 4));
  CHECK_FAILS("single-threadedness", session.function("identity")(twin));
  CHECK_FAILS("single-threadedness", twin.restore(concrete));
  CHECK_FAILS("single-threadedness", concrete.restore(twin));
  session.eval("(set-guard-checking :none)");
  CHECK_FAILS("guard", setBoth(-1, twin));
  CHECK(session.function("fetch").call<int>(twin) == 4);
}

TEST_CASE("congruent stobjs may stand for each other, but one instance cannot be two arguments") {
  Session session;
  session.eval(R"(
    (defstobj left (a :initially 0))
    (defstobj right (b :initially 0) :congruent-to left)
    (defun move (left right) (declare (xargs :stobjs (left right))) (update-b (a left) right)))");
  const Stobj one = session.create("left");
  const Stobj other = session.create("left");
  session.function("update-b")(3, one);
  session.function("move")(one, other);
  CHECK(session.function("a").call<int>(other) == 3);
  CHECK_FAILS("single-threadedness", session.function("move")(one, one));
}

TEST_CASE("handles on what has been undone are refused, and the others go on") {
  Session session;
  session.eval("(defun kept () 1) (defstobj st field)");
  const Function kept = session.function("kept");
  const Function field = session.function("field");
  const Stobj global = session.stobj("st");
  const Stobj owned = session.create("st");
  session.undoThrough(1);
  session.eval("(defstobj st other field)");

  CHECK(kept.call<int>() == 1);
  CHECK_FAILS("runtime", field(session.stobj("st")));
  CHECK_FAILS("runtime", session.function("field")(global));
  CHECK_FAILS("runtime", owned.snapshot());
  CHECK_FAILS("event", session.undoThrough(2));
}

TEST_CASE("dropped instances give their memory back") {
  Session session({.memoryBudget = 64 << 20});
  session.eval("(defstobj st (cells :type (array t (1000000)) :initially 1))");
  for (int i = 0; i < 20; ++i) CHECK(session.function("cellsi").call<int>(i, session.create("st")) == 1);
}

TEST_CASE("in lockstep, each instance and snapshot keeps its own logical value") {
  Session session = twinSession({.lockstep = true});
  const Function setBoth = session.function("set-both");
  const Function fetch = session.function("fetch");
  const Stobj twin = session.create("twin");
  setBoth(1, twin);
  const Stobj saved = twin.snapshot();
  setBoth(2, twin);
  CHECK(fetch.call<int>(saved) == 1);
  twin.restore(saved);
  CHECK(fetch.call<int>(twin) == 1);

  session.eval(R"(
    (defun wrong$a (v x) (declare (xargs :guard (and (natp v) (twin$ap x)))) (+ v x))
    (defabsstobj odd :foundation twin$c :corr-fn twin$corr
      :recognizer (oddp$ :logic twin$ap :exec twin$cp)
      :creator (create-odd :logic create-twin$a :exec create-twin$c)
      :exports ((put :logic wrong$a :exec update-one))))");
  CHECK_FAILS("refuted", session.function("put")(1, session.create("odd")));
}

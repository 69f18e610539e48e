// Aborts a protected export at each of its safe points in turn.
#include "lisp_fixture.h"

using namespace lockstep::core;

namespace {

/// Each turn of SCRAMBLE makes one kind of change, and each turn starts at a safe point.
constexpr const char* kBook = R"(
(defstobj leaf (weight :initially 0))
(defstobj twin (other-weight :initially 0) :congruent-to leaf)
(defstobj tree$c
  (word :type (unsigned-byte 64) :initially 0)
  (note :initially nil)
  (bytes :type (array (unsigned-byte 8) (4)) :initially 1 :resizable t)
  (index :type (hash-table equal))
  (only :type leaf)
  (leaves :type (array leaf (2)) :resizable t)
  (shelf :type (stobj-table)))

(defun trade (n leaf)
  (declare (xargs :stobjs leaf))
  (with-local-stobj twin
    (mv-let (leaf twin) (let ((twin (update-other-weight n twin))) (swap-stobjs leaf twin)) leaf)))

(defun turn (n tree$c)
  (declare (xargs :stobjs tree$c :guard (natp n)))
  (case (mod n 13)
    (0 (update-word (logand (* (+ n (word tree$c)) 6364136223846793005) #xffffffffffffffff) tree$c))
    (1 (update-note (cons n (note tree$c)) tree$c))
    (2 (resize-bytes (+ 1 (mod n 7)) tree$c))
    (3 (update-bytesi 0 (logand n 255) tree$c))
    (4 (index-put (list (mod n 3)) n tree$c))
    (5 (index-rem (list (mod n 3)) tree$c))
    (6 (if (evenp n) (index-clear tree$c) tree$c))
    (7 (stobj-let ((leaf (only tree$c))) (leaf) (update-weight n leaf) tree$c))
    (8 (resize-leaves (+ 1 (mod n 4)) tree$c))
    (9 (stobj-let ((leaf (leavesi 0 tree$c))) (leaf) (trade n leaf) tree$c))
    (10 (stobj-let ((leaf (shelf-get 'leaf tree$c (create-leaf)))) (leaf) (update-weight n leaf) tree$c))
    (11 (if (evenp n) (shelf-rem 'leaf tree$c) tree$c))
    (t (index-put n n tree$c))))

(defun scramble$c (n tree$c)
  (declare (xargs :stobjs tree$c :guard (natp n)))
  (if (zp n) tree$c (let ((tree$c (turn n tree$c))) (scramble$c (1- n) tree$c))))

(defun elements (i tree$c)
  (declare (xargs :stobjs tree$c :guard (natp i)))
  (if (zp i) nil
    (let ((i (1- i)))
      (list* (and (< i (bytes-length tree$c)) (bytesi i tree$c))
             (and (< i (leaves-length tree$c)) (stobj-let ((leaf (leavesi i tree$c))) (w) (weight leaf) w))
             (index-get (list i) tree$c)
             (elements i tree$c)))))

(defun look$c (tree$c)
  (declare (xargs :stobjs tree$c))
  (list (word tree$c) (note tree$c) (index-count tree$c) (shelf-count tree$c) (elements 8 tree$c)
        (stobj-let ((leaf (only tree$c))) (w) (weight leaf) w)
        (stobj-let ((leaf (shelf-get 'leaf tree$c (create-leaf)))) (w) (weight leaf) w)))

(defn tree$ap (x) (declare (ignore x)) t)
(defn create-tree$a () nil)
(defn look$a (x) x)
(defun scramble$a (n x) (declare (xargs :guard (natp n)) (ignore n)) x)
(defun-nx tree$corr (c a) (equal c a))
(defabsstobj tree :exports (look (scramble :protect t)))
(scramble 23 tree))";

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

TEST_CASE("an abort at any safe point of a protected export changes nothing") {
  Lisp undisturbed;
  undisturbed.run(kBook);
  const std::string before = undisturbed.run("(look tree)");
  const std::string after = undisturbed.run("(scramble 40 tree) (look tree)");
  REQUIRE(before != after);
  for (JitMode jit : kBothTiers) {
    Lisp lisp({.jit = jit});
    lisp.run(kBook);
    lisp.engine.world().heap().setStress(true);
    size_t named = 0;
    for (int point = 0; const std::optional<Error> error = abortAt(lisp, point); ++point) {
      CAPTURE(point);
      CHECK(error->kind == ErrorKind::Interrupt);
      named += occurrences(error->message, "SCRAMBLE was rolled back");
      REQUIRE(lisp.run("(look tree)") == before);
    }
    CHECK(named > 40);
    CHECK(lisp.run("(look tree)") == after);
    CHECK_FALSE(lisp.engine.executor().atomicityViolated());
  }
}

TEST_CASE("with poison, or with a full journal, an abort breaks the stobj until it is reset") {
  for (JitMode jit : kBothTiers) {
    for (ProtectMode protect : {ProtectMode::Poison, ProtectMode::Rollback}) {
      Lisp lisp({.protect = protect, .jit = jit});
      lisp.run(kBook);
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

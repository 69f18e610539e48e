#include <doctest/doctest.h>

#include <algorithm>
#include <random>
#include <thread>

#include "prove/symbolic/domain.h"
#include "symbolic_fixture.h"
#include "term/logic.h"
#include "value/lists.h"
#include "value/numbers.h"

namespace lockstep::core::symbolic {
namespace {

const std::string kTwoWords = "(and (unsigned-byte-p 32 x) (unsigned-byte-p 32 y))";
/// True, and too hard for either back end.
const std::string kDistributes = "(equal (* x (+ y 1)) (+ (* x y) x))";

std::string randomHypothesis(std::mt19937& random, int depth) {
  const auto pick = [&](std::initializer_list<const char*> options) {
    return std::string(options.begin()[random() % options.size()]);
  };
  const auto operand = [&] {
    return pick({"x",
                 "x",
                 "y",
                 "y",
                 "0",
                 "3",
                 "-2",
                 "5/2",
                 "nil",
                 "(+ x 2)",
                 "(- y)",
                 "(+ x y)",
                 "(* 2 y)",
                 "(abs x)",
                 "(nfix y)",
                 "(ash x -1)",
                 "(ash y 1)",
                 "(* x 3)",
                 "(logand x 5)",
                 "(* y y)",
                 "(expt 2 y)",
                 "(if (< y 0) x 1)"});
  };
  const auto part = [&] { return " " + randomHypothesis(random, depth - 1); };
  std::string text;
  switch (random() % (depth > 0 ? 8 : 3)) {
    case 0:
      text = pick(
          {"integerp ", "natp ", "zp ", "booleanp ", "bitp ", "signed-byte-p 2 ", "rationalp ", "null "});
      return "(" + text + operand() + ")";
    case 1:
      text = pick({"< ", "<= ", "equal "});
      text += operand();
      return "(" + text + " " + operand() + ")";
    case 2: return "(member " + operand() + " '(1 -3 nil 5/2 a))";
    case 3: return "(not" + part() + ")";
    default:
      text = pick({"and", "and", "and", "or", "if"});
      for (int i = 0; i < 3; ++i) text += part();
      return "(" + text + ")";
  }
}

bool has(const Domain& domain, Value x) {
  if (!x.isInteger())
    return !domain.others || std::ranges::any_of(*domain.others, [&](Value y) { return equal(x, y); });
  return domain.integers && (domain.integers->low.isAbsent() || num::compare(domain.integers->low, x) <= 0) &&
         (domain.integers->high.isAbsent() || num::compare(x, domain.integers->high) <= 0);
}

TEST_CASE_FIXTURE(Fixture, "an inferred domain has every value that satisfies the hypothesis") {
  const Root candidates(heap, load("'(-6 -5 -4 -3 -2 -1 0 1 2 3 4 5 6 1/2 5/2 -5/2 #c(1 1) nil t a (1))"));
  std::mt19937 random(1);
  unsigned bounded = 0;
  for (int trial = 0; trial < 250; ++trial) {
    // Half start from a bounded Y, which bounds on X may then rest on.
    const std::string text = std::string("(and ") + (trial % 2 == 0 ? "(signed-byte-p 3 y) " : "") +
                             randomHypothesis(random, 3) + ")";
    const std::string name = "HYPOTHESIS-" + std::to_string(trial);
    load("(defun " + name + " (x y) (declare (ignorable x y)) " + text + ")");
    const Function& function = *world.function(world.symbol(name));
    const auto domains = inferDomains(world, logicalForm(world, function.body.get()), function.formals,
                                      domainEvaluator(world, engine.executor()));
    bounded += domains && domains->at(0).isFinite() ? 1 : 0;
    for (Value x : Elements(candidates)) {
      for (Value y : Elements(candidates)) {
        if (engine.executor().callLogically(function, std::array{x, y}, 1000).isNil()) continue;
        if (domains && has(domains->at(0), x) && has(domains->at(1), y)) continue;
        FAIL(text, " holds of ", world.show(x), " and ", world.show(y));
      }
    }
  }
  CHECK(bounded >= 10);
}

TEST_CASE_FIXTURE(Fixture, "either back end alone proves and refutes") {
  for (BackEnd backEnd : {BackEnd::Bdd, BackEnd::Sat}) {
    const Limits limits{.backEnd = backEnd};
    CHECK(decide(kTwoWords, "(equal (+ (logand x y) (logior x y)) (+ x y))", limits).finding ==
          Finding::Valid);
    const Report report =
        decide(kTwoWords, "(not (and (equal (+ x y) 5000000001) (equal (- x y) 7)))", limits);
    REQUIRE(report.finding == Finding::Falsified);
    CHECK(report.assignment.at(0).second == Value::fixnum(2'500'000'004));
    CHECK(report.assignment.at(1).second == Value::fixnum(2'499'999'997));
  }
}

TEST_CASE_FIXTURE(Fixture, "SAT takes over when BDDs outgrow their turn") {
  const std::string factors = "(not (equal (logand (* x y) 4294967295) 3735928559))";
  CHECK(decide(kTwoWords, factors, {.rounds = 1, .effort = 1 << 18, .backEnd = BackEnd::Bdd}).finding ==
        Finding::Undecided);
  std::string progress;
  CHECK(decide(kTwoWords, factors, {.rounds = 1}, [&](std::string_view line) { progress += line; }).finding ==
        Finding::Falsified);
  CHECK(progress.find("SAT") != std::string::npos);
}

TEST_CASE_FIXTURE(Fixture, "a proof that is interrupted stops, and leaves the back ends fit for use") {
  const auto interrupt = [&](std::string_view) { engine.executor().interrupt(); };
  try {
    decide(kTwoWords, kDistributes, {}, interrupt);
    FAIL("it was not interrupted");
  } catch (const Error& error) {
    CHECK(error.kind == ErrorKind::Interrupt);
  }
  CHECK(decide(kTwoWords, "(<= (logand x y) x)").finding == Finding::Valid);
}

TEST_CASE("engines on several threads take turns with BuDDy") {
  std::array<int, 3> proved{};
  {
    std::vector<std::jthread> threads;
    for (int& count : proved) {
      threads.emplace_back([&count] {
        Fixture fixture;
        for (int i = 0; i < 10; ++i) {
          const Report report =
              fixture.decide(kTwoWords, "(equal (- (+ x y) y) x)", {.backEnd = BackEnd::Bdd});
          count += report.finding == Finding::Valid ? 1 : 0;
        }
      });
    }
  }
  CHECK(proved == std::array{10, 10, 10});
}

}  // namespace
}  // namespace lockstep::core::symbolic

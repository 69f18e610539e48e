#pragma once

#include <string>

#include "prove/test/generator.h"
#include "prove/test/machine.h"

namespace lockstep::core::prove {

struct TestPlan {
  /// It stops at whichever of these comes first.
  size_t attempts = 0;
  uint64_t steps = 0;
  /// How many cases that ran into the evaluator's limits may be run again with larger ones.
  int deepCases = 0;
  /// Tried first.
  std::vector<Bindings> models;
  MachineClues clues;
  /// Whether a formula is a theorem. It is asked about hypotheses that evaluation cannot settle.
  std::function<bool(Expr)> isProvable;
  /// Whether to shrink and describe a counterexample.
  bool explain = true;
};

/// Looks for values that make a goal false.
class Tester {
 public:
  explicit Tester(Catalog& catalog)
      : catalog_(catalog), evaluator_(catalog), generator_(catalog, evaluator_) {}

  /// `refuted`, `tested`, or `assumed` if no case satisfied the hypotheses.
  Verdict test(const Goal& goal, const TestPlan& plan);
  /// Whether a brief test finds no counterexample.
  bool isPlausible(const Goal& goal);
  /// Runs `call` on small inputs: `tested` if it always returned, otherwise `assumed`.
  Verdict testReturns(Expr call);

 private:
  class Trial;

  Catalog& catalog_;
  Evaluator evaluator_;
  Generator generator_;
  std::unordered_map<Expr, bool> plausible_;
};

}  // namespace lockstep::core::prove

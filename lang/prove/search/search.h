#pragma once

#include "prove/search/hints.h"
#include "prove/search/lemmas.h"
#include "prove/search/measures.h"
#include "prove/search/schemes.h"
#include "prove/test/tester.h"

namespace lockstep::core::prove {

/// What the search keeps from one claim to the next.
struct SearchMemory {
  /// Null if Z3 is not installed. Starts it on the first call.
  std::function<SmtSolver*()> solver;
  /// The measure that was found to decrease, if any.
  std::unordered_map<const Function*, std::optional<Measure>> measures;
};

/// Decides which of the kernel's rules to apply. It can fail to find a proof, but cannot make a wrong one.
class Search {
 public:
  enum class Reach : uint8_t {
    Rewriting,  ///< and a few case splits
    Solving,    ///< and Z3
    Induction,
  };

  Search(Theory& theory, Tester& tester, SearchMemory& memory, const Hints& hints);

  /// Short of `proved` or `conditional`, the result is `assumed`.
  /// A `persistent` attempt repeats an earlier one, with more steps wherever the solver ran out of them.
  Verdict prove(Expr formula, Reach reach, bool persistent = false);
  /// Where the last attempt stopped.
  const std::optional<Goal>& checkpoint() const { return checkpoint_; }
  /// Values with which the solver could not rule out that the formula is false.
  const std::vector<Bindings>& models() const { return models_; }

 private:
  /// Where a goal stands in the proof.
  struct Stage {
    /// How many inductions it lies within.
    int depth = 0;
    /// Whether it is the claim or a conjunct of it, which is tried by induction as it stands.
    bool whole = false;
  };

  /// What the solver has made of a goal so far.
  struct Solved {
    Proof proof;
    uint32_t steps = 0;
    uint64_t taken = 0;
    bool deep = false;
    bool saturated = false;
  };

  Proof followHints(const Goal& goal, size_t next, const Tactic& rest);
  Proof start(const Goal& goal, Reach reach);
  Proof directly(const Goal& goal, bool withSolver);
  Proof bySplitting(const Goal& goal, int& splitsLeft);
  Proof bySolver(const Goal& goal);
  Proof solve(const Goal& goal);
  Expr quantifierToExpand(const Goal& goal);
  Proof attack(const Goal& goal, Stage stage);
  Proof attackSimplified(const Goal& goal, Stage stage);
  Proof byInduction(const Goal& goal, int depth);
  Proof induct(const Goal& goal, const Scheme& scheme, int depth);
  Proof byTests(const Goal& goal, const std::vector<InductionStep>& steps, const Tactic& rest);
  const std::optional<Measure>& measureOf(const Function& function);

  // In generalize.cpp.
  Proof byGeneralizing(const Goal& goal, int depth);
  Proof withoutDestructors(const Goal& goal, const Tactic& rest);
  Proof fertilized(const Goal& goal, const Tactic& rest);
  Proof generalized(const Goal& goal, const Exprs& terms, const Tactic& rest);
  Goal withoutIdleHypotheses(const Goal& goal);

  Theory& theory_;
  Bank& bank_;
  Tester& tester_;
  SearchMemory& memory_;
  const Hints& hints_;
  Kernel kernel_;
  LemmaChooser lemmas_;
  std::unordered_map<Expr, Solved> solved_;
  std::unordered_set<Expr> inductedOn_;
  std::optional<Goal> checkpoint_;
  std::vector<Bindings> models_;
  uint32_t solverSteps_ = 0;
  uint64_t wastedSolverSteps_ = 0;
  bool ranOutOfSolverSteps_ = false;
  int inductionsLeft_ = 0;
};

}  // namespace lockstep::core::prove

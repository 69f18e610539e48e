#include "prove/search/search.h"

#include <algorithm>

#include "prove/kernel/conjectures.h"

namespace lockstep::core::prove {
namespace {

constexpr int kQuickSplits = 24;
constexpr int kDeepestInduction = 3;
constexpr int kMostInductions = 14;
constexpr size_t kMostModels = 6;
/// The solver's steps for one goal. It is slow to give up, and most proofs need few.
constexpr uint32_t kBriefSolverSteps = 390'000;
constexpr uint32_t kLongSolverSteps = 1'500'000;
/// An attempt ends when the calls that failed have taken this many steps.
constexpr uint64_t kMostWastedSolverSteps = 2'500'000;

/// The test of an IF within the goal that has no IF within itself; null if there is none.
Expr firstTestOf(const Goal& goal) {
  Exprs literals{goal.conclusion};
  literals.insert(literals.end(), goal.hypotheses.rbegin(), goal.hypotheses.rend());
  for (Expr literal : literals) {
    Expr e = literal->negated() ? literal->negated() : literal;
    Expr test = nullptr;
    while (true) {
      const Exprs parts = subtermsOf(e);
      const auto outermost =
          std::find_if(parts.rbegin(), parts.rend(), [](Expr part) { return part->is(Op::If); });
      if (outermost == parts.rend()) break;
      test = e = (*outermost)->args[0];
    }
    if (test) return test;
  }
  return nullptr;
}

bool isCompound(Expr conclusion) { return conclusion->is(Op::If) && !conclusion->negated(); }

}  // namespace

Search::Search(Theory& theory, Tester& tester, SearchMemory& memory, const Hints& hints)
    : theory_(theory),
      bank_(theory.bank()),
      tester_(tester),
      memory_(memory),
      hints_(hints),
      kernel_(theory),
      lemmas_(theory, kernel_) {}

Verdict Search::prove(Expr formula, Reach reach, bool persistent) {
  if (persistent && !ranOutOfSolverSteps_) return {};
  // Most of an induction's calls of the solver are bound to fail.
  solverSteps_ = (persistent ? kLongSolverSteps : kBriefSolverSteps) / (reach == Reach::Induction ? 3 : 1);
  wastedSolverSteps_ = 0;
  inductedOn_.clear();
  inductionsLeft_ = kMostInductions;
  try {
    if (const Proof proof = start({{}, formula}, reach)) return kernel_.verdictOn(formula, *proof);
  } catch (const OutOfSteps&) {
    return {.explanation = "The prover ran out of steps."};
  } catch (const Error& error) {
    if (error.kind == ErrorKind::Interrupt) throw;
    return {.explanation = "The prover stopped: " + error.message + "."};
  }
  return {};
}

Proof Search::followHints(const Goal& goal, size_t next, const Tactic& rest) {
  const Tactic others = [&](const Goal& hinted) { return followHints(hinted, next + 1, rest); };
  size_t i = next;
  if (i < hints_.expansions.size()) {
    Expr call = hints_.expansions[i];
    if (occursIn(call, goal.formula(bank_))) return kernel_.expand(goal, call, others);
    const Proof definition = call->isCall() ? kernel_.definition(*call->function) : std::nullopt;
    return definition
               ? kernel_.use(goal,
                             kernel_.instance(*definition, bank_.bindFormals(*call->function, call->args)),
                             others)
               : others(goal);
  }
  if (i -= hints_.expansions.size(); i < hints_.uses.size()) {
    const Hints::Use& use = hints_.uses[i];
    Proof fact = use.theorem ? kernel_.theorem(*use.theorem) : kernel_.definition(*use.definition);
    if (!fact) return others(goal);
    for (const Bindings& substitution : use.substitutions) fact = kernel_.instance(*fact, substitution);
    return kernel_.use(goal, *fact, others);
  }
  if (i -= hints_.uses.size(); i < hints_.cases.size()) {
    Expr test = hints_.cases[i];
    return kernel_.cases(goal, test, [&](const Goal& split) {
      return split.hypotheses.back() == test ? rest(split) : others(split);
    });
  }
  return rest(goal);
}

Proof Search::start(const Goal& goal, Reach reach) {
  if (hints_.induction) {
    if (reach != Reach::Induction)
      return followHints(goal, 0, [&](const Goal& hinted) { return directly(hinted, false); });
    std::optional<Scheme> scheme = schemeOf(theory_.catalog(), hints_.induction);
    if (const auto merged = scheme ? std::vector<Scheme>{} : schemesFor(theory_, {{}, hints_.induction});
        !merged.empty())
      scheme = merged[0];
    if (Proof proof = scheme ? induct(goal, *scheme, 0) : std::nullopt) return proof;
  }
  if (reach != Reach::Induction) {
    return followHints(goal, 0,
                       [&](const Goal& hinted) { return directly(hinted, reach == Reach::Solving); });
  }
  // The instances that a hint adds would only clutter an induction hypothesis.
  if (!hints_.uses.empty() || !hints_.expansions.empty() || !hints_.cases.empty()) {
    const Tactic inductAtOnce = [&](const Goal& simple) { return byInduction(simple, 0); };
    if (Proof proof = kernel_.simplify(goal, inductAtOnce)) return proof;
  }
  return followHints(goal, 0, [&](const Goal& hinted) { return attack(hinted, {.whole = true}); });
}

Proof Search::directly(const Goal& goal, bool withSolver) {
  return kernel_.simplify(goal, [&](const Goal& simple) -> Proof {
    if (isCompound(simple.conclusion)) {
      return kernel_.splitConclusion(simple, [&](const Goal& part) { return directly(part, withSolver); });
    }
    int splitsLeft = kQuickSplits;
    Proof proof = bySplitting(simple, splitsLeft);
    if (!proof && withSolver) proof = bySolver(simple);
    if (!proof) checkpoint_ = simple;
    return proof;
  });
}

Proof Search::bySplitting(const Goal& goal, int& splitsLeft) {
  Expr test = firstTestOf(goal);
  if (!test || --splitsLeft < 0) return std::nullopt;
  return kernel_.cases(goal, test, [&](const Goal& split) {
    return kernel_.simplify(split, [&](const Goal& simple) { return bySplitting(simple, splitsLeft); });
  });
}

Proof Search::bySolver(const Goal& goal) {
  const std::vector<Fact> facts = lemmas_.factsAboutProducts(goal);
  const std::function<Proof(const Goal&, size_t)> addFacts = [&](const Goal& informed, size_t next) {
    if (next == facts.size()) return solve(informed);
    return kernel_.use(informed, facts[next], [&](const Goal& more) { return addFacts(more, next + 1); });
  };
  return addFacts(goal, 0);
}

Proof Search::solve(const Goal& goal) {
  Solved& solved = solved_[goal.formula(bank_)];
  SmtSolver* solver = memory_.solver();
  while (solver && !solved.proof && wastedSolverSteps_ < kMostWastedSolverSteps) {
    // If the solver ran out of things to try it is given more; if it ran out of steps, more of those.
    const bool deeper = solved.saturated && !solved.deep && solved.taken < solverSteps_ / 4;
    if (solved.steps > 0 && !deeper && (solved.saturated || solved.steps >= solverSteps_)) break;
    theory_.catalog().executor().checkInterrupt();
    solved.deep = solved.deep || deeper;
    solved.steps = solverSteps_;
    const SmtQuery limits{.steps = solverSteps_, .depth = kInstantiationDepth * (solved.deep ? 2 : 1)};
    Kernel::Solution solution = kernel_.solve(goal, lemmas_.lemmasFor(goal, solved.deep), *solver, limits);
    solved.proof = solution.proof;
    solved.taken = solution.steps;
    solved.saturated = solution.steps < solverSteps_ * 9 / 10;
    if (!solved.proof) wastedSolverSteps_ += solution.steps;
    if (!solution.model.empty() && models_.size() < kMostModels) models_.push_back(std::move(solution.model));
  }
  ranOutOfSolverSteps_ =
      ranOutOfSolverSteps_ || (solver && !solved.proof && !(solved.saturated && solved.deep));
  return solved.proof;
}

/// A quantified literal that says something of its witness, and so loses nothing by being expanded.
Expr Search::quantifierToExpand(const Goal& goal) {
  for (Expr literal : goal.assuming(bank_.negation(goal.conclusion)).hypotheses) {
    Expr call = literal->negated() ? literal->negated() : literal;
    if (!call->isCall() || !call->function->witness || !theory_.enabled(call->function->name)) continue;
    const std::optional<Quantifier> quantifier = theory_.catalog().quantifierOf(*call->function);
    if (quantifier && quantifier->universal == (call != literal) && theory_.definitionOf(*call->function))
      return call;
  }
  return nullptr;
}

Proof Search::attack(const Goal& goal, Stage stage) {
  return kernel_.simplify(goal, [&](const Goal& simple) { return attackSimplified(simple, stage); });
}

Proof Search::attackSimplified(const Goal& goal, Stage stage) {
  if (isCompound(goal.conclusion)) {
    const bool conjunction = goal.conclusion->args[2]->isNil() || goal.conclusion->args[1]->isNil();
    // The cases of one statement have to be proved together, and conjuncts may have to be.
    if (Proof proof = stage.whole && !conjunction ? directly(goal, true) : std::nullopt) return proof;
    if (Proof proof = stage.whole && !conjunction ? byInduction(goal, stage.depth) : std::nullopt)
      return proof;
    if (Proof proof = kernel_.splitConclusion(goal, [&](const Goal& part) { return attack(part, stage); }))
      return proof;
    return stage.whole ? byInduction(goal, stage.depth) : std::nullopt;
  }
  int splitsLeft = kQuickSplits;
  if (Proof proof = bySplitting(goal, splitsLeft)) return proof;
  if (Proof proof = bySolver(goal)) return proof;
  if (wastedSolverSteps_ >= kMostWastedSolverSteps) return std::nullopt;
  if (Proof proof = stage.whole ? byInduction(goal, stage.depth) : std::nullopt) return proof;
  if (Expr call = quantifierToExpand(goal)) {
    return kernel_.expand(goal, call, [&](const Goal& expanded) { return attack(expanded, {stage.depth}); });
  }
  if (Expr test = firstTestOf(goal)) {
    return kernel_.cases(goal, test, [&](const Goal& split) { return attack(split, {stage.depth}); });
  }
  Proof proof = stage.depth < kDeepestInduction && inductionsLeft_ > 0 ? byGeneralizing(goal, stage.depth)
                                                                       : std::nullopt;
  if (!proof && stage.depth <= 1) checkpoint_ = goal;
  return proof;
}

const std::optional<Measure>& Search::measureOf(const Function& function) {
  if (auto known = memory_.measures.find(&function); known != memory_.measures.end()) return known->second;
  const Function* const clique[] = {&function};
  const std::vector<Measures> guesses = guessMeasures(theory_, clique);
  const std::optional<Goal> stoppedAt = checkpoint_;
  for (const bool withSolver : {false, true}) {
    for (const Measures& guess : guesses) {
      const Goal descent{{}, terminationConjectureOf(theory_.catalog(), clique, guess)};
      const bool decreases = (!withSolver || tester_.isPlausible(descent)) && directly(descent, withSolver);
      checkpoint_ = stoppedAt;
      if (decreases) return memory_.measures[&function] = guess[0];
    }
  }
  return memory_.measures[&function];
}

Proof Search::byInduction(const Goal& goal, int depth) {
  if (!inductedOn_.insert(goal.formula(bank_)).second) return std::nullopt;
  std::vector<Scheme> schemes = schemesFor(theory_, goal);
  schemes.resize(std::min<size_t>(schemes.size(), depth == 0 ? 3 : 2));
  for (const Scheme& scheme : schemes) {
    if (Proof proof = induct(goal, scheme, depth)) {
      inductedOn_.erase(goal.formula(bank_));
      return proof;
    }
  }
  return std::nullopt;
}

Proof Search::induct(const Goal& goal, const Scheme& scheme, int depth) {
  if (inductionsLeft_ <= 0 || wastedSolverSteps_ >= kMostWastedSolverSteps) return std::nullopt;
  const Function& function = *scheme.call->function;
  std::vector<Measure> measures;
  if (const std::optional<Measure>& own = measureOf(function)) measures.push_back(*own);
  // If the function's own measure is of an argument that is not a variable, another may serve.
  for (const Measures& guess : guessMeasures(theory_, std::array{&function})) measures.push_back(guess[0]);
  for (size_t i = 0; i < measures.size(); ++i) {
    Measure& measure = measures[i];
    for (Expr& part : measure.parts)
      part = bank_.replace(part, bank_.bindFormals(function, scheme.call->args));
    bool begun = false;
    const std::optional<Goal> stoppedAt = checkpoint_;
    const Tactic descent = [&](const Goal& part) {
      Proof proof = directly(part, false);
      if (!proof && i == 0 && tester_.isPlausible(part)) proof = directly(part, true);
      checkpoint_ = stoppedAt;
      return proof;
    };
    const Tactic step = [&](const Goal& part) {
      const Tactic go = [&](const Goal& hinted) { return attack(hinted, {depth + 1}); };
      return depth == 0 ? followHints(part, 0, go) : go(part);
    };
    Proof proof = kernel_.induct(goal, measure, scheme.steps, descent, [&](const Goal& withHypotheses) {
      begun = true;
      --inductionsLeft_;
      return byTests(withHypotheses, scheme.steps, step);
    });
    if (proof) ++inductionsLeft_;
    if (begun) return proof;
  }
  return std::nullopt;
}

// Splits until it is known which induction hypotheses apply.
Proof Search::byTests(const Goal& goal, const std::vector<InductionStep>& steps, const Tactic& rest) {
  for (const InductionStep& step : steps) {
    for (Expr test : step.tests) {
      if (contains(goal.hypotheses, bank_.negation(test))) break;
      if (contains(goal.hypotheses, test) || test->isConstant()) continue;
      return kernel_.cases(goal, test, [&](const Goal& split) { return byTests(split, steps, rest); });
    }
  }
  return rest(goal);
}

}  // namespace lockstep::core::prove

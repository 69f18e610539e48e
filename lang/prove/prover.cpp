#include "prove/prover.h"

#include <algorithm>

#include "prove/kernel/conjectures.h"
#include "prove/search/search.h"
#include "prove/symbolic/symbolic.h"
#include "prove/z3/client.h"
#include "syntax/pretty_printer.h"
#include "term/forms.h"
#include "term/logic.h"
#include "value/lists.h"

namespace lockstep::core {

using namespace prove;
using Reach = Search::Reach;

namespace {

constexpr uint64_t kRewritingSteps = 4'000'000;
constexpr size_t kLargestCatalog = 400'000;
constexpr uint32_t kLargestShownSubgoal = 1500;
constexpr size_t kMostPartsTestedEarly = 4;

bool isDerived(const Verdict& verdict) {
  return verdict.status == ClaimStatus::Proved || verdict.status == ClaimStatus::Conditional;
}
bool isSettled(const Verdict& verdict) {
  return isDerived(verdict) || verdict.status == ClaimStatus::Refuted;
}

void explain(Verdict& verdict, const std::string& more) {
  verdict.explanation += (verdict.explanation.empty() || more.empty() ? "" : "\n") + more;
}

/// A formula to judge, with all that bears on it.
struct Task {
  Expr formula = nullptr;
  /// What the tester is given: formulas that follow from `formula`, and together imply it.
  std::vector<GuardConjecture::Part> parts;
  Hints hints;
  std::vector<const Function*> undefined;
  MachineClues clues;
};

}  // namespace

struct Prover::State {
  State(World& world, Executor& executor, std::function<void(std::string_view)> progress)
      : world(world), executor(executor), progress(std::move(progress)) {
    memory.solver = [this] { return loadSolver(); };
  }

  SmtSolver* loadSolver() {
    if (!solver) {
      solver = z3::startSmtSolver([this] { executor.checkInterrupt(); });
      if (!*solver && progress) progress("Z3 could not be loaded, so only the rewriter will prove claims.");
    }
    return solver->get();
  }

  void dropCatalog() {
    memory.measures.clear();
    terminates.clear();
    catalog.reset();
  }

  /// Runs `judging` with a catalog that is up to date, and a tester of its own.
  Verdict guarded(const std::function<Verdict()>& judging) {
    if (!catalog || undoEpoch != world.undoEpoch() || catalog->bank().size() > kLargestCatalog) {
      dropCatalog();
      catalog.emplace(world, executor);
      undoEpoch = world.undoEpoch();
    }
    Tester fresh(*catalog);
    tester = &fresh;
    try {
      return judging();
    } catch (const Error& error) {
      if (error.kind == ErrorKind::Interrupt) throw;
      return {.explanation = "The prover stopped: " + error.message + "."};
    } catch (const OutOfSteps&) {
      return {.explanation = "The prover ran out of steps."};
    }
  }

  Bank& bank() { return catalog->bank(); }

  /// One search, in a theory of its own.
  struct Attempt {
    Attempt(State& state, const Task& task, bool strict)
        : theory(*state.catalog, {.enabled = task.hints.enabled,
                                  .undefined = task.undefined,
                                  .strict = strict,
                                  .steps = kRewritingSteps}),
          search(theory, *state.tester, state.memory, task.hints) {}
    Theory theory;
    Search search;
  };

  bool isProvable(Expr formula, Reach reach) {
    const Task task{formula};
    return isDerived(Attempt(*this, task, false).search.prove(formula, reach));
  }

  /// Whether `claim` is the termination of a function from an included book, and can be proved now.
  bool canProveTermination(const Claim* claim) {
    const Function* function = claim->kind == ClaimKind::Termination ? world.function(claim->name) : nullptr;
    if (!function || function->termination != claim || claim->verdict.status != ClaimStatus::Assumed)
      return false;
    if (!function->recursive()) return !catalog->isRecursive(*function);
    if (terminates.try_emplace(claim, false).second) {
      terminates[claim] =
          proveTermination(function->clique, ProofEffort::Prove).status == ClaimStatus::Proved;
    }
    return terminates[claim];
  }

  Verdict provingTermination(Verdict verdict) {
    std::erase_if(verdict.dependsOn, [&](const Claim* claim) { return canProveTermination(claim); });
    return verdict.dependsOn.empty() ? Verdict{.status = ClaimStatus::Proved} : verdict;
  }

  /// Tries to do without the claims that a `conditional` verdict rests on.
  Verdict firmedUp(Verdict verdict, const Task& task, Reach reach) {
    if (verdict.status != ClaimStatus::Conditional) return verdict;
    verdict = provingTermination(std::move(verdict));
    if (verdict.status == ClaimStatus::Proved) return verdict;
    Attempt strict(*this, task, true);
    for (const bool persistent : {false, true}) {
      if (Verdict proof = strict.search.prove(task.formula, reach, persistent);
          proof.status == ClaimStatus::Proved)
        return proof;
    }
    return verdict;
  }

  Verdict test(const Task& task, const std::vector<GuardConjecture::Part>& parts, TestPlan plan) {
    plan.clues = task.clues;
    plan.isProvable = [&](Expr formula) { return isProvable(formula, Reach::Rewriting); };
    const size_t share = std::max<size_t>(parts.size(), 1);
    plan.attempts = std::max<size_t>(plan.attempts / share, 12);
    plan.steps /= share;
    plan.deepCases = static_cast<int>((plan.deepCases + share - 1) / share);
    Verdict total;
    for (const GuardConjecture::Part& part : parts) {
      Verdict verdict = tester->test({{}, part.formula}, plan);
      if (verdict.status == ClaimStatus::Refuted) {
        if (!part.description.empty())
          verdict.explanation.insert(
              0, "What fails is " + part.description + (verdict.explanation.empty() ? "." : ".\n"));
        return verdict;
      }
      total.cases += verdict.cases;
      total.explanation = verdict.explanation;
    }
    if (total.cases > 0) return {.status = ClaimStatus::Tested, .cases = total.cases};
    return total;
  }

  Verdict testThoroughly(const Task& task, const std::vector<GuardConjecture::Part>& parts,
                         std::vector<Bindings> models) {
    return test(task, parts,
                {.attempts = 1500, .steps = 12'000'000, .deepCases = 5, .models = std::move(models)});
  }

  std::string describe(const Goal& subgoal) {
    if (subgoal.formula(bank())->size > kLargestShownSubgoal)
      return "The proof stopped at a subgoal too large to show.";
    TermPtr term = bank().toTerm(subgoal.conclusion);
    if (!subgoal.hypotheses.empty())
      term =
          makeCall(world.builtIn("IMPLIES"), {bank().toTerm(bank().conjunction(subgoal.hypotheses)), term});
    return "The proof stopped at this subgoal:\n  " +
           prettyPrint(world.symbols(), untranslate(world, term),
                       {.package = world.currentPackage(), .column = 2});
  }

  Verdict judge(Task task, ProofEffort effort) {
    if (task.parts.empty()) task.parts = {{task.formula, ""}};
    if (effort == ProofEffort::Test) return testThoroughly(task, task.parts, {});
    Verdict verdict = proveOrRefute(task);
    if (verdict.status != ClaimStatus::Conditional) return verdict;
    // What it rests on may be false, and the likelier so if a proof of that has failed.
    const bool shaky = std::ranges::any_of(
        verdict.dependsOn, [](const Claim* claim) { return claim->verdict.status != ClaimStatus::Assumed; });
    Verdict tested = shaky ? testThoroughly(task, task.parts, {})
                           : test(task, task.parts, {.attempts = 200, .steps = 1'000'000});
    return tested.status == ClaimStatus::Refuted ? tested : verdict;
  }

  /// The parts that rewriting does not prove, so that the tester spends its cases on those.
  std::vector<GuardConjecture::Part> doubtfulParts(const Task& task) {
    std::vector<GuardConjecture::Part> parts = task.parts;
    Attempt attempt(*this, task, false);
    if (parts.size() > 1)
      std::erase_if(parts, [&](const auto& part) {
        return isDerived(attempt.search.prove(part.formula, Reach::Rewriting));
      });
    return parts.empty() ? task.parts : parts;
  }

  /// The cheap ways first: rewriting, a brief test, the solver, and only then a long test and induction.
  Verdict proveOrRefute(const Task& task) {
    Attempt attempt(*this, task, false);
    Verdict proof = attempt.search.prove(task.formula, Reach::Rewriting);
    if (isDerived(proof)) return firmedUp(proof, task, Reach::Solving);

    Verdict tested;
    if (task.parts.size() <= kMostPartsTestedEarly)
      tested = test(task, task.parts, {.attempts = 60, .steps = 200'000});
    if (tested.status == ClaimStatus::Refuted) return tested;
    proof = attempt.search.prove(task.formula, Reach::Solving);
    if (isDerived(proof)) return firmedUp(proof, task, Reach::Induction);

    const std::vector<GuardConjecture::Part> doubtful = doubtfulParts(task);
    const std::vector<Bindings> models = attempt.search.models();
    tested = test(task, doubtful, {.attempts = 200, .steps = 1'000'000, .models = models});
    if (tested.status == ClaimStatus::Refuted) return tested;
    if (task.undefined.empty()) {
      const Verdict bits = symbolic::decideByBits(world, executor, bank().toTerm(task.formula));
      if (isSettled(bits)) return firmedUp(bits, task, Reach::Rewriting);
    }
    proof = attempt.search.prove(task.formula, Reach::Induction);
    if (isDerived(proof)) return firmedUp(proof, task, Reach::Induction);

    tested = testThoroughly(task, doubtful, attempt.search.models());
    if (tested.status == ClaimStatus::Refuted) return tested;
    const std::optional<Goal> checkpoint = attempt.search.checkpoint();
    for (const Reach reach : {Reach::Solving, Reach::Induction}) {
      const Verdict late = attempt.search.prove(task.formula, reach, true);
      if (isDerived(late)) return firmedUp(late, task, reach);
    }
    explain(tested, proof.explanation);
    if (checkpoint) explain(tested, describe(*checkpoint));
    for (const std::string& hint : task.hints.ignored) explain(tested, "This hint was not followed: " + hint);
    return tested;
  }

  /// Refutes the termination of a function that calls itself with the very same arguments.
  Verdict findLoop(const Function& function) {
    const Exprs formals = bank().formalsOf(function);
    Task task;
    for (const CallSite& site : catalog->callsMadeBy(function)) {
      if (site.call->function != &function) continue;
      Exprs same = site.tests;
      for (size_t i = 0; i < formals.size(); ++i)
        same.push_back(bank().call(Op::Equal, {site.call->args[i], formals[i]}));
      task.parts.push_back(
          {Goal{same, bank().nil()}.formula(bank()), "that no call repeats the arguments of its caller"});
    }
    return test(task, task.parts, {.attempts = 300, .steps = 1'000'000});
  }

  Verdict proveTermination(std::span<const Function* const> clique, ProofEffort effort) {
    Task task{.hints = readHints(*catalog, keywordValue(clique[0]->xargs, world.keyword("HINTS"))),
              .undefined = {clique.begin(), clique.end()}};
    if (const std::optional<Measures> declared = declaredMeasures(*catalog, clique)) {
      task.formula = terminationConjectureOf(*catalog, clique, *declared);
      task.parts = {{task.formula, "that the measure is an ordinal and decreases"}};
      return judge(std::move(task), effort);
    }
    if (effort != ProofEffort::Test) {
      Attempt guessing(*this, task, false);
      const std::vector<Measures> guesses = guessMeasures(guessing.theory, clique);
      for (const Reach reach : {Reach::Rewriting, Reach::Solving, Reach::Induction}) {
        for (const Measures& guess : guesses) {
          task.formula = terminationConjectureOf(*catalog, clique, guess);
          if (reach != Reach::Rewriting && !tester->isPlausible({{}, task.formula})) continue;
          const Verdict proof = guessing.search.prove(task.formula, reach);
          if (isDerived(proof)) return firmedUp(proof, task, reach);
        }
      }
    }
    Verdict verdict;
    for (const Function* function : clique) {
      if (Verdict loop = findLoop(*function); loop.status == ClaimStatus::Refuted) return loop;
      verdict = tester->testReturns(bank().call(*function, bank().formalsOf(*function)));
      if (verdict.status != ClaimStatus::Tested) break;
    }
    if (effort != ProofEffort::Test)
      explain(verdict, "No measure was found to decrease. Declare one with :MEASURE.");
    return verdict;
  }

  World& world;
  Executor& executor;
  std::function<void(std::string_view)> progress;
  std::optional<std::unique_ptr<SmtSolver>> solver;
  std::optional<Catalog> catalog;
  uint64_t undoEpoch = 0;
  SearchMemory memory;
  Tester* tester = nullptr;
  std::unordered_map<const Claim*, bool> terminates;
  /// The obligations of the abstract stobj being admitted that have stood so far.
  const Stobj* abstract = nullptr;
  std::vector<TermPtr> obligations;
};

Prover::Prover(World& world, Executor& executor, std::function<void(std::string_view)> progress)
    : state_(std::make_unique<State>(world, executor, std::move(progress))) {}

Prover::~Prover() = default;

void Prover::forgetWorld() {
  state_->dropCatalog();
  state_->abstract = nullptr;
  state_->obligations.clear();
}

Verdict Prover::judgeTheorem(Value, const TermPtr& formula, Value hints, ProofEffort effort) {
  return state_->guarded([&] {
    Expr claim = state_->bank().import(formula);
    return state_->judge({.formula = claim, .hints = readHints(*state_->catalog, hints), .clues = {{claim}}},
                         effort);
  });
}

Verdict Prover::judgeObligation(const Obligation& obligation, const Stobj& abstract, ProofEffort effort) {
  if (std::exchange(state_->abstract, &abstract) != &abstract) state_->obligations.clear();
  Verdict verdict = state_->guarded([&] {
    Expr claim = state_->bank().import(obligation.formula);
    Task task{.formula = claim, .clues = {{claim}, &abstract}};
    for (const TermPtr& earlier : state_->obligations)
      task.clues.claims.push_back(state_->bank().import(earlier));
    return state_->judge(std::move(task), effort);
  });
  if (isDerived(verdict) || verdict.status == ClaimStatus::Tested)
    state_->obligations.push_back(obligation.formula);
  return verdict;
}

Verdict Prover::judgeTermination(std::span<const Function* const> clique, ProofEffort effort) {
  return state_->guarded([&] { return state_->proveTermination(clique, effort); });
}

Verdict Prover::provingTermination(const Verdict& verdict) {
  if (verdict.status != ClaimStatus::Conditional) return verdict;
  const Verdict firmer = state_->guarded([&] { return state_->provingTermination(verdict); });
  return isDerived(firmer) ? firmer : verdict;
}

Verdict Prover::judgeGuards(std::span<const Function* const> functions, Value hints, ProofEffort effort) {
  return state_->guarded([&] {
    Task task{.hints = readHints(*state_->catalog, hints)};
    Exprs conjectures;
    for (const Function* function : functions) {
      GuardConjecture conjecture = guardConjectureOf(*state_->catalog, *function);
      conjectures.push_back(conjecture.formula);
      std::ranges::move(conjecture.parts, std::back_inserter(task.parts));
    }
    task.formula = state_->bank().conjunction(conjectures);
    return task.formula->isTrueConstant() ? Verdict{.status = ClaimStatus::Proved}
                                          : state_->judge(std::move(task), effort);
  });
}

}  // namespace lockstep::core

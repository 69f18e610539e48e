#include "prove/symbolic/symbolic.h"

#include <algorithm>

#include "prove/kernel/dependencies.h"
#include "prove/symbolic/interpreter.h"
#include "prove/symbolic/unknowns.h"
#include "value/numbers.h"
#include "value/printer.h"

namespace lockstep::core::symbolic {
namespace {

using Assignment = std::vector<std::pair<Value, Value>>;

constexpr Limits kBriefLimits{.steps = 2'000'000, .rounds = 1, .effort = 1 << 18};

constexpr unsigned kGuesses = 64;
constexpr uint64_t kStepsPerGuess = 500'000;

/// Ends a proof early.
struct Guessed {
  Assignment counterexample;
};

struct Machine {
  Machine(World& world, Executor& executor, const Limits& limits, const Progress& progress,
          Interpreter::Mode mode)
      : budget(executor, limits.steps, progress),
        algebra(world.heap(), budget, limits),
        interpreter(world, executor, algebra, limits, mode) {}

  Budget budget;
  Algebra algebra;
  Interpreter interpreter;
};

Report attempt(const std::function<Report()>& proof) {
  try {
    return proof();
  } catch (const GiveUp& failure) {
    return {.reason = failure.reason};
  } catch (const Error& error) {
    if (error.kind != ErrorKind::Limit && error.kind != ErrorKind::Runtime) throw;
    std::string reason = error.message;
    if (reason.ends_with('.')) reason.pop_back();
    return {.reason = reason};
  }
}

class Proof {
 public:
  Proof(World& world, Executor& executor, const Conjecture& conjecture, const Limits& limits,
        const Progress& progress)
      : world_(world),
        executor_(executor),
        conjecture_(conjecture),
        limits_(limits),
        progress_(progress),
        machine_(
            world, executor, limits, [this](auto line) { onProgress(line); }, Interpreter::Mode::Symbolic),
        variables_(
            freeVariables(makeIf(conjecture.hypothesis, conjecture.conclusion, conjecture.hypothesis))) {}

  /// With `sampleUnbounded`, it looks for what is wrong even with a conjecture that cannot be covered.
  Report run(bool sampleUnbounded) {
    const auto domains =
        inferDomains(world_, conjecture_.hypothesis, variables_, domainEvaluator(world_, executor_));
    if (!domains) return vacuous();
    const auto unbounded = std::ranges::find_if_not(*domains, &Domain::isFinite);
    if (unbounded == domains->end()) return runOver(*domains);
    try {
      Report report = sampleUnbounded ? runOver(*domains) : Report{};
      if (report.finding == Finding::Falsified || report.finding == Finding::Uncovered) return report;
    } catch (const GiveUp&) {
      // The missing bound is the first thing to mend.
    }
    const std::string name = world_.show(variables_[unbounded - domains->begin()]);
    return {Finding::Uncovered,
            {},
            "the hypothesis is not seen to confine " + name +
                " to finitely many values; add a conjunct such as " + "(UNSIGNED-BYTE-P 32 " + name +
                "), (BOOLEANP " + name + ") or (MEMBER " + name + " '(...))"};
  }

 private:
  static Report vacuous() { return {Finding::Valid, {}, "no values satisfy the hypothesis"}; }

  Report runOver(std::span<const Domain> domains) {
    Algebra& algebra = machine_.algebra;
    std::vector<Unknown> unknowns;
    for (size_t i = 0; i < variables_.size(); ++i) {
      const auto binding = std::ranges::find(conjecture_.bindings, variables_[i], &Binding::variable);
      unknowns.push_back(
          makeUnknown(algebra, domains[i], binding == conjecture_.bindings.end() ? nullptr : &*binding));
      values_.push_back(unknowns.back().object);
    }
    offerOrders(algebra, unknowns, machine_.interpreter.counterBits());

    const Bit hypothesis = truthOf(conjecture_.hypothesis);
    if (!algebra.solver.possible(hypothesis)) return vacuous();
    algebra.solver.assume(hypothesis);
    for (size_t i = 0; i < unknowns.size(); ++i) {
      if (const auto missed = find(!isWithinBinding(algebra, unknowns[i]))) {
        return {Finding::Uncovered, *missed,
                "the binding of " + world_.show(variables_[i]) + " misses " +
                    world_.show((*missed)[i].second) + ", which the hypothesis allows"};
      }
    }

    for (Object& value : values_) value = narrowed(value);
    try {
      mayGuess_ = true;
      const auto counterexample = find(!truthOf(conjecture_.conclusion));
      if (!counterexample) return {Finding::Valid};
      if (holds(conjecture_.conclusion, *counterexample, limits_)) throw GiveUp{kUnconfirmed};
      return {Finding::Falsified, *counterexample};
    } catch (const Guessed& guessed) {
      return {Finding::Falsified, guessed.counterexample};
    }
  }

  /// Only a long proof reports progress. Some are long because the conjecture is false, as when a stack may
  /// overrun the code, so the first report is the time to try a few values.
  void onProgress(std::string_view line) {
    if (std::exchange(mayGuess_, false)) guess();
    if (progress_) progress_(line);
  }

  void guess() {
    std::mt19937_64 random;
    for (unsigned i = 0; i < kGuesses; ++i) {
      Assignment assignment = assignmentAt(random() % Circuit::kSamples);
      for (size_t k = 0; k < values_.size(); ++k) {
        if (!values_[k].isInteger() || random() % 3 == 0) continue;
        const Value offset = Value::fixnum(static_cast<int64_t>(random() % (uint64_t{2} << i % 8)));
        assignment[k].second = random() % 2 == 0 ? num::add(world_.heap(), lowOf(values_[k]), offset)
                                                 : num::subtract(world_.heap(), highOf(values_[k]), offset);
      }
      const Report report = attempt([&] {
        const Limits brief{.steps = kStepsPerGuess, .rounds = 1};
        const bool fails = holds(conjecture_.hypothesis, assignment, brief) &&
                           !holds(conjecture_.conclusion, assignment, brief);
        return Report{fails ? Finding::Falsified : Finding::Valid};
      });
      if (report.finding == Finding::Falsified) throw Guessed{assignment};
      if (report.finding == Finding::Undecided) return;
    }
  }

  Bit truthOf(const TermPtr& term) {
    return Objects::truth(machine_.interpreter.evaluate(term, variables_, values_));
  }

  /// `value` without what the hypothesis rules out.
  Object narrowed(Object value) {
    Paths& paths = machine_.algebra.paths;
    return paths.forEach(paths.alternatives(value),
                         [&](Object one) { return one.isInteger() ? paths.tighten(one) : one; });
  }

  /// Values that satisfy the hypothesis, and at which `goal` holds.
  std::optional<Assignment> find(Bit goal) {
    const auto sample = machine_.algebra.solver.witness(goal);
    if (!sample) return std::nullopt;
    Assignment assignment = assignmentAt(*sample);
    if (!holds(conjecture_.hypothesis, assignment, limits_)) throw GiveUp{kUnconfirmed};
    return assignment;
  }

  Assignment assignmentAt(size_t sample) {
    Assignment assignment;
    for (size_t i = 0; i < variables_.size(); ++i) {
      assignment.emplace_back(variables_[i], machine_.algebra.objects.valueAt(sample, values_[i]));
    }
    return assignment;
  }

  /// By ordinary evaluation, which shares nothing with the proof.
  bool holds(const TermPtr& term, const Assignment& assignment, Limits limits) {
    // Skipping along a sparse array needs a back end, and the proof may still hold BuDDy.
    limits.backEnd = BackEnd::Auto;
    Machine checker(world_, executor_, limits, {}, Interpreter::Mode::Ordinary);
    std::vector<Object> values;
    for (const auto& [variable, value] : assignment) values.emplace_back(value);
    return checker.interpreter.evaluate(term, variables_, values) != kNil;
  }

  static constexpr const char* kUnconfirmed =
      "evaluation did not confirm the values that it found, which is a bug";

  World& world_;
  Executor& executor_;
  const Conjecture& conjecture_;
  const Limits& limits_;
  Progress progress_;
  Machine machine_;
  std::vector<Value> variables_;
  std::vector<Object> values_;
  bool mayGuess_ = false;
};

}  // namespace

DomainEvaluator domainEvaluator(World& world, Executor& executor) {
  return [&](const TermPtr& term, std::span<const Value> variables, std::span<const Domain> domains) {
    Domain found;
    attempt([&] {
      Machine machine(world, executor, kBriefLimits, {}, Interpreter::Mode::Symbolic);
      std::vector<Object> values;
      for (const Domain& domain : domains)
        values.push_back(makeUnknown(machine.algebra, domain, nullptr).object);
      const Object value = machine.interpreter.evaluate(term, variables, values);
      if (value.isConcrete()) found = Domain::only(value.value());
      if (value.isInteger()) found = {Range{lowOf(value), highOf(value)}, std::vector<Value>()};
      return Report{};
    });
    return found;
  };
}

Report decide(World& world, Executor& executor, const Conjecture& conjecture, const Limits& limits,
              const Progress& progress) {
  return attempt([&] { return Proof(world, executor, conjecture, limits, progress).run(true); });
}

Verdict verdictOf(World& world, const TermPtr& formula, const Report& report) {
  if (report.finding == Finding::Valid) {
    Dependencies dependencies;
    for (const Function* function : calledFunctions(formula)) dependencies.useEvaluation(*function);
    return dependencies.verdict();
  }
  if (report.finding != Finding::Falsified)
    return {.explanation = "symbolic execution gave up: " + report.reason};
  Verdict verdict{.status = ClaimStatus::Refuted};
  for (const auto& [variable, value] : report.assignment) {
    verdict.counterexample.emplace_back(world.show(variable),
                                        print(world.symbols(), value, {world.currentPackage()}));
  }
  return verdict;
}

Verdict decideByBits(World& world, Executor& executor, const TermPtr& formula) {
  std::vector<TermPtr> hypotheses;
  TermPtr conclusion = formula;
  for (; conclusion->calls(world.builtIn("IMPLIES")); conclusion = conclusion->args[1]) {
    hypotheses.push_back(conclusion->args[0]);
  }
  const Conjecture conjecture{makeConjunction(world.heap(), hypotheses), conclusion, {}};
  const Report report =
      attempt([&] { return Proof(world, executor, conjecture, kBriefLimits, {}).run(false); });
  return verdictOf(world, formula, report);
}

}  // namespace lockstep::core::symbolic

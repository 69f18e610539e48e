#include "prove/test/tester.h"

#include <algorithm>

#include "term/logic.h"
#include "value/lists.h"
#include "value/printer.h"

namespace lockstep::core::prove {
namespace {

constexpr size_t kMostShrinks = 600;
constexpr uint64_t kMostShrinkSteps = 40'000'000;
constexpr size_t kLongestPrinted = 4000;
constexpr size_t kThoroughDepth = 6000;

std::string show(World& world, Value x) {
  return print(world.symbols(), x, {.package = world.currentPackage(), .maxLength = kLongestPrinted});
}

}  // namespace

/// The testing of one goal.
class Tester::Trial {
 public:
  Trial(Tester& tester, const Goal& goal, const TestPlan& plan)
      : bank_(tester.catalog_.bank()),
        evaluator_(tester.evaluator_),
        generator_(tester.generator_),
        goal_(goal.flattened(bank_)),
        plan_(plan),
        variables_(
            variablesOf(bank_.call(Op::Cons, {bank_.conjunction(goal_.hypotheses), goal_.conclusion}))),
        machines_(machinesFor(tester.catalog_, goal_, plan.clues)),
        deepCasesLeft_(plan.deepCases) {
    generator_.aimAt(goal_.formula(bank_));
    evaluator_.setLimits(Evaluator::kShallow);
  }

  Verdict run() {
    const uint64_t firstStep = evaluator_.steps();
    const size_t attempts = variables_.empty() ? 1 : plan_.attempts + plan_.models.size();
    for (size_t attempt = 0; attempt < attempts && evaluator_.steps() - firstStep < plan_.steps + deepSteps_;
         ++attempt) {
      // States that arise from calls come first, since they make the better counterexamples.
      const bool early =
          attempt < attempts / 2 && evaluator_.steps() - firstStep < plan_.steps * 2 / 3 + deepSteps_;
      const bool walks = !machines_.empty() && early;
      const Bindings* model =
          !walks && modelsUsed_ < plan_.models.size() ? &plan_.models[modelsUsed_++] : nullptr;
      std::optional<Case> made = makeCase(walks, model);
      const Outcome outcome = made ? judge(*made) : Outcome::Void;
      if (outcome == Outcome::Fails) return refutation(*made);
      if (outcome == Outcome::Holds) ++cases_;
    }
    if (cases_ > 0) return {.status = ClaimStatus::Tested, .cases = cases_};
    return {.explanation = "No case was found that satisfies its hypotheses and can be evaluated."};
  }

 private:
  struct Call {
    size_t machine;
    const Machine::Transition* transition;
    Assignment parameters;
  };
  struct Case {
    /// Whether the machines give their variables values, by way of `calls`.
    bool walks = false;
    std::vector<Call> calls;
    /// The other variables.
    Assignment free;
  };
  enum class Outcome : uint8_t { Void, Holds, Fails };

  /// Where the variables of `machine` start among those of all machines.
  size_t offsetOf(size_t machine) const {
    size_t offset = 0;
    for (size_t i = 0; i < machine; ++i) offset += machines_[i].initial.size();
    return offset;
  }

  std::optional<Assignment> initialStates() {
    Assignment states;
    for (const Machine& machine : machines_) {
      for (size_t i = 0; i < machine.initial.size(); ++i) {
        states.emplace_back(machine.invariant->args[i], evaluator_.valueOf(machine.initial[i], {}));
        if (states.back().second.isAbsent()) return std::nullopt;
      }
    }
    return states;
  }

  Assignment inputsOf(const Call& call, const Assignment& states) const {
    Assignment inputs;
    for (Expr variable : call.transition->state)
      inputs.emplace_back(variable, states[offsetOf(call.machine) + inputs.size()].second);
    inputs.insert(inputs.end(), call.parameters.begin(), call.parameters.end());
    return inputs;
  }

  bool apply(const Call& call, Assignment& states) {
    const Assignment inputs = inputsOf(call, states);
    std::vector<Value> next;
    for (Expr term : call.transition->next) next.push_back(evaluator_.valueOf(term, inputs));
    if (std::ranges::any_of(next, &Value::isAbsent)) return false;
    for (size_t i = 0; i < next.size(); ++i) states[offsetOf(call.machine) + i].second = next[i];
    return true;
  }

  void extend(Case& made, Assignment& states, std::vector<Value>& recent) {
    Call call{generator_.below(machines_.size())};
    const std::vector<Machine::Transition>& transitions = machines_[call.machine].transitions;
    if (transitions.empty()) return;
    // The first is the claim's own, if it has one; and one operation repeated reaches the deep states.
    call.transition = &transitions[generator_.oneIn(3) ? 0 : generator_.below(transitions.size())];
    if (!made.calls.empty() && generator_.oneIn(2))
      call = {made.calls.back().machine, made.calls.back().transition};
    for (Expr parameter : call.transition->parameters)
      call.parameters.emplace_back(parameter, generator_.value(recent));
    Assignment inputs = inputsOf(call, states);
    if (!generator_.satisfy(call.transition->guards, inputs, call.transition->state.size())) return;
    call.parameters.assign(inputs.begin() + static_cast<ptrdiff_t>(call.transition->state.size()),
                           inputs.end());
    if (!apply(call, states)) return;
    for (const auto& [parameter, value] : call.parameters) recent.push_back(value);
    made.calls.push_back(std::move(call));
  }

  /// A variable named as a stobj is most often meant to be one.
  Value firstValueOf(Expr variable, const std::vector<Value>& recent) {
    const Stobj* stobj = bank_.world().stobj(variable->value);
    const Value fresh = stobj && stobj->creator && !generator_.oneIn(4)
                            ? evaluator_.valueOf(bank_.call(*stobj->creator, {}), {})
                            : Value::absent();
    return fresh.isAbsent() ? generator_.value(recent) : fresh;
  }

  std::optional<Case> makeCase(bool walks, const Bindings* model) {
    Case made{walks};
    std::vector<Value> recent;
    evaluator_.setProbes({});
    generator_.startCase(walks);
    std::optional<Assignment> assignment = walks || generator_.oneIn(2) ? initialStates() : Assignment{};
    if (!assignment) return std::nullopt;
    const size_t length = !walks ? 0 : generator_.below(generator_.oneIn(10) ? 40 : 6);
    for (size_t i = 0; i < length; ++i) extend(made, *assignment, recent);
    const size_t firstFree = walks ? assignment->size() : 0;
    for (Expr variable : variables_) {
      if (std::ranges::count(*assignment, variable, &Assignment::value_type::first) > 0) continue;
      assignment->emplace_back(variable, model ? kNil : firstValueOf(variable, recent));
      recent.push_back(assignment->back().second);
    }
    if (model) generator_.adopt(*model, *assignment);
    Exprs wanted = goal_.hypotheses;
    // What is fixed by the walk cannot be mended.
    std::erase_if(wanted, [&](Expr hypothesis) { return walks && isOfStates(hypothesis); });
    if (!generator_.satisfy(wanted, *assignment, firstFree)) return std::nullopt;
    if (!walks && generator_.oneIn(3)) {
      wanted.push_back(bank_.negation(goal_.conclusion));
      if (Assignment bolder = *assignment; generator_.satisfy(wanted, bolder, firstFree))
        assignment = std::move(bolder);
    }
    made.free.assign(assignment->begin() + static_cast<ptrdiff_t>(firstFree), assignment->end());
    return made;
  }

  bool isOfStates(Expr e) const {
    return std::ranges::all_of(variablesOf(e), [&](Expr variable) {
      return std::ranges::any_of(
          machines_, [&](const Machine& machine) { return contains(machine.invariant->args, variable); });
    });
  }

  /// Empty if a call is not within its guards. Clears `vouched` unless claims say that the invariants hold.
  std::optional<Assignment> replay(const Case& tried, bool& vouched, bool checkGuards) {
    std::vector<Value> probes;
    for (const auto& [variable, value] : tried.free) probes.push_back(value);
    for (const Call& call : tried.calls) {
      for (const auto& [parameter, value] : call.parameters) probes.push_back(value);
    }
    evaluator_.setProbes(std::move(probes));
    std::optional<Assignment> assignment = tried.walks ? initialStates() : Assignment{};
    if (!assignment) return std::nullopt;
    vouched = tried.walks && std::ranges::all_of(machines_, &Machine::initialVouchedFor);
    for (const Call& call : tried.calls) {
      vouched = vouched && call.transition->vouchedFor;
      for (Expr guard : checkGuards ? call.transition->guards : Exprs{}) {
        const Truth truth = evaluator_.truthOf(guard, inputsOf(call, *assignment));
        if (truth < Truth::Unknown) return std::nullopt;
        vouched = vouched &&
                  (truth == Truth::True ||
                   follows(bank_.withArgs(machines_[call.machine].invariant, call.transition->state), guard));
      }
      if (!apply(call, *assignment)) return std::nullopt;
    }
    assignment->insert(assignment->end(), tried.free.begin(), tried.free.end());
    return assignment;
  }

  bool follows(Expr invariant, Expr hypothesis) {
    const auto [entry, isNew] =
        implied_.try_emplace(bank_.implication(invariant, hypothesis), invariant == hypothesis);
    if (isNew && !entry->second && plan_.isProvable) entry->second = plan_.isProvable(entry->first);
    return entry->second;
  }

  Outcome judgeWithinLimits(const Case& tried, bool checkGuards) {
    bool vouched = false;
    const std::optional<Assignment> assignment = replay(tried, vouched, checkGuards);
    if (!assignment) return Outcome::Void;
    const Truth conclusion = evaluator_.truthOf(goal_.conclusion, *assignment);
    if (conclusion == Truth::Unknown || conclusion == Truth::LikelyFalse) return Outcome::Void;
    if (conclusion == Truth::False && !checkGuards && !tried.calls.empty())
      return judgeWithinLimits(tried, true);
    for (Expr hypothesis : goal_.hypotheses) {
      const Truth truth = evaluator_.truthOf(hypothesis, *assignment);
      if (truth < Truth::Unknown) return Outcome::Void;
      if (truth == Truth::True || (truth == Truth::LikelyTrue && conclusion != Truth::False)) continue;
      // If each call keeps the invariant, as the claims say, then it holds here.
      if (!vouched ||
          std::ranges::none_of(machines_, [&](const Machine& m) { return follows(m.invariant, hypothesis); }))
        return Outcome::Void;
    }
    return conclusion == Truth::False ? Outcome::Fails : Outcome::Holds;
  }

  Evaluator::Limits usualLimits() const {
    return {Evaluator::kShallow.steps,
            plan_.deepCases > 0 && machines_.empty() ? kThoroughDepth : Evaluator::kShallow.depth};
  }

  Outcome judgeDeeply(const Case& tried) {
    const uint64_t before = evaluator_.steps();
    evaluator_.setLimits(Evaluator::kDeep);
    const Outcome outcome = judgeWithinLimits(tried, true);
    evaluator_.setLimits(usualLimits());
    deepSteps_ += evaluator_.steps() - before;
    return outcome;
  }

  Outcome judge(const Case& tried) {
    evaluator_.setLimits(usualLimits());
    const uint64_t overruns = evaluator_.overruns();
    const Outcome outcome = judgeWithinLimits(tried, false);
    const bool cutShort = outcome == Outcome::Void && evaluator_.overruns() > overruns;
    if (!cutShort || deepCasesLeft_ == 0 || (!tried.walks && cases_ > 0)) return outcome;
    --deepCasesLeft_;
    const Outcome deeper = judgeDeeply(tried);
    needsDepth_ = deeper == Outcome::Fails;
    return deeper;
  }

  void shrink(Case& failing) {
    const uint64_t lastStep = evaluator_.steps() + kMostShrinkSteps;
    size_t triesLeft = kMostShrinks;
    const auto adopts = [&](const Case& simpler) {
      if (triesLeft == 0 || evaluator_.steps() > lastStep) return false;
      --triesLeft;
      const bool fails =
          (needsDepth_ ? judgeDeeply(simpler) : judgeWithinLimits(simpler, true)) == Outcome::Fails;
      if (fails) failing = simpler;
      return fails;
    };
    const auto shrinkValues = [&](const auto& assignmentIn) {
      bool shrunk = false;
      for (size_t i = 0; i < assignmentIn(failing).size(); ++i) {
        const auto adoptsValue = [&](Value value) {
          Case simpler = failing;
          assignmentIn(simpler)[i].second = value;
          return adopts(simpler);
        };
        while (std::ranges::any_of(generator_.simplerThan(assignmentIn(failing)[i].second), adoptsValue))
          shrunk = true;
      }
      return shrunk;
    };
    for (bool shrunk = true; shrunk;) {
      shrunk = false;
      for (size_t i = failing.calls.size(); i-- > 0;) {
        Case shorter = failing;
        shorter.calls.erase(shorter.calls.begin() + static_cast<ptrdiff_t>(i));
        shrunk = adopts(shorter) || shrunk;
      }
      shrunk = shrinkValues([](Case& of) -> Assignment& { return of.free; }) || shrunk;
      for (size_t i = 0; i < failing.calls.size(); ++i) {
        shrunk = shrinkValues([i](Case& of) -> Assignment& { return of.calls[i].parameters; }) || shrunk;
      }
    }
  }

  /// `e` with the values that can be written as constants in place of their variables.
  std::string showAt(Expr e, const Assignment& assignment, Bindings bindings = {}) {
    for (const auto& [variable, value] : assignment) {
      if (evaluator_.lists().formFor(value).isAbsent())
        bindings.emplace_back(variable, bank_.constant(value));
    }
    return show(bank_.world(), untranslate(bank_.world(), bank_.toTerm(bank_.replace(e, bindings))));
  }

  /// The calls and the conclusion as one term, which is false.
  std::string describeCalls(const Case& failing) {
    std::string text;
    const auto bind = [&](Expr variable, const std::string& form) {
      text += (text.empty() ? "  (LET* ((" : "\n         (") + showAt(variable, {}) + " " + form + ")";
    };
    for (const Machine& machine : machines_) {
      for (size_t i = 0; i < machine.initial.size(); ++i)
        bind(machine.invariant->args[i], showAt(machine.initial[i], {}));
    }
    for (const Call& call : failing.calls) {
      const Exprs& state = machines_[call.machine].invariant->args;
      Bindings renaming;
      for (size_t i = 0; i < state.size(); ++i) renaming.emplace_back(call.transition->state[i], state[i]);
      for (size_t i = 0; i < state.size(); ++i)
        bind(state[i], showAt(call.transition->next[i], call.parameters, renaming));
    }
    return "It is false after this sequence of calls:\n" + text + ")\n    " +
           showAt(goal_.conclusion, failing.free) + ")";
  }

  Verdict refutation(Case failing) {
    Verdict verdict{.status = ClaimStatus::Refuted};
    if (!plan_.explain) return verdict;
    shrink(failing);
    bool vouched = false;
    evaluator_.setLimits(Evaluator::kDeep);
    const Assignment assignment = replay(failing, vouched, false).value_or(failing.free);
    evaluator_.setLimits(Evaluator::kShallow);
    for (const auto& [variable, value] : assignment) {
      const Value form = evaluator_.lists().formFor(value);
      verdict.counterexample.emplace_back(show(bank_.world(), variable->value),
                                          show(bank_.world(), form.isAbsent() ? value : form));
    }
    if (failing.walks) verdict.explanation = describeCalls(failing);
    return verdict;
  }

  Bank& bank_;
  Evaluator& evaluator_;
  Generator& generator_;
  const Goal goal_;
  const TestPlan& plan_;
  const Exprs variables_;
  const std::vector<Machine> machines_;
  std::unordered_map<Expr, bool> implied_;
  size_t modelsUsed_ = 0;
  uint64_t cases_ = 0;
  uint64_t deepSteps_ = 0;
  int deepCasesLeft_;
  bool needsDepth_ = false;
};

Verdict Tester::test(const Goal& goal, const TestPlan& plan) { return Trial(*this, goal, plan).run(); }

bool Tester::isPlausible(const Goal& goal) {
  Expr formula = goal.formula(catalog_.bank());
  if (auto known = plausible_.find(formula); known != plausible_.end()) return known->second;
  return plausible_[formula] =
             test(goal, {.attempts = 120, .steps = 300'000, .explain = false}).status != ClaimStatus::Refuted;
}

Verdict Tester::testReturns(Expr call) {
  constexpr int kAttempts = 200;
  constexpr int64_t kLargestInput = 20;
  World& world = catalog_.world();
  generator_.aimAt(call);
  evaluator_.setLimits(Evaluator::kShallow);
  uint64_t cases = 0;
  for (int attempt = 0; attempt < kAttempts; ++attempt) {
    Assignment assignment;
    for (Expr variable : call->args) {
      const Value value = generator_.value({});
      const bool large = value.isBignum() || (value.isFixnum() && std::abs(value.asFixnum()) > kLargestInput);
      assignment.emplace_back(variable, large ? Value::fixnum(attempt % kLargestInput) : value);
    }
    const uint64_t overruns = evaluator_.overruns();
    if (!evaluator_.valueOf(call, assignment).isAbsent()) ++cases;
    if (evaluator_.overruns() == overruns) continue;
    std::string inputs;
    for (const auto& [variable, value] : assignment)
      inputs +=
          (inputs.empty() ? " with " : ", ") + show(world, variable->value) + " = " + show(world, value);
    return {.explanation = "A call" + inputs + " did not return within the tester's limits."};
  }
  return {.status = cases > 0 ? ClaimStatus::Tested : ClaimStatus::Assumed, .cases = cases};
}

}  // namespace lockstep::core::prove

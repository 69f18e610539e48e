#include "prove/kernel/kernel.h"

#include <algorithm>

#include "prove/kernel/loops.h"
#include "prove/kernel/simplifier.h"
#include "prove/kernel/smt_encoder.h"
#include "term/logic.h"
#include "value/stack_guard.h"

namespace lockstep::core::prove {
namespace {

bool bindsOnlyVariables(const Bindings& bindings) {
  return std::ranges::all_of(bindings, [](const auto& binding) { return binding.first->is(Op::Variable); });
}

void require(bool condition) {
  if (!condition) throw Error(ErrorKind::Runtime, "the prover misapplied a rule of inference");
}

}  // namespace

Expr decreases(Bank& bank, const Measure& smaller, const Measure& larger) {
  require(smaller.parts.size() == larger.parts.size() && smaller.ordinal == larger.ordinal);
  if (larger.ordinal) {
    Expr after = smaller.parts.at(0);
    Expr before = larger.parts.at(0);
    return bank.conjunction(
        {bank.call("O-P", {before}), bank.call("O-P", {after}), bank.call("O<", {after, before})});
  }
  Expr less = bank.nil();
  for (size_t i = larger.parts.size(); i-- > 0;) {
    Expr after = bank.call("NFIX", {smaller.parts[i]});
    Expr before = bank.call("NFIX", {larger.parts[i]});
    Expr tie = bank.ite(bank.call(Op::Less, {before, after}), bank.nil(), less);
    less = bank.ite(bank.call(Op::Less, {after, before}), bank.t(), tie);
  }
  return less;
}

Verdict Kernel::verdictOn(Expr formula, const Fact& proof) const {
  require(proof.formula_ == formula);
  Dependencies used = theory_.dependencies();
  used.use(proof.claim_);
  return used.verdict();
}

Proof Kernel::reduce(const Goal& goal, const std::vector<Goal>& subgoals, const Tactic& tactic) {
  checkStack("proving a claim");
  for (const Goal& subgoal : subgoals) {
    const Proof proof = tactic(subgoal);
    if (!proof) return std::nullopt;
    require(proof->formula_ == subgoal.formula(bank_));
    theory_.use(proof->claim_);
  }
  return Fact(goal.formula(bank_));
}

Proof Kernel::theorem(const Theorem& theorem) {
  if (!theory_.mayUse(theorem)) return std::nullopt;
  return Fact(bank_.import(theorem.formula), theory_.claimBehind(theorem));
}

Proof Kernel::rule(const Rule& rule) {
  if (rule.theorem && !theory_.mayUse(*rule.theorem)) return std::nullopt;
  return Fact(rule.statement.formula(bank_), rule.theorem ? theory_.claimBehind(*rule.theorem) : nullptr);
}

Proof Kernel::definition(const Function& function) {
  const auto equals = [&](Expr value) {
    return bank_.call(Op::Equal, {bank_.call(function, bank_.formalsOf(function)), value});
  };
  if (function.kind == FunctionKind::Primitive && function.body.get() &&
      theory_.catalog().isComputable(function)) {
    const auto import = [&](const LazyTerm& term) {
      return bank_.import(logicalForm(bank_.world(), term.get()));
    };
    return Fact(bank_.implication(bank_.negation(import(function.guard)), equals(import(function.body))));
  }
  Expr body = theory_.definitionOf(function);
  return body ? std::optional(Fact(equals(body), function.termination)) : std::nullopt;
}

QuantifierFacts Kernel::choiceFacts(const Function& function, const Quantifier& quantifier) {
  if (quantifier.universal) {
    Expr self = bank_.call(function, bank_.formalsOf(function));
    Expr found = *quantifier.universal ? bank_.negation(self) : self;
    return {{Fact(bank_.implication(quantifier.matrix, found))},
            {Fact(bank_.implication(found, quantifier.atWitness))}};
  }
  QuantifierFacts facts{{Fact(bank_.implication(quantifier.matrix, quantifier.atWitness))}};
  if (const Proof body = definition(function)) facts.witnesses.push_back(*body);
  return facts;
}

QuantifierFacts Kernel::quantifierFacts(const Function& function) {
  if (const auto quantifier = theory_.catalog().quantifierOf(function))
    return choiceFacts(function, *quantifier);
  QuantifierFacts facts;
  Expr self = bank_.call(function, bank_.formalsOf(function));
  for (const Loop& loop : loopsOf(theory_, function)) {
    const auto fact = [&](const Exprs& hypotheses, Expr conclusion) {
      return Fact(Goal{hypotheses, conclusion}.formula(bank_), function.termination);
    };
    Expr inRange = bank_.inRange(loop.index, loop.low, loop.high);
    facts.instances.push_back(fact({self, loop.applies, inRange}, loop.test));
    // One Skolem function can serve only one reading.
    if (!facts.witnesses.empty()) continue;
    Expr culprit = bank_.call(theory_.catalog().skolemFor(function), self->args);
    Expr fails =
        bank_.replace(bank_.conjunction({inRange, bank_.negation(loop.test)}), {{loop.index, culprit}});
    facts.witnesses = {fact({self, loop.applies}, loop.ending),
                       fact({bank_.negation(self), loop.applies, loop.ending}, fails)};
  }
  return facts;
}

Fact Kernel::instance(const Fact& fact, const Bindings& bindings) {
  require(bindsOnlyVariables(bindings));
  return Fact(bank_.replace(fact.formula_, bindings), fact.claim_);
}

Fact Kernel::normalized(const Fact& fact) {
  return Fact(Simplifier(theory_, Simplifier::Depth::Normalize).simplify(fact.formula_, {}, true),
              fact.claim_);
}

Proof Kernel::simplify(const Goal& goal, const Tactic& rest) {
  const std::optional<Goal> simpler = Simplifier(theory_, Simplifier::Depth::Full).simplify(goal);
  return simpler ? reduce(goal, {*simpler}, rest) : Fact(goal.formula(bank_));
}

Proof Kernel::use(const Goal& goal, const Fact& fact, const Tactic& rest) {
  theory_.use(fact.claim_);
  return reduce(goal, {goal.assuming(fact.formula_)}, rest);
}

Proof Kernel::expand(const Goal& goal, Expr call, const Tactic& rest) {
  if (!call->isCall() || !theory_.definitionOf(*call->function)) return reduce(goal, {goal}, rest);
  theory_.use(call->function->termination);
  return reduce(goal, {goal.replaced(bank_, {{call, theory_.catalog().unfold(call)}})}, rest);
}

Proof Kernel::cases(const Goal& goal, Expr test, const Tactic& rest) {
  return reduce(goal, {goal.assuming(test), goal.assuming(bank_.negation(test))}, rest);
}

Proof Kernel::splitConclusion(const Goal& goal, const Tactic& rest) {
  require(goal.conclusion->is(Op::If));
  const auto [test, then, otherwise] =
      std::tie(goal.conclusion->args[0], goal.conclusion->args[1], goal.conclusion->args[2]);
  const Goal first{goal.assuming(test).hypotheses, then};
  const Goal second{goal.assuming(bank_.negation(test)).hypotheses, otherwise};
  if (otherwise->isNil()) return reduce(goal, {{goal.hypotheses, test}, first}, rest);
  if (then->isNil()) return reduce(goal, {{goal.hypotheses, bank_.negation(test)}, second}, rest);
  return reduce(goal, {first, second}, rest);
}

Proof Kernel::generalize(const Goal& goal, const Goal& general, const Bindings& bindings,
                         const Tactic& rest) {
  const Goal special = general.replaced(bank_, bindings);
  require(bindsOnlyVariables(bindings) && special.conclusion == goal.conclusion &&
          std::ranges::all_of(special.hypotheses, [&](Expr e) { return contains(goal.hypotheses, e); }));
  return reduce(goal, {general}, rest);
}

Proof Kernel::noteType(const Goal& goal, Expr term, const Tactic& rest) {
  Context context(theory_);
  for (Expr hypothesis : goal.hypotheses) context.assume(hypothesis, true);
  Expr known = bank_.hasType(term, context.typeOf(term));
  return reduce(goal, {known && !contains(goal.hypotheses, known) ? goal.assuming(known) : goal}, rest);
}

Proof Kernel::substitute(const Goal& goal, Expr from, Expr to, const Tactic& rest) {
  require(contains(goal.hypotheses, bank_.call(Op::Equal, {from, to})) ||
          contains(goal.hypotheses, bank_.call(Op::Equal, {to, from})));
  return reduce(goal, {{goal.hypotheses, bank_.replace(goal.conclusion, {{from, to}})}}, rest);
}

Proof Kernel::destructure(const Goal& goal, Expr variable, const Tactic& rest) {
  require(variable->is(Op::Variable) && contains(goal.hypotheses, bank_.call("CONSP", {variable})));
  Exprs taken{variable};
  for (Expr literal : goal.assuming(goal.conclusion).hypotheses) {
    for (Expr other : variablesOf(literal)) taken.push_back(other);
  }
  const std::string_view stem = bank_.world().symbols().name(variable->value);
  Expr head = bank_.freshVariable(stem, taken);
  taken.push_back(head);
  return reduce(
      goal,
      {goal.replaced(bank_, {{variable, bank_.call(Op::Cons, {head, bank_.freshVariable(stem, taken)})}})},
      rest);
}

Proof Kernel::induct(const Goal& goal, const Measure& measure, const std::vector<InductionStep>& steps,
                     const Tactic& descent, const Tactic& rest) {
  Goal stepGoal = goal;
  for (const InductionStep& step : steps) {
    require(bindsOnlyVariables(step.substitution));
    Measure smaller = measure;
    for (Expr& part : smaller.parts) part = bank_.replace(part, step.substitution);
    if (!reduce(goal, {{step.tests, decreases(bank_, smaller, measure)}}, descent)) return std::nullopt;
    stepGoal.hypotheses.push_back(
        Goal{step.tests, bank_.replace(goal.formula(bank_), step.substitution)}.formula(bank_));
  }
  return reduce(goal, {stepGoal}, rest);
}

Kernel::Solution Kernel::solve(const Goal& goal, const std::vector<Lemma>& lemmas, SmtSolver& solver,
                               SmtQuery limits) {
  SmtEncoder encoder(theory_);
  encoder.deny(goal);
  // What is not proved is switched on by a label, so that the solver says whether it was needed.
  std::map<std::string, const Claim*> labels;
  for (const Lemma& lemma : lemmas) {
    std::string label;
    if (!isEstablished(lemma.fact.claim_)) {
      label = "u" + std::to_string(labels.size());
      labels[label] = lemma.fact.claim_;
    }
    for (const Exprs& trigger : lemma.triggers)
      encoder.assertLemma(lemma.fact.formula_, trigger, lemma.weight, label);
    if (!label.empty() && !lemma.triggers.empty()) limits.assumptions.push_back(label);
  }
  limits.script = encoder.script();
  const SmtReply reply = solver.check(limits);
  if (!reply.error.empty()) throw Error(ErrorKind::Runtime, "Z3 refused a query: " + reply.error);
  if (!reply.unsatisfiable) return {.model = encoder.readModel(reply), .steps = reply.steps};
  for (const std::string& label : reply.core) theory_.use(labels.at(label));
  return {.proof = Fact(goal.formula(bank_)), .steps = reply.steps};
}

}  // namespace lockstep::core::prove

// Turns a subgoal that resists simplification into a more general lemma that induction may prove. The tester
// weeds out the generalizations that are false.
#include <algorithm>

#include "prove/search/search.h"
#include "prove/search/unfolding.h"

namespace lockstep::core::prove {
namespace {

constexpr size_t kMostGeneralizations = 3;

Exprs literalsOf(const Goal& goal) { return goal.assuming(goal.conclusion).hypotheses; }

bool isAccess(Expr e) {
  if (!e->is(Op::Car) && !e->is(Op::Cdr) && !(e->is(Op::Nth) && e->args[0]->isConstant())) return false;
  return e->args.back()->is(Op::Variable) || isAccess(e->args.back());
}

/// The parts of variables, such as a stobj's fields, on which a recursion runs.
Exprs inductionBlockers(Catalog& catalog, const Goal& goal) {
  Exprs blockers;
  for (Expr call : subtermsOf(goal.conclusion)) {
    if (!call->isCall() || isAccess(call) || !catalog.isRecursive(*call->function)) continue;
    for (size_t i : controllersOf(catalog, *call->function)) {
      if (isAccess(call->args[i]) && !contains(blockers, call->args[i])) blockers.push_back(call->args[i]);
    }
  }
  return blockers;
}

/// The calls that occur in two literals, or on both sides of a comparison, innermost first.
Exprs commonTerms(const Goal& goal) {
  Exprs places;
  for (Expr literal : literalsOf(goal)) {
    Expr atom = literal->negated() ? literal->negated() : literal;
    places.insert(places.end(), atom->args.begin(), atom->args.end());
  }
  std::unordered_map<Expr, int> counts;
  Exprs common;
  for (Expr place : places) {
    for (Expr term : subtermsOf(place)) {
      const bool eligible = term->is(Op::Call) || term->op > Op::Len;
      if (eligible && !term->ground && ++counts[term] == 2 && occursIn(term, goal.conclusion))
        common.push_back(term);
    }
  }
  return common;
}

}  // namespace

Proof Search::withoutDestructors(const Goal& goal, const Tactic& rest) {
  Expr formula = goal.formula(bank_);
  for (Expr hypothesis : goal.hypotheses) {
    Expr variable = hypothesis->accepts == type::kCons ? hypothesis->args[0] : nullptr;
    if (!variable || !variable->is(Op::Variable)) continue;
    if (!occursIn(bank_.call(Op::Cdr, {variable}), formula) &&
        !occursIn(bank_.call(Op::Car, {variable}), formula))
      continue;
    return kernel_.destructure(goal, variable, rest);
  }
  return std::nullopt;
}

// Uses an equation among the hypotheses, typically the induction hypothesis, and then drops it.
Proof Search::fertilized(const Goal& goal, const Tactic& rest) {
  for (Expr hypothesis : goal.hypotheses) {
    if (!hypothesis->is(Op::Equal) || hypothesis->args[0]->isConstant() || hypothesis->args[1]->isConstant())
      continue;
    for (const size_t side : {0, 1}) {
      Expr from = hypothesis->args[side];
      Expr to = hypothesis->args[1 - side];
      if (!occursIn(from, goal.conclusion) || from->is(Op::Variable)) continue;
      Proof proof = kernel_.substitute(goal, from, to, [&](const Goal& substituted) {
        Goal without = substituted;
        std::erase(without.hypotheses, hypothesis);
        return kernel_.generalize(substituted, without, {}, rest);
      });
      if (proof) return proof;
    }
  }
  return std::nullopt;
}

Goal Search::withoutIdleHypotheses(const Goal& goal) {
  Goal lean = goal;
  // First those that no chain of shared variables links to the conclusion.
  Exprs linked = variablesOf(goal.conclusion);
  const auto isLinked = [&](Expr e) {
    return std::ranges::any_of(variablesOf(e), [&](Expr v) { return contains(linked, v); });
  };
  for (size_t before = 0; before != linked.size();) {
    before = linked.size();
    for (Expr hypothesis : goal.hypotheses) {
      for (Expr variable : isLinked(hypothesis) ? variablesOf(hypothesis) : Exprs{}) {
        if (!contains(linked, variable)) linked.push_back(variable);
      }
    }
  }
  if (!linked.empty()) std::erase_if(lean.hypotheses, std::not_fn(isLinked));
  Exprs bySize = lean.hypotheses;
  std::ranges::stable_sort(bySize, std::greater{}, &Node::size);
  // Only a hypothesis about what the induction changes can be in its way.
  const std::vector<Scheme> schemes = schemesFor(theory_, goal);
  const auto isChanged = [&](Expr variable) {
    return !schemes.empty() && std::ranges::any_of(schemes[0].steps, [&](const InductionStep& step) {
      return lookUp(step.substitution, variable);
    });
  };
  const auto inConclusion = [&](Expr variable) { return occursIn(variable, goal.conclusion); };
  for (Expr hypothesis : bySize) {
    const Exprs variables = variablesOf(hypothesis);
    if (std::ranges::none_of(variables, isChanged) && std::ranges::all_of(variables, inConclusion)) continue;
    Goal leaner = lean;
    std::erase(leaner.hypotheses, hypothesis);
    if (tester_.isPlausible(leaner)) lean = std::move(leaner);
  }
  return lean;
}

Proof Search::generalized(const Goal& goal, const Exprs& terms, const Tactic& rest) {
  const std::function<Proof(const Goal&, size_t)> noteTypes = [&](const Goal& typed, size_t next) -> Proof {
    if (next < terms.size())
      return kernel_.noteType(typed, terms[next],
                              [&](const Goal& more) { return noteTypes(more, next + 1); });
    Exprs taken = variablesOf(bank_.call(Op::Cons, {bank_.conjunction(typed.hypotheses), typed.conclusion}));
    Bindings forward;
    Bindings backward;
    for (Expr term : terms) {
      taken.push_back(bank_.freshVariable("V", taken));
      forward.emplace_back(term, taken.back());
      backward.emplace_back(taken.back(), term);
    }
    const Goal general = typed.replaced(bank_, forward);
    if (!terms.empty() && !tester_.isPlausible(general)) return std::nullopt;
    const Goal lean = withoutIdleHypotheses(general);
    if (Proof proof = kernel_.generalize(typed, lean, backward, rest)) return proof;
    return lean == general ? std::nullopt : kernel_.generalize(typed, general, backward, rest);
  };
  return noteTypes(goal, 0);
}

Proof Search::byGeneralizing(const Goal& goal, int depth) {
  if (depth > 0) {
    bool applied = false;
    Proof proof = withoutDestructors(goal, [&](const Goal& split) {
      applied = true;
      return kernel_.simplify(split, [&](const Goal& simple) { return byGeneralizing(simple, depth); });
    });
    if (applied) return proof;
  }
  const Tactic asLemma = [&](const Goal& lemma) {
    return kernel_.simplify(lemma,
                            [&](const Goal& simple) { return byInduction(simple, std::max(depth, 1)); });
  };
  // A lemma that puts variables for terms is the likelier to be proved, so all those are tried first.
  for (const bool bold : {true, false}) {
    const Tactic generalizing = [&](const Goal& special) -> Proof {
      const Exprs blockers = inductionBlockers(theory_.catalog(), special);
      Exprs common = commonTerms(special);
      std::erase_if(common, isAccess);
      std::vector<Exprs> choices{bold ? common : Exprs{}};
      for (size_t i = 0; bold && common.size() > 1 && i < std::min(common.size(), kMostGeneralizations); ++i)
        choices.push_back({common[i]});
      for (Exprs& terms : choices) {
        if (terms.empty() && (bold || (depth > 1 && blockers.empty()))) continue;
        terms.insert(terms.end(), blockers.begin(), blockers.end());
        if (Proof proof = inductionsLeft_ > 0 ? generalized(special, terms, asLemma) : std::nullopt)
          return proof;
      }
      return std::nullopt;
    };
    const Tactic ifPlausible = [&](const Goal& rest) {
      return tester_.isPlausible(rest) ? generalizing(rest) : std::nullopt;
    };
    // The rewriter may have used the equations already.
    Goal bare = goal;
    std::erase_if(bare.hypotheses, [](Expr e) {
      return e->is(Op::Equal) && std::ranges::none_of(e->args, &Node::isConstant) &&
             std::ranges::any_of(e->args, [](Expr side) { return side->is(Op::Call); });
    });
    if (Proof proof =
            depth > 0 && bare != goal ? kernel_.generalize(goal, bare, {}, ifPlausible) : std::nullopt)
      return proof;
    if (Proof proof = depth > 0 ? fertilized(goal, ifPlausible) : std::nullopt) return proof;
    if (Proof proof = generalizing(goal)) return proof;
  }
  return std::nullopt;
}

}  // namespace lockstep::core::prove

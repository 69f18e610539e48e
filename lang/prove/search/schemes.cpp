#include "prove/search/schemes.h"

#include <algorithm>

#include "prove/search/unfolding.h"

namespace lockstep::core::prove {
namespace {

/// Whether the two replace some variable alike, and none differently.
bool agree(const Bindings& a, const Bindings& b) {
  const auto shared = [&](const auto& binding) { return lookUp(a, binding.first) != nullptr; };
  const auto clashes = [&](const auto& binding) {
    return shared(binding) && lookUp(a, binding.first) != binding.second;
  };
  return std::ranges::any_of(b, shared) && std::ranges::none_of(b, clashes);
}

/// Extends the steps of `scheme` by those of `other` that agree with them.
bool absorb(Scheme& scheme, const Scheme& other) {
  std::vector<InductionStep> merged;
  bool absorbed = false;
  for (const InductionStep& step : scheme.steps) {
    const size_t before = merged.size();
    for (const InductionStep& extra : other.steps) {
      if (!agree(step.substitution, extra.substitution)) continue;
      InductionStep both = step;
      for (const auto& binding : extra.substitution) {
        if (!lookUp(both.substitution, binding.first)) both.substitution.push_back(binding);
      }
      const auto same = [&](const InductionStep& known) { return known.substitution == both.substitution; };
      if (std::none_of(merged.begin() + static_cast<ptrdiff_t>(before), merged.end(), same))
        merged.push_back(std::move(both));
      absorbed = true;
    }
    if (merged.size() == before) merged.push_back(step);
  }
  if (merged.size() > scheme.steps.size() + 4) return false;
  scheme.steps = std::move(merged);
  return absorbed;
}

bool changes(const Scheme& scheme, Expr variable) {
  return std::ranges::any_of(scheme.steps,
                             [&](const InductionStep& step) { return lookUp(step.substitution, variable); });
}

/// Whether the induction changes an argument of `call` that its recursion leaves alone.
bool disturbs(const Scheme& scheme, const Scheme& other) {
  return std::ranges::any_of(other.call->args,
                             [&](Expr arg) { return changes(scheme, arg) && !changes(other, arg); });
}

}  // namespace

std::optional<Scheme> schemeOf(Catalog& catalog, Expr call) {
  if (!call->isCall() || !catalog.isRecursive(*call->function) || call->function->clique.size() > 1)
    return std::nullopt;
  Bank& bank = catalog.bank();
  const Function& function = *call->function;
  const std::vector<size_t> controllers = controllersOf(catalog, function);
  const auto isVariable = [&](size_t i) { return call->args[i]->is(Op::Variable); };
  if (std::ranges::none_of(controllers, isVariable)) return std::nullopt;

  const Bindings actuals = bank.bindFormals(function, call->args);
  std::vector<size_t> positions = controllers;
  for (size_t i = 0; i < call->args.size(); ++i) positions.push_back(i);
  Scheme scheme{call};
  for (const CallSite& site : catalog.callSitesOf(function)) {
    InductionStep& step = scheme.steps.emplace_back();
    for (Expr test : site.tests) step.tests.push_back(bank.replace(test, actuals));
    for (size_t i : positions) {
      Expr next = bank.replace(site.call->args[i], actuals);
      if (isVariable(i) && next != call->args[i] && !lookUp(step.substitution, call->args[i]))
        step.substitution.emplace_back(call->args[i], next);
    }
  }
  scheme.merit = (function.builtIn ? 0 : 3) + (std::ranges::all_of(controllers, isVariable) ? 4 : 0) +
                 (scheme.steps.size() > 1 ? 1 : 0);
  return scheme;
}

std::vector<Scheme> schemesFor(Theory& theory, const Goal& goal) {
  const bool conclusionRecurs = std::ranges::any_of(subtermsOf(goal.conclusion), [&](Expr e) {
    return e->isCall() && theory.catalog().isRecursive(*e->function);
  });
  std::vector<Scheme> suggested;
  for (Expr term : subtermsOf(goal.formula(theory.bank()))) {
    if (!term->isCall() || !isUnfolded(theory, term) || !theory.definitionOf(*term->function)) continue;
    if (std::optional<Scheme> scheme = schemeOf(theory.catalog(), term)) {
      // Laws say nearly all there is to say of these.
      if (!term->is(Op::Call) && conclusionRecurs && !occursIn(term, goal.conclusion)) continue;
      scheme->merit += occursIn(term, goal.conclusion) ? 2 : 0;
      suggested.push_back(std::move(*scheme));
    }
  }
  std::vector<Scheme> schemes = suggested;
  for (Scheme& scheme : schemes) {
    for (const Scheme& other : suggested) {
      if (other.call != scheme.call && absorb(scheme, other)) scheme.merit += 3;
    }
    for (const Scheme& other : suggested) scheme.merit -= disturbs(scheme, other) ? 8 : 0;
  }
  std::ranges::stable_sort(schemes, std::greater{}, &Scheme::merit);
  // Of those that make the same substitutions, one is enough.
  std::vector<Scheme> distinct;
  for (Scheme& scheme : schemes) {
    const auto sameStep = [](const InductionStep& a, const InductionStep& b) {
      return std::ranges::is_permutation(a.substitution, b.substitution);
    };
    const auto same = [&](const Scheme& known) {
      return std::ranges::equal(known.steps, scheme.steps, sameStep);
    };
    if (std::ranges::none_of(distinct, same)) distinct.push_back(std::move(scheme));
  }
  return distinct;
}

}  // namespace lockstep::core::prove

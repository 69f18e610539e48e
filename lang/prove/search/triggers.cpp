#include "prove/search/triggers.h"

#include <algorithm>

#include "prove/kernel/smt_encoder.h"

namespace lockstep::core::prove {
namespace {

constexpr size_t kMostTriggers = 4;
constexpr uint32_t kLargestTrigger = 200;

/// Takes from `unbound` the variables that matching `term` binds.
void markBound(Expr term, Exprs& unbound) {
  std::erase(unbound, term);
  if (!isMatchable(term)) return;
  for (Expr arg : term->args) {
    if (!arg->is(Op::TrueListp)) markBound(arg, unbound);
  }
}

size_t countBound(Expr term, Exprs unbound) {
  const size_t before = unbound.size();
  markBound(term, unbound);
  return before - unbound.size();
}

/// CAR, CDR and CONS alone would match nearly everything.
bool isSelective(Expr term) {
  if (term->is(Op::Car) || term->is(Op::Cdr) || term->is(Op::Cons))
    return std::ranges::any_of(term->args, isSelective);
  return isMatchable(term);
}

Exprs candidatesIn(Expr e) {
  Exprs terms = subtermsOf(e);
  std::erase_if(terms,
                [](Expr term) { return term->ground || term->size > kLargestTrigger || !isMatchable(term); });
  return terms;
}

/// Adds terms from `pool` to `trigger` while they bind more of `unbound`.
Exprs completed(Exprs trigger, const Exprs& pool, Exprs unbound) {
  for (Expr term : trigger) markBound(term, unbound);
  while (true) {
    const auto merit = [&](Expr term) {
      const size_t bound = countBound(term, unbound);
      return std::tuple(bound > 0, isSelective(term), bound, !term->function->builtIn,
                        -static_cast<int64_t>(term->size));
    };
    const auto best = std::ranges::max_element(pool, {}, merit);
    if (best == pool.end() || countBound(*best, unbound) == 0) return trigger;
    trigger.push_back(*best);
    markBound(*best, unbound);
  }
}

}  // namespace

std::vector<Exprs> triggersForRule(Expr left, Expr formula) {
  const Exprs variables = variablesOf(formula);
  if (variables.empty()) return {{}};
  const Exprs pool = candidatesIn(formula);
  Exprs inLeft = candidatesIn(left);
  if (std::ranges::none_of(inLeft, isSelective) && std::ranges::any_of(pool, isSelective)) inLeft = pool;
  Exprs seeds;
  size_t most = 1;
  for (Expr term : inLeft) {
    const size_t bound = countBound(term, variables);
    if (bound < most) continue;
    if (bound > most) seeds.clear();
    most = bound;
    std::erase_if(seeds, [&](Expr seed) { return occursIn(seed, term); });
    seeds.push_back(term);
  }
  if (std::ranges::any_of(seeds, isSelective))
    std::erase_if(seeds, [](Expr seed) { return !isSelective(seed); });
  std::vector<Exprs> triggers;
  for (size_t i = 0; i < seeds.size() && i < kMostTriggers; ++i)
    triggers.push_back(completed({seeds[i]}, pool, variables));
  return triggers;
}

std::vector<Exprs> triggersForQuantifier(Expr call, Expr formula) {
  Exprs unbound = variablesOf(formula);
  markBound(call, unbound);
  Exprs seeds;
  for (Expr term : candidatesIn(formula)) {
    const auto isWithin = [&](Expr seed) {
      return occursIn(seed, term) && countBound(seed, unbound) == countBound(term, unbound);
    };
    if (countBound(term, unbound) > 0 && isSelective(term) && std::ranges::none_of(seeds, isWithin))
      seeds.push_back(term);
  }
  std::vector<Exprs> triggers;
  for (size_t i = 0; i < seeds.size() && i < kMostTriggers; ++i) {
    Exprs trigger = completed({call, seeds[i]}, seeds, unbound);
    const auto same = [&](const Exprs& other) { return std::ranges::is_permutation(other, trigger); };
    if (std::ranges::none_of(triggers, same)) triggers.push_back(std::move(trigger));
  }
  // The solver tries the goal's variables and all witnesses for what no term binds.
  if (triggers.empty() || unbound.size() == 1) triggers.push_back({call});
  return triggers;
}

}  // namespace lockstep::core::prove

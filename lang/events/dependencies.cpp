#include "events/dependencies.h"

namespace lockstep::core {

bool dependsOn(std::span<const Function* const> roots, const std::function<bool(const Function&)>& test,
               Through through) {
  std::unordered_set<const Function*> seen;
  std::vector<const Function*> pending;
  const auto reach = [&](const Function* next) {
    if (next != nullptr && !next->builtIn && seen.insert(next).second) pending.push_back(next);
  };
  const auto reachFrom = [&](const TermPtr& term) {
    if (term) std::ranges::for_each(calledFunctions(term), reach);
  };
  std::ranges::for_each(roots, reach);
  while (!pending.empty()) {
    const Function& next = *pending.back();
    pending.pop_back();
    if (test(next)) return true;
    reachFrom(next.body.get());
    if (next.choice) reachFrom(next.choice->matrix);
    if (through == Through::Logic) continue;
    reachFrom(next.guard.get());
    reach(next.attachment);
  }
  return false;
}

bool dependsOnOpenConstraint(const Context& context, std::span<const Function* const> roots) {
  const std::vector<const Function*>& open = context.scope.constraining;
  return !open.empty() && dependsOn(roots, [&](const Function& other) { return contains(open, &other); });
}

}  // namespace lockstep::core

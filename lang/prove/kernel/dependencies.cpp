#include "prove/kernel/dependencies.h"

#include <algorithm>

namespace lockstep::core {

bool isEstablished(const Claim* claim) { return !claim || claim->verdict.status == ClaimStatus::Proved; }

std::vector<const Function*> reachableFrom(const Function& function) {
  std::vector<const Function*> found;
  std::vector<const Term*> pending;
  std::unordered_set<const void*> seen{nullptr};
  const auto visit = [&](const TermPtr& term) {
    if (seen.insert(term.get()).second) pending.push_back(term.get());
  };
  const auto reach = [&](const Function* callee) {
    if (!seen.insert(callee).second) return;
    found.push_back(callee);
    if (!callee->builtIn) visit(callee->body.get());
  };
  reach(&function);
  while (!pending.empty()) {
    const Term& term = *pending.back();
    pending.pop_back();
    reach(term.function);
    if (term.stobj) reach(term.stobj->creator);
    std::ranges::for_each(term.args, visit);
    for (const ChildBinding& child : term.children) {
      visit(child.access);
      visit(child.update);
    }
  }
  return found;
}

void Dependencies::use(const Claim* claim) {
  if (!isEstablished(claim) && std::ranges::find(unproved_, claim) == unproved_.end())
    unproved_.push_back(claim);
}

void Dependencies::useEvaluation(const Function& function) {
  if (!evaluated_.insert(&function).second) return;
  for (const Function* callee : reachableFrom(function)) useDefinition(*callee);
}

Verdict Dependencies::verdict() const {
  if (std::ranges::any_of(unproved_, isRefuted))
    return {.explanation = "Its proof rests on a refuted claim."};
  return {.status = unproved_.empty() ? ClaimStatus::Proved : ClaimStatus::Conditional,
          .dependsOn = unproved_};
}

}  // namespace lockstep::core

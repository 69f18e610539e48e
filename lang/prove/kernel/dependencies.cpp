#include "prove/kernel/dependencies.h"

#include <algorithm>

namespace lockstep::core {

bool isEstablished(const Claim* claim) { return !claim || claim->verdict.status == ClaimStatus::Proved; }

std::vector<const Function*> reachableFrom(const Function& function) {
  std::vector<const Function*> found{&function};
  std::unordered_set<const Function*> seen{&function};
  for (size_t next = 0; next < found.size(); ++next) {
    if (found[next]->builtIn || !found[next]->body.get()) continue;
    for (const Function* callee : calledFunctions(found[next]->body.get())) {
      if (seen.insert(callee).second) found.push_back(callee);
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

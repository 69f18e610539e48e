#include "term/recursion.h"

#include <unordered_map>

namespace lockstep::core {

std::vector<const Function*> definedWith(const Function& function) {
  if (!function.recursive()) return {&function};
  return {function.clique.begin(), function.clique.end()};
}

void propagateToCallers(std::span<const Function* const> functions,
                        const std::function<bool(size_t)>& learn) {
  if (functions.size() == 1) {
    while (learn(0)) continue;
    return;
  }
  std::unordered_map<const Function*, std::vector<size_t>> callers;
  std::vector<size_t> queue;
  for (size_t i = 0; i < functions.size(); ++i) {
    for (const Function* callee : calledFunctions(functions[i]->body.get())) callers[callee].push_back(i);
    queue.push_back(i);
  }
  std::vector<bool> waiting(functions.size(), true);
  for (size_t next = 0; next < queue.size(); ++next) {
    const size_t i = queue[next];
    waiting[i] = false;
    if (!learn(i)) continue;
    for (size_t caller : callers[functions[i]]) {
      if (!waiting[caller]) queue.push_back(caller);
      waiting[caller] = true;
    }
  }
}

}  // namespace lockstep::core

// Counts, as none, one or many, how often a term may update one stobj. It follows the stobj that is actually
// passed, so updates through a congruent stobj's functions count, and so do updates inside a child.

#include "events/abstraction.h"
#include "value/stack_guard.h"

namespace lockstep::core {
namespace {

constexpr int kMany = 2;

class UpdateCounter {
 public:
  int inFunction(const Function& function, size_t position) {
    const Stobj* stobj = function.inputs[position];
    if (stobj == nullptr || !contains(function.outputs, stobj)) return 0;
    if (function.stobj == stobj) return 1;
    if (function.kind == FunctionKind::Export) return inFunction(*function.exec, position);
    if (function.recursive() || function.kind != FunctionKind::Defined) return kMany;
    const std::pair key(&function, position);
    if (const auto known = counts_.find(key); known != counts_.end()) return known->second;
    const int count = std::min(inTerm(*function.body.get(), stobj->name), kMany);
    return counts_[key] = count;
  }

 private:
  int inTerm(const Term& term, Value stobj) {
    checkStack("counting updates");
    const auto isStobj = [&](const TermPtr& arg) {
      return arg->is(TermKind::Variable) && arg->value.get() == stobj;
    };
    switch (term.kind) {
      case TermKind::Call: {
        const auto arg = std::ranges::find_if(term.args, isStobj);
        return arg == term.args.end()
                   ? 0
                   : inFunction(*term.function, static_cast<size_t>(arg - term.args.begin()));
      }
      case TermKind::If:
      case TermKind::Mbe:
        return std::max(inTerm(*term.args[term.args.size() - 2], stobj), inTerm(*term.body(), stobj));
      case TermKind::SwapStobjs: return std::ranges::any_of(term.args, isStobj) ? 1 : 0;
      case TermKind::StobjLet: return inStobjLet(term, stobj);
      case TermKind::NonExec: return 0;
      case TermKind::LocalStobj:
        if (term.stobj->name == stobj) return 0;
        [[fallthrough]];
      default: {
        int total = 0;
        for (const TermPtr& arg : term.args) total += inTerm(*arg, stobj);
        return std::min(total, kMany);
      }
    }
  }

  int inStobjLet(const Term& term, Value stobj) {
    int total = inTerm(*term.body(), stobj);
    for (const ChildBinding& child : term.children) {
      if (child.name == stobj) return 0;
      if (child.update && term.value.get() == stobj) total += std::max(1, inTerm(*term.args[0], child.name));
    }
    return total + inTerm(*term.args[0], stobj);
  }

  std::map<std::pair<const Function*, size_t>, int> counts_;
};

}  // namespace

bool mayUpdateTwice(const Function& function, size_t position) {
  return UpdateCounter().inFunction(function, position) >= kMany;
}

}  // namespace lockstep::core

#include "prove/kernel/recursive_calls.h"

#include <algorithm>

#include "term/logic.h"
#include "term/recursion.h"
#include "value/stack_guard.h"

namespace lockstep::core::prove {
namespace {

class CallFinder {
 public:
  CallFinder(Bank& bank, const Function& function) : bank_(bank), function_(function) {}

  std::vector<CallSite> find() && {
    const TermPtr body = logicalForm(bank_.world(), function_.body.get(), Effects::Kept);
    walk(body, {});
    return std::move(sites_);
  }

 private:
  bool recurs(const Term& term) const {
    return term.is(TermKind::Call) && isDefinedWith(function_, *term.function);
  }

  bool leadsToCall(const TermPtr& term) {
    if (const auto known = leads_.find(term.get()); known != leads_.end()) return known->second;
    checkStack("proving a claim");
    const bool leads = recurs(*term) ||
                       std::ranges::any_of(term->args, [&](const TermPtr& arg) { return leadsToCall(arg); });
    return leads_[term.get()] = leads;
  }

  void walkUnder(Expr test, const TermPtr& term, const Bindings& scope) {
    tests_.push_back(test);
    walk(term, scope);
    tests_.pop_back();
  }

  void walk(const TermPtr& term, const Bindings& scope) {
    if (!leadsToCall(term)) return;
    checkStack("proving a claim");
    const std::vector<TermPtr>& args = term->args;
    if (term->is(TermKind::If)) {
      walk(args[0], scope);
      Expr test = bank_.import(args[0], scope);
      if (args[1] != args[0]) walkUnder(test, args[1], scope);
      walkUnder(bank_.negation(test), args[2], scope);
    } else if (term->is(TermKind::Let)) {
      Bindings inner;
      for (size_t i = 0; i < term->names.size(); ++i) {
        walk(args[i], scope);
        inner.emplace_back(bank_.variable(term->names[i]), bank_.import(args[i], scope));
      }
      inner.insert(inner.end(), scope.begin(), scope.end());
      walk(term->body(), inner);
    } else {
      for (const TermPtr& arg : args) walk(arg, scope);
      if (recurs(*term)) addSite(*term, scope);
    }
  }

  void addSite(const Term& call, const Bindings& scope) {
    Exprs actuals;
    for (const TermPtr& arg : call.args) actuals.push_back(bank_.import(arg, scope));
    sites_.push_back({tests_, bank_.call(*call.function, std::move(actuals))});
  }

  Bank& bank_;
  const Function& function_;
  std::unordered_map<const Term*, bool> leads_;
  Exprs tests_;
  std::vector<CallSite> sites_;
};

}  // namespace

std::vector<CallSite> recursiveCallsOf(Bank& bank, const Function& function) {
  return CallFinder(bank, function).find();
}

}  // namespace lockstep::core::prove

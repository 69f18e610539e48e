#include "prove/search/unfolding.h"

#include <algorithm>

#include "term/recursion.h"
#include "value/lists.h"

namespace lockstep::core::prove {
namespace {

/// A recursion on a constant is unrolled if the constant is at most this large.
constexpr int64_t kLongestUnrolling = 16;

bool isSmallConstant(Expr e) {
  const Value x = e->value;
  if (!e->isConstant() || x.isBignum()) return false;
  return x.isFixnum() ? std::abs(x.asFixnum()) <= kLongestUnrolling : lengthOf(x) <= 4 * kLongestUnrolling;
}

size_t weightOf(Expr e) { return e->size + (e->isConstant() ? 2 * lengthOf(e->value) : 0); }

/// Whether a recursion on small constants is bound to end soon, if `next` follows `call`.
bool endsSoon(Catalog& catalog, Expr call, Expr next, const std::vector<size_t>& controllers) {
  const auto grows = [&](size_t i) {
    const Value before = call->args[i]->value;
    const Value after = next->args[i]->value;
    return before.isFixnum() && after.isFixnum() && std::abs(after.asFixnum()) > std::abs(before.asFixnum());
  };
  if (std::ranges::none_of(controllers, grows)) return true;
  // A count up needs a bound that is a small constant too.
  Bank& bank = catalog.bank();
  Expr tests = bank.conjunction(catalog.callSitesOf(*call->function).at(0).tests);
  Expr counter = bank.variable(call->function->formals[controllers[0]]);
  const Bindings actuals = bank.bindFormals(*call->function, call->args);
  return std::ranges::any_of(subtermsOf(tests), [&](Expr test) {
    if ((!test->is(Op::Less) && !test->is(Op::Equal)) || !contains(test->args, counter)) return false;
    Expr bound = bank.replace(test->args[test->args[0] == counter ? 1 : 0], actuals);
    return isSmallConstant(bound) && bound != bank.integer(0);
  });
}

std::optional<bool> holdsSyntactically(Bank& bank, Value form, const Bindings& bindings) {
  World& world = bank.world();
  const Value head = car(form);
  if (head == world.symbol("QUOTEP") && nth(1, form).isSymbol()) {
    Expr value = lookUp(bindings, bank.variable(nth(1, form)));
    return value ? std::optional(value->isConstant()) : std::nullopt;
  }
  if (head == world.symbol("NOT")) {
    const std::optional<bool> inner = holdsSyntactically(bank, nth(1, form), bindings);
    return inner ? std::optional(!*inner) : std::nullopt;
  }
  if (head != world.symbol("AND") && head != world.symbol("SYNTAXP")) return std::nullopt;
  for (Value part : Elements(cdr(form))) {
    if (const std::optional<bool> holds = holdsSyntactically(bank, part, bindings); holds != true)
      return holds;
  }
  return true;
}

}  // namespace

bool isUnfolded(Theory& theory, Expr call) {
  const Function& function = *call->function;
  if (function.witness || (call->op >= Op::Floor && call->op <= Op::LogXor && !call->is(Op::Expt)))
    return false;
  if (call->is(Op::Nth) || call->is(Op::UpdateNth)) {
    // A stobj's fields are easier to reason about by number.
    Expr list = call->args.back();
    if (call->args[0]->isConstant() && !list->is(Op::Cons) && !list->isConstant()) return false;
  }
  return (function.builtIn && !theory.catalog().isRecursive(function)) || theory.enabled(function.name);
}

std::vector<size_t> controllersOf(Catalog& catalog, const Function& function) {
  const Exprs formals = catalog.bank().formalsOf(function);
  const std::vector<CallSite>& sites = catalog.callSitesOf(function);
  const auto changes = [&](size_t i) {
    return std::ranges::any_of(sites, [&](const CallSite& s) {
      return s.call->function != &function || s.call->args[i] != formals[i];
    });
  };
  std::vector<size_t> controllers;
  const auto takeFrom = [&](Expr e) {
    const Exprs variables = variablesOf(e);
    for (size_t i = 0; i < formals.size(); ++i) {
      if (contains(variables, formals[i]) && changes(i) && std::ranges::count(controllers, i) == 0)
        controllers.push_back(i);
    }
  };
  if (function.measure) {
    for (Value name : freeVariables(function.measure)) takeFrom(catalog.bank().variable(name));
  }
  // The first test that looks at a changing formal is the one that ends the recursion.
  for (size_t depth = 0; controllers.empty() && depth < 4; ++depth) {
    for (const CallSite& site : sites) {
      if (depth < site.tests.size()) takeFrom(site.tests[depth]);
    }
  }
  return controllers;
}

Unfolding judgeUnfolding(Catalog& catalog, Expr call, Expr opened, const std::unordered_set<Expr>& present) {
  const Function& function = *call->function;
  Exprs calls = subtermsOf(opened);
  std::erase_if(calls, [&](Expr e) {
    const bool recurs = e->function && isDefinedWith(function, *e->function);
    return !recurs || (e != call && occursIn(e, call));
  });
  if (calls.empty()) return Unfolding::Accept;
  if (contains(calls, call)) return Unfolding::Reject;

  const std::vector<size_t> controllers = controllersOf(catalog, function);
  const auto weight = [&](Expr e) {
    size_t total = 0;
    for (size_t i : e->function == &function ? controllers : controllersOf(catalog, *e->function))
      total += weightOf(e->args[i]);
    return total;
  };
  const auto allControllers = [&](Expr e, const auto& test) {
    return e->function == &function && !controllers.empty() &&
           std::ranges::all_of(controllers, [&](size_t i) { return test(e->args[i]); });
  };
  if (std::ranges::all_of(calls, [&](Expr e) { return weight(e) < weight(call); })) {
    return opened->size < 2000 ? Unfolding::Continue : Unfolding::Accept;
  }
  if (allControllers(call, isSmallConstant) && std::ranges::all_of(calls, [&](Expr e) {
        return allControllers(e, isSmallConstant) && endsSoon(catalog, call, e, controllers);
      })) {
    return calls.size() == 1 ? Unfolding::Continue : Unfolding::Accept;
  }
  const auto isPresent = [&](Expr e) { return present.contains(e) && !e->isConstant(); };
  const auto isPart = [](Expr e) { return e->is(Op::Car) || e->is(Op::Cdr); };
  const bool familiar = std::ranges::all_of(calls, [&](Expr e) { return allControllers(e, isPresent); });
  if (std::ranges::any_of(calls, isPresent) && (familiar || std::ranges::all_of(calls, [&](Expr e) {
                                                  return isPresent(e) || std::ranges::any_of(e->args, isPart);
                                                }))) {
    return Unfolding::Accept;
  }
  return familiar && !call->is(Op::Nth) && !call->is(Op::UpdateNth) ? Unfolding::Accept : Unfolding::Reject;
}

std::optional<bool> syntacticTest(Bank& bank, Expr hypothesis, const Bindings& bindings) {
  const Function* function = hypothesis->function;
  if (!function || !function->builtIn || function->name != bank.world().symbol("SYNP")) return std::nullopt;
  return holdsSyntactically(bank, hypothesis->args[1]->value, bindings) == true;
}

}  // namespace lockstep::core::prove

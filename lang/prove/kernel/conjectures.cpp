#include "prove/kernel/conjectures.h"

#include <algorithm>

#include "term/logic.h"
#include "value/stack_guard.h"

namespace lockstep::core::prove {
namespace {

class GuardWalker {
 public:
  GuardWalker(Catalog& catalog, std::vector<GuardConjecture::Part>& parts)
      : bank_(catalog.bank()), world_(catalog.world()), parts_(parts) {}

  Expr conjectureOf(const Function& function) {
    const TermPtr& guard = function.guard.get();
    Expr ofGuard = walk(guard, {});
    if (!function.body.get()) return ofGuard;
    stobjsAreLive_ = !function.nonExecutable;
    TermPtr body = function.body.get();
    if (function.splitTypes)
      body = makeTerm({.kind = TermKind::Declared, .args = {function.splitTypes, body}});
    return bank_.conjunction({ofGuard, under(valueOf(guard, {}), body, {})});
  }

 private:
  Expr valueOf(const TermPtr& term, const Bindings& scope) {
    return bank_.import(logicalForm(world_, term), scope);
  }

  Expr demand(Expr condition, std::string description) {
    if (!condition->isTrueConstant())
      parts_.push_back({Goal{path_, condition}.formula(bank_), std::move(description)});
    return condition;
  }

  Expr assuming(Expr test, const TermPtr& term, const Bindings& scope) {
    path_.push_back(test);
    Expr demands = walk(term, scope);
    path_.pop_back();
    return demands;
  }
  Expr under(Expr test, const TermPtr& term, const Bindings& scope) {
    return bank_.implication(test, assuming(test, term, scope));
  }

  Expr walkEach(std::span<const TermPtr> terms, const Bindings& scope) {
    Exprs demands;
    for (const TermPtr& term : terms) demands.push_back(walk(term, scope));
    return bank_.conjunction(demands);
  }

  void bind(Bindings& scope, Value name, Expr value) {
    scope.emplace(scope.begin(), bank_.variable(name), value);
  }

  void bindValues(Bindings& scope, const std::vector<Value>& names, Expr values) {
    for (size_t i = 0; i < names.size(); ++i) {
      bind(
          scope, names[i],
          names.size() == 1 ? values : bank_.call(Op::Nth, {bank_.integer(static_cast<int64_t>(i)), values}));
    }
  }

  /// A live stobj always satisfies its recognizer, so that part of a guard is left out.
  Expr guardOfCall(const Term& call, const Bindings& scope) {
    const Function& callee = *call.function;
    const Exprs formals = bank_.formalsOf(callee);
    Exprs conjuncts;
    flattenConjunction(bank_, valueOf(callee.guard.get(), {}), conjuncts);
    for (size_t i = 0; stobjsAreLive_ && i < callee.inputs.size(); ++i) {
      const Stobj* stobj = callee.inputs[i];
      if (stobj && stobj->recognizer) std::erase(conjuncts, bank_.call(*stobj->recognizer, {formals[i]}));
    }
    if (conjuncts.empty()) return bank_.t();
    Exprs actuals;
    for (const TermPtr& arg : call.args) actuals.push_back(valueOf(arg, scope));
    return demand(bank_.replace(bank_.conjunction(conjuncts), bank_.bindFormals(callee, actuals)),
                  "the guard of " + world_.show(untranslate(world_, makeCall(callee, call.args))));
  }

  Expr walkStobjLet(const Term& term, const Bindings& scope) {
    Exprs accesses;
    Exprs live;
    Bindings inner = scope;
    for (const ChildBinding& child : term.children) {
      accesses.push_back(walk(child.access, scope));
      bind(inner, child.name, valueOf(child.access, scope));
      live.push_back(bank_.call(*world_.stobj(child.name)->recognizer, {inner.front().second}));
    }
    // Nothing in the logic says so of a stobj-table's children, but they are live too.
    path_.push_back(bank_.conjunction(live));
    Exprs demands;
    demands.push_back(walk(term.args[0], inner));
    bindValues(inner, term.names, valueOf(term.args[0], inner));
    for (const ChildBinding& child : term.children) {
      if (!child.update) continue;
      demands.push_back(walk(child.update, inner));
      bind(inner, term.value, valueOf(child.update, inner));
    }
    demands.push_back(walk(term.args[1], inner));
    accesses.push_back(bank_.implication(path_.back(), bank_.conjunction(demands)));
    path_.pop_back();
    return bank_.conjunction(accesses);
  }

  Expr walk(const TermPtr& term, const Bindings& scope) {
    checkStack("generating a guard conjecture");
    const std::vector<TermPtr>& args = term->args;
    Bindings inner;
    switch (term->kind) {
      case TermKind::NonExec: return term->value.get().isTrue() ? walk(args[0], scope) : bank_.t();
      case TermKind::EcCall: return walkEach(args[0]->args, scope);
      case TermKind::Call: return bank_.conjunction({walkEach(args, scope), guardOfCall(*term, scope)});
      case TermKind::If: {
        Expr ofTest = walk(args[0], scope);
        Expr test = valueOf(args[0], scope);
        Expr ofThen = args[1] == args[0] ? bank_.t() : assuming(test, args[1], scope);
        return bank_.conjunction(
            {ofTest, bank_.ite(test, ofThen, assuming(bank_.negation(test), args[2], scope))});
      }
      case TermKind::Let:
        inner = scope;
        for (size_t i = 0; i < term->names.size(); ++i) bind(inner, term->names[i], valueOf(args[i], scope));
        return bank_.conjunction(
            {walkEach(std::span(args).first(term->names.size()), scope), walk(term->body(), inner)});
      case TermKind::MvLet:
        inner = scope;
        bindValues(inner, term->names, valueOf(args[0], scope));
        return bank_.conjunction({walk(args[0], scope), walk(args[1], inner)});
      case TermKind::Mbe: {
        Expr same = bank_.call(Op::Equal, {valueOf(args[0], scope), valueOf(args[1], scope)});
        return bank_.conjunction(
            {walk(args[1], scope), demand(same, "the equality of an MBE's :LOGIC and :EXEC forms")});
      }
      case TermKind::Declared:
      case TermKind::Required:
        return bank_.conjunction(
            {walk(args[0], scope),
             demand(valueOf(args[0], scope), "the condition " + world_.show(untranslate(world_, args[0]))),
             walk(args[1], scope)});
      case TermKind::LocalStobj:
        inner = scope;
        bind(inner, term->stobj->name, bank_.call(*term->stobj->creator, {}));
        return walk(args[0], inner);
      case TermKind::StobjLet: return walkStobjLet(*term, scope);
      default: return walkEach(args, scope);
    }
  }

  Bank& bank_;
  World& world_;
  std::vector<GuardConjecture::Part>& parts_;
  Exprs path_;
  bool stobjsAreLive_ = true;
};

}  // namespace

GuardConjecture guardConjectureOf(Catalog& catalog, const Function& function) {
  GuardConjecture conjecture;
  conjecture.formula = GuardWalker(catalog, conjecture.parts).conjectureOf(function);
  return conjecture;
}

Expr terminationConjectureOf(Catalog& catalog, std::span<const Function* const> clique,
                             const std::vector<Measure>& measures) {
  Bank& bank = catalog.bank();
  Exprs demands;
  for (size_t caller = 0; caller < clique.size(); ++caller) {
    if (!catalog.bodyOf(*clique[caller])) return bank.nil();
    for (const CallSite& site : catalog.callsMadeBy(*clique[caller])) {
      Measure after = measures.at(std::ranges::find(clique, site.call->function) - clique.begin());
      for (Expr& part : after.parts)
        part = bank.replace(part, bank.bindFormals(*site.call->function, site.call->args));
      demands.push_back(Goal{site.tests, decreases(bank, after, measures[caller])}.formula(bank));
    }
  }
  return bank.conjunction(demands);
}

}  // namespace lockstep::core::prove

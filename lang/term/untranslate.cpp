#include <array>

#include "term/contains.h"
#include "term/logic.h"
#include "value/lists.h"
#include "value/stack_guard.h"

namespace lockstep::core {
namespace {

/// Binary functions that a macro of any arity nests to the right.
constexpr std::array<std::pair<std::string_view, std::string_view>, 6> kNestingMacros{{
    {"BINARY-+", "+"},
    {"BINARY-*", "*"},
    {"BINARY-APPEND", "APPEND"},
    {"BINARY-LOGAND", "LOGAND"},
    {"BINARY-LOGIOR", "LOGIOR"},
    {"BINARY-LOGXOR", "LOGXOR"},
}};

class Untranslator {
 public:
  explicit Untranslator(World& world) : world_(world), heap_(world.heap()) {}

  Value form(const TermPtr& term) {
    checkStack("printing a term");
    switch (term->kind) {
      case TermKind::Variable: return term->value;
      case TermKind::Constant: return constant(term->value);
      case TermKind::If: return conditional(*term);
      case TermKind::Let: return let(*term);
      default: return call(*term);
    }
  }

 private:
  Value constant(Value x) {
    const bool quoted =
        x.isCons() || (x.isSymbol() && x != kNil && x != kT && !world_.symbols().isKeyword(x));
    return quoted ? makeList(heap_, {sym::kQuote, x}) : x;
  }

  /// (op first . more) if `rest` is (op . more), and otherwise (op first rest).
  Value prepend(std::string_view op, const TermPtr& first, const TermPtr& rest) {
    const Value head = world_.symbol(op);
    const Value tail = form(rest);
    return makeList(heap_, {head, form(first)}, car(tail) == head ? cdr(tail) : makeList(heap_, {tail}));
  }

  Value conditional(const Term& term) {
    // Written as an AND, a shared test would be there twice, and nested ones would double at each level.
    const bool sharesTest = term.args[0] == term.args[1] && !term.args[0]->args.empty();
    if (term.args[2]->isConstant(kNil) && !sharesTest) return prepend("AND", term.args[0], term.args[1]);
    if (sameTerm(term.args[0], term.args[1])) return prepend("OR", term.args[0], term.args[2]);
    return apply(sym::kIf, term.args);
  }

  Value let(const Term& term) {
    const std::vector<Value> used = freeVariables(term.body());
    std::vector<Value> bindings;
    std::vector<Value> unused;
    for (size_t i = 0; i < term.names.size(); ++i) {
      bindings.push_back(makeList(heap_, {term.names[i], form(term.args[i])}));
      if (!contains(used, term.names[i])) unused.push_back(term.names[i]);
    }
    Value body = makeList(heap_, {form(term.body())});
    if (!unused.empty()) {
      const Value ignore = heap_.cons(world_.symbol("IGNORE"), makeList(heap_, unused));
      body = heap_.cons(makeList(heap_, {sym::kDeclare, ignore}), body);
    }
    return makeList(heap_, {world_.symbol("LET"), makeList(heap_, bindings)}, body);
  }

  std::string_view builtInName(const Term& term) const {
    return term.is(TermKind::Call) && term.function->builtIn ? world_.symbols().name(term.function->name)
                                                             : "";
  }

  Value call(const Term& term) {
    const std::string_view name = builtInName(term);
    for (const auto& [function, macro] : kNestingMacros) {
      if (name == function) return prepend(macro, term.args[0], term.args[1]);
    }
    if (name == "UNARY--") return apply(world_.symbol("-"), term.args);
    if (name == "UNARY-/") return apply(world_.symbol("/"), term.args);
    if (name == "NOT" && builtInName(*term.args[0]) == "<") {
      return apply(world_.symbol("<="), {term.args[0]->args[1], term.args[0]->args[0]});
    }
    if (name == "CONS") {
      const Value list = world_.symbol("LIST");
      const Value tail = form(term.args[1]);
      return tail.isNil() || car(tail) == list ? makeList(heap_, {list, form(term.args[0])}, cdr(tail))
                                               : makeList(heap_, {sym::kCons, form(term.args[0]), tail});
    }
    return apply(term.function->name, term.args);
  }

  Value apply(Value head, const std::vector<TermPtr>& args) {
    std::vector<Value> forms{head};
    for (const TermPtr& arg : args) forms.push_back(form(arg));
    return makeList(heap_, forms);
  }

  World& world_;
  Heap& heap_;
};

Value pseudoTerm(Heap& heap, const TermPtr& term) {
  checkStack("reading a term");
  if (term->is(TermKind::Variable)) return term->value;
  if (term->is(TermKind::Constant)) return makeList(heap, {sym::kQuote, term->value});
  std::vector<Value> args;
  for (size_t i = 0; i < term->args.size(); ++i) {
    args.push_back(i > 0 && term->args[i] == term->args[i - 1] ? args.back()
                                                               : pseudoTerm(heap, term->args[i]));
  }
  if (!term->is(TermKind::Let)) {
    return heap.cons(term->is(TermKind::If) ? sym::kIf : term->function->name, makeList(heap, args));
  }
  const Value body = args.back();
  args.pop_back();
  std::vector<Value> formals = term->names;
  for (Value variable : freeVariables(term->body())) {
    if (contains(formals, variable)) continue;
    formals.push_back(variable);
    args.push_back(variable);
  }
  return heap.cons(makeList(heap, {sym::kLambda, makeList(heap, formals), body}), makeList(heap, args));
}

}  // namespace

Value untranslate(World& world, const TermPtr& term) {
  return Untranslator(world).form(logicalForm(world, term));
}

Value toPseudoTerm(World& world, const TermPtr& term) {
  return pseudoTerm(world.heap(), logicalForm(world, term));
}

}  // namespace lockstep::core

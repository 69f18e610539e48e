#include "prove/search/hints.h"

#include "value/lists.h"
#include "value/stack_guard.h"

namespace lockstep::core::prove {
namespace {

class HintReader {
 public:
  explicit HintReader(Catalog& catalog) : catalog_(catalog), world_(catalog.world()) {}

  Hints read(Value hints) {
    for (Value hint : Elements(hints)) {
      if (!car(hint).isString()) {
        ignore(hint);
        continue;
      }
      for (Value rest = cdr(hint); rest.isCons(); rest = cdr(cdr(rest))) {
        try {
          readOne(car(rest), nth(1, rest));
        } catch (const Error& error) {
          if (error.kind == ErrorKind::Interrupt) throw;
          ignore(nth(1, rest));
        }
      }
    }
    return std::move(hints_);
  }

 private:
  bool is(Value x, std::string_view name) const { return x.isSymbol() && world_.symbols().name(x) == name; }
  void ignore(Value form) { hints_.ignored.push_back(world_.show(form)); }
  Expr translate(Value form) {
    return catalog_.bank().import(translateFormula(world_, catalog_.executor(), {form}));
  }

  /// A hint's value is one item or a list of them. `isItem` says which.
  static std::vector<Value> itemsOf(Value value, bool isItem) {
    return isItem ? std::vector{value} : toVector(value);
  }

  void readOne(Value keyword, Value value) {
    if (value.isNil()) return;
    if (is(keyword, "USE") || is(keyword, "BY")) {
      for (Value item : itemsOf(value, !value.isCons() || world_.symbols().isKeyword(car(value)))) {
        Hints::Use use;
        readUse(item, use) ? hints_.uses.push_back(std::move(use)) : ignore(item);
      }
    } else if (is(keyword, "EXPAND")) {
      for (Value item : itemsOf(value, car(value).isSymbol())) readExpansion(item);
    } else if (is(keyword, "CASES")) {
      for (Value item : Elements(value)) hints_.cases.push_back(translate(item));
    } else if (is(keyword, "INDUCT")) {
      if (value != kT && !hints_.induction) hints_.induction = translate(value);
    } else if (is(keyword, "IN-THEORY")) {
      readTheory(value);
    }
  }

  bool readUse(Value item, Hints::Use& use) {
    checkStack("reading a hint");
    if (is(car(item), "INSTANCE")) {
      if (!readUse(nth(1, item), use)) return false;
      Bindings& bindings = use.substitutions.emplace_back();
      for (Value pair : Elements(nthCdr(2, item))) {
        if (pair.isCons() && car(pair).isSymbol())
          bindings.emplace_back(catalog_.bank().variable(car(pair)), translate(nth(1, pair)));
      }
      return true;
    }
    if (is(car(item), "FUNCTIONAL-INSTANCE") || is(car(item), "GUARD-THEOREM") ||
        is(car(item), "TERMINATION-THEOREM"))
      return false;
    const Value name = item.isCons() ? nth(1, item) : item;
    use.theorem = world_.theorem(name);
    use.definition = use.theorem ? nullptr : world_.functionOrAlias(name);
    return use.theorem || use.definition;
  }

  void readExpansion(Value item) {
    if (is(item, "LAMBDAS")) return;
    if (!is(car(item), "FREE") && !is(car(item), "WITH")) return hints_.expansions.push_back(translate(item));
    setEnabled(car(nth(2, item)), true);
  }

  void setEnabled(Value rune, bool enabled) {
    const bool isRule = !rune.isCons() || (cdr(rune).isCons() && !is(car(rune), "E") &&
                                           !is(car(rune), "EXECUTABLE-COUNTERPART") && !is(car(rune), "T") &&
                                           !is(car(rune), "I") && !is(car(rune), "INDUCTION"));
    const Value name = rune.isCons() ? nth(1, rune) : rune;
    const Function* function = world_.functionOrAlias(name);
    if (isRule && !(function && is(car(rune), "TYPE-PRESCRIPTION")))
      hints_.enabled[function ? function->name : name] = enabled;
  }

  void readTheory(Value theory) {
    const Value head = car(theory);
    const bool alternates = is(head, "E/D") || is(head, "E/D*");
    bool enabled = !is(head, "DISABLE") && !is(head, "DISABLE*");
    if (enabled && !alternates && !is(head, "ENABLE") && !is(head, "ENABLE*")) return ignore(theory);
    for (Value item : Elements(cdr(theory))) {
      for (Value rune : itemsOf(item, !alternates)) setEnabled(rune, enabled);
      enabled = enabled != alternates;
    }
  }

  Catalog& catalog_;
  World& world_;
  Hints hints_;
};

}  // namespace

Hints readHints(Catalog& catalog, Value hints) { return HintReader(catalog).read(hints); }

}  // namespace lockstep::core::prove

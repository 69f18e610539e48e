#include "prove/kernel/smt_encoder.h"

#include <algorithm>

#include "prove/kernel/smt_formula.h"
#include "value/lists.h"
#include "value/numbers.h"

namespace lockstep::core::prove {

using namespace type;
using namespace smt;

namespace {

constexpr std::string_view kPrelude =
#include "prelude.inc"
    ;

constexpr size_t kLongestSpelledList = 40;
constexpr size_t kShortestUniformList = 4;

Expr spellOut(Bank& bank, Value x, size_t& consesLeft) {
  if (!x.isCons()) return bank.constant(x);
  const std::vector<Value> items = toVector(x);
  const bool uniform = std::ranges::all_of(items, [&](Value item) { return equal(item, items[0]); });
  if (consesLeft > 0 && uniform && items.size() >= kShortestUniformList && isTrueList(x)) {
    --consesLeft;
    return bank.call(Op::MakeList, {bank.integer(static_cast<int64_t>(items.size())),
                                    spellOut(bank, items[0], consesLeft), bank.nil()});
  }
  if (items.size() > consesLeft) return bank.constant(x);
  --consesLeft;
  return bank.call(Op::Cons, {spellOut(bank, car(x), consesLeft), spellOut(bank, cdr(x), consesLeft)});
}

bool isPlace(Expr e) {
  while (e->is(Op::Car) || e->is(Op::Cdr) || e->is(Op::Nth) || e->is(Op::Len)) e = e->args.back();
  return e->is(Op::Variable);
}

}  // namespace

bool isMatchable(Expr e) {
  return e->isCall() && !e->isArithmetic() && !e->is(Op::Recognizer) && !e->is(Op::Equal) && !e->is(Op::Less);
}

Expr withConstantsSpelledOut(Bank& bank, Expr e) {
  Bindings lists;
  for (Expr part : subtermsOf(e)) {
    size_t consesLeft = kLongestSpelledList;
    if (part->isConstant() && part->value.get().isCons())
      lists.emplace_back(part, spellOut(bank, part->value, consesLeft));
  }
  return lists.empty() ? e : bank.replace(e, lists);
}

SmtEncoder::SmtEncoder(Theory& theory) : theory_(theory), bank_(theory.bank()) {}

Text SmtEncoder::floorBy(Expr divisor) {
  const Text name = "floor" + std::to_string(divisor->id);
  if (!declared_.insert(name).second) return name;
  const Text d = numeral(divisor->value);
  const Text quotient = form(name, {"a"});
  const Text low = form("*", {d, form("iv", {quotient})});
  const Text high = form("+", {low, d});
  const Text exact = all({form("<=", {low, "(ifix a)"}), form("<", {"(ifix a)", high})});
  const Text inexact =
      all({form("<=", {form("to_real", {low}), "(re a)"}), form("<", {"(re a)", form("to_real", {high})})});
  const Text general = form("floor", {"a", form("int", {d})});
  declarations_ +=
      "(declare-fun " + name + " (V) V)\n(assert (forall ((a V)) (! " +
      all({is("int", quotient), form("ite", {"(integral a)", exact, any({is("complex", "a"), inexact})})}) +
      " :pattern (" + quotient + "))))\n(assert (forall ((a V)) (! " + form("=", {general, quotient}) +
      " :pattern (" + general + "))))\n";
  return name;
}

Text SmtEncoder::functionFor(Expr call) {
  switch (call->op) {
    case Op::Cons: return "cons";
    case Op::Car: return "car";
    case Op::Cdr: return "cdr";
    case Op::TrueListp: return "proper";
    case Op::Floor: {
      Expr divisor = call->args[1];
      return divisor->isConstant() && typeOfValue(divisor->value) == kPositiveInteger ? floorBy(divisor)
                                                                                      : "floor";
    }
    default: break;
  }
  const Function& function = *call->function;
  const auto [entry, isNew] = functions_.try_emplace(&function, "f" + std::to_string(functions_.size()));
  const Text name = entry->second;
  if (!isNew) return name;
  Texts formals;
  Text sorts;
  Text bound;
  for (size_t i = 0; i < call->args.size(); ++i) {
    formals.push_back("a" + std::to_string(i));
    sorts += " V";
    bound += "(" + formals.back() + " V)";
  }
  declarations_ += "(declare-fun " + name + " (" + sorts + ") V)\n";
  const Text general = form(name, formals);
  Context noAssumptions(theory_);
  const TypeSet types = noAssumptions.typeOf(bank_.call(function, bank_.formalsOf(function)));
  const Text known = all({types == kAll ? "true" : memberOf(general, types),
                          function.choice ? form("marked", {general}) : "true"});
  if (known != "true" && !formals.empty()) {
    declarations_ += "(assert (forall (" + bound + ") (! " + known + " :pattern (" + general + "))))\n";
  }
  return name;
}

void SmtEncoder::deny(const Goal& goal) {
  Exprs literals = goal.hypotheses;
  literals.push_back(bank_.negation(goal.conclusion));
  Formula formula(*this);
  for (Expr& literal : literals) {
    literal = withConstantsSpelledOut(bank_, literal);
    formula.assume(literal);
  }
  Texts facts;
  std::unordered_set<Expr> seen;
  for (Expr literal : literals) {
    facts.push_back(formula.truth(literal));
    for (Expr part : subtermsOf(literal)) {
      if (!seen.insert(part).second || (!part->is(Op::Variable) && !isMatchable(part))) continue;
      const Text value = formula.value(part);
      if (const TypeSet types = formula.typeOf(part); (types | kNull) != kAll)
        facts.push_back(memberOf(value, types));
      if (part->is(Op::Variable)) {
        declarations_ += "(declare-const " + value + " V)\n";
        facts.push_back(form("marked", {value}));
      }
      if (!isPlace(part)) continue;
      const Text name = "w" + std::to_string(observed_.size());
      observed_.push_back(part);
      declarations_ += "(declare-const " + name + " V)(declare-const " + name + "r Real)\n";
      facts.push_back(form("=", {name, value}));
      if (part->is(Op::Variable))
        facts.push_back(form("=>", {is("ratio", value), form("=", {name + "r", form("re", {value})})}));
    }
  }
  assertions_ += "(assert " + formula.closed(all(std::move(facts))) + ")\n";
}

void SmtEncoder::assertLemma(Expr lemma, const Exprs& trigger, unsigned weight, const Text& label) {
  const Goal parts = Goal{{}, withConstantsSpelledOut(bank_, lemma)}.flattened(bank_);
  Formula formula(*this);
  Texts conditions;
  for (Expr hypothesis : parts.hypotheses) {
    conditions.push_back(formula.truth(hypothesis));
    formula.assume(hypothesis);
  }

  // A part of the trigger that cannot be matched becomes a variable, which must then equal that part.
  Text bound;
  Exprs matched;
  const std::function<Text(Expr, bool)> patternOf = [&](Expr e, bool outermost) -> Text {
    if (e->is(Op::Variable)) matched.push_back(e);
    if (e->is(Op::Variable)) return formula.value(e);
    if (e->isConstant()) return formula.constant(e);
    if (!isMatchable(e) || (e->is(Op::TrueListp) && !outermost)) {
      const Text wildcard = "y" + std::to_string(conditions.size());
      bound += "(" + wildcard + " V)";
      conditions.push_back(form("=", {wildcard, formula.value(e)}));
      return wildcard;
    }
    const Text function = functionFor(e);
    const size_t arity = e->is(Op::Floor) && function != "floor" ? 1 : e->args.size();
    Texts args;
    for (size_t i = 0; i < arity; ++i) args.push_back(patternOf(e->args[i], false));
    return form(function, args);
  };
  Text patterns;
  Exprs everything{lemma};
  for (Expr term : trigger) {
    patterns += patternOf(withConstantsSpelledOut(bank_, term), true);
    everything.push_back(term);
  }
  Exprs variables;
  for (Expr term : everything) {
    for (Expr variable : variablesOf(term)) {
      if (contains(variables, variable)) continue;
      variables.push_back(variable);
      bound += "(" + formula.value(variable) + " V)";
      if (!contains(matched, variable)) patterns += form("marked", {formula.value(variable)});
    }
  }
  Texts conclusions{formula.truth(parts.conclusion)};
  for (Expr part : subtermsOf(lemma)) {
    if (part->is(Op::Expt)) conclusions.push_back(memberOf(formula.value(part), formula.typeOf(part)));
  }
  Text text = formula.closed(form("=>", {all(std::move(conditions)), all(std::move(conclusions))}));
  if (!bound.empty()) {
    text = "(forall (" + bound + ") (! " + text + " :pattern (" + patterns + ") :weight " +
           std::to_string(weight) + "))";
  }
  if (!label.empty() && declared_.insert(label).second)
    declarations_ += "(declare-const " + label + " Bool)\n";
  assertions_ += "(assert " + (label.empty() ? text : form("=>", {label, text})) + ")\n";
}

Text SmtEncoder::script() const { return Text(kPrelude) + declarations_ + assertions_; }

Bindings SmtEncoder::readModel(const SmtReply& reply) const {
  Heap& heap = bank_.heap();
  std::unordered_map<Text, const SmtValue*> values;
  for (const SmtValue& value : reply.model) values[value.name] = &value;
  Bindings model;
  for (size_t i = 0; i < observed_.size(); ++i) {
    const auto found = values.find("w" + std::to_string(i));
    if (found == values.end()) continue;
    const auto& [name, constructor, digits] = *found->second;
    const auto exact = values.find(name + "r");
    const Value n =
        num::parse(heap, constructor == "ratio" && exact != values.end() ? exact->second->numeral : digits);
    if (n.isAbsent()) continue;
    Value value = n;
    if (constructor == "symbol") {
      const bool known = n.isFixnum() && symbols_.contains(n.asFixnum());
      value = known ? Value::symbol(static_cast<uint32_t>(n.asFixnum())) : bank_.world().symbol("S" + digits);
    }
    if (constructor == "pair") value = heap.cons(kNil, kNil);
    if (constructor == "complex") value = num::complex(heap, n, Value::fixnum(1));
    if (constructor == "character") value = Value::character(static_cast<uint8_t>(num::lowWord(n)));
    if (constructor == "string") value = heap.string(digits);
    model.emplace_back(observed_[i], bank_.constant(value));
  }
  return model;
}

}  // namespace lockstep::core::prove

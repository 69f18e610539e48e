#include "prove/kernel/smt_encoder.h"

#include <algorithm>

#include "value/lists.h"
#include "value/numbers.h"
#include "value/stack_guard.h"

namespace lockstep::core::prove {

using namespace type;
using Text = std::string;
using Texts = std::vector<Text>;

namespace {

constexpr std::string_view kPrelude =
#include "prelude.inc"
    ;

constexpr size_t kLongestSpelledList = 40;
constexpr size_t kShortestUniformList = 4;
constexpr size_t kLongestUnnamed = 24;

Text form(std::string_view head, const Texts& args) {
  if (args.empty()) return Text(head);
  Text text = "(" + Text(head);
  for (const Text& arg : args) text += " " + arg;
  return text + ")";
}

/// An associative operator, without the arguments that equal its `unit`.
Text fold(std::string_view head, std::string_view unit, Texts args) {
  std::erase(args, unit);
  return args.empty() ? Text(unit) : args.size() == 1 ? args[0] : form(head, args);
}
Text all(Texts args) {
  return std::ranges::count(args, "false") > 0 ? "false" : fold("and", "true", std::move(args));
}
Text any(Texts args) { return fold("or", "false", std::move(args)); }
Text is(std::string_view constructor, const Text& x) {
  return "((_ is " + Text(constructor) + ") " + x + ")";
}

Text numeral(Value integer, std::string_view suffix = "") {
  const Text digits = num::toString(integer) + Text(suffix);
  return digits[0] == '-' ? "(- " + digits.substr(1) + ")" : digits;
}
Text realNumeral(Value x) {
  return x.isInteger() ? numeral(x, ".0")
                       : form("/", {numeral(num::numerator(x), ".0"), numeral(num::denominator(x), ".0")});
}

/// Says that `x` is in `types`, or in a slightly larger set.
Text memberOf(const Text& x, TypeSet types) {
  Texts cases;
  if (types & kInteger) {
    const Text n = form("iv", {x});
    cases.push_back(all({is("int", x), types & kNegativeInteger ? "true" : form("<=", {"0", n}),
                         types & kPositiveInteger ? "true" : form("<=", {n, "0"}),
                         types & kZero ? "true" : form("distinct", {n, "0"})}));
  }
  if (types & kRatio) {
    const Text sign =
        within(kRatio, types) ? "true" : form(types & kPositiveRatio ? "<" : ">", {"0.0", form("re", {x})});
    cases.push_back(all({is("ratio", x), sign}));
  }
  if (types & kOtherSymbol) {
    cases.push_back(all({is("symbol", x), types & kNull ? "true" : form("distinct", {x, "nil"})}));
  } else {
    if (types & kNull) cases.push_back(form("=", {x, "nil"}));
    if (types & kTrue) cases.push_back(form("=", {x, "t"}));
  }
  if (types & kCons)
    cases.push_back(all({is("pair", x), types & kImproperCons ? "true" : form("proper", {x})}));
  for (const auto& [bit, constructor] : {std::pair(kComplex, "complex"),
                                         {kString, "string"},
                                         {kCharacter, "character"},
                                         {kOtherAtom, "other"}}) {
    if (types & bit) cases.push_back(is(constructor, x));
  }
  return any(std::move(cases));
}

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

/// One assertion. It sees each term in several ways, and names each view once, in a LET.
class SmtEncoder::Formula {
 public:
  explicit Formula(SmtEncoder& encoder)
      : encoder_(encoder), bank_(encoder.bank_), context_(encoder.theory_) {}

  /// Later terms are encoded in a way that is right only if `e` is true.
  void assume(Expr e) { context_.assume(e, true); }
  TypeSet typeOf(Expr e) { return context_.typeOf(e); }
  Text closed(const Text& body) const { return lets_ + body + Text(openLets_, ')'); }

  Text value(Expr e) { return view(e, 'v', &Formula::makeValue); }
  Text truth(Expr e) { return view(e, 'b', &Formula::makeTruth); }

  Text constant(Expr e) {
    const Value x = e->value;
    if (x.isInteger()) return form("int", {numeral(x)});
    if (x.isNumber())
      return form("number", {realNumeral(num::realPart(x)), realNumeral(num::imaginaryPart(x))});
    if (x.isSymbol()) encoder_.symbols_.insert(x.symbolIndex());
    if (x.isSymbol()) return form("symbol", {std::to_string(x.symbolIndex())});
    if (x.isCharacter()) return form("character", {std::to_string(x.asCharacter())});
    return form(x.isString() ? "string" : x.isCons() ? "pair" : "other", {std::to_string(e->id)});
  }

 private:
  /// Whether FIX of `e` is an integer by way of integers alone, and if so that integer.
  Text integral(Expr e) { return view(e, 'g', &Formula::makeIntegral); }
  Text integer(Expr e) { return view(e, 'n', &Formula::makeInteger); }
  Text real(Expr e) { return view(e, 'r', &Formula::makeReal); }
  Text imaginary(Expr e) { return view(e, 'i', &Formula::makeImaginary); }

  Text view(Expr e, char kind, Text (Formula::*make)(Expr)) {
    const std::pair key(e, kind);
    if (auto known = views_.find(key); known != views_.end()) return known->second;
    checkStack("proving a claim");
    encoder_.theory_.spend(1);
    Text text = (this->*make)(e);
    if (text.size() > kLongestUnnamed) {
      const Text name = Text("?") + kind + std::to_string(openLets_++);
      lets_ += "(let ((" + name + " " + text + "))\n";
      text = name;
    }
    made_.push_back(key);
    return views_[key] = text;
  }

  /// An arm under a test for an integer is encoded with that knowledge, and its views serve there alone.
  Text branches(Expr e, Text (Formula::*armView)(Expr)) {
    Texts parts{truth(e->args[0])};
    if (e->args[0]->accepts == kInteger && !context_.isInteger(e->args[0]->args[0])) {
      const Context::Scope scope(context_, e->args[0], true);
      const size_t before = made_.size();
      parts.push_back((this->*armView)(e->args[1]));
      for (; made_.size() > before; made_.pop_back()) views_.erase(made_.back());
    } else {
      parts.push_back((this->*armView)(e->args[1]));
    }
    parts.push_back((this->*armView)(e->args[2]));
    return form("ite", parts);
  }

  Text makeValue(Expr e) {
    if (e->is(Op::Variable)) return "x" + std::to_string(e->id);
    if (e->isConstant()) return constant(e);
    if (e->is(Op::If)) return branches(e, &Formula::value);
    if (e->isArithmetic()) {
      return byIntegrality(
          integral(e), [&] { return form("int", {integer(e)}); },
          [&] {
            return form("number", {real(e), imaginary(e)});
          });
    }
    if (!isMatchable(e) || e->is(Op::TrueListp)) return form("ite", {truth(e), "t", "nil"});
    Texts args;
    for (Expr arg : e->args) args.push_back(value(arg));
    const Text function = encoder_.functionFor(e);
    if (e->is(Op::Floor) && function != "floor") args.pop_back();
    return form(function, args);
  }

  Text makeTruth(Expr e) {
    if (e->isConstant()) return e->isNil() ? "false" : "true";
    const Exprs& args = e->args;
    switch (e->op) {
      case Op::If:
        if (e->negated()) return form("not", {truth(args[0])});
        return branches(e, &Formula::truth);
      case Op::Recognizer: return memberOf(value(args[0]), e->accepts);
      case Op::TrueListp: return form("proper", {value(args[0])});
      case Op::Equal: return equality(args[0], args[1]);
      case Op::Less:
        return byIntegrality(
            all({integral(args[0]), integral(args[1])}),
            [&] {
              return form("<", {integer(args[0]), integer(args[1])});
            },
            [&] { return complexLess(args[0], args[1]); });
      default: return form("distinct", {value(e), "nil"});
    }
  }

  template <typename Integers, typename Others>
  static Text byIntegrality(const Text& guard, Integers integers, Others others) {
    return guard == "true"    ? integers()
           : guard == "false" ? others()
                              : form("ite", {guard, integers(), others()});
  }

  Text complexLess(Expr a, Expr b) {
    Text less = form("<", {real(a), real(b)});
    if (imaginary(a) == imaginary(b)) return less;
    return any({less, all({form("=", {real(a), real(b)}), form("<", {imaginary(a), imaginary(b)})})});
  }

  Text equality(Expr a, Expr b) {
    Text same = form("=", {value(a), value(b)});
    if (!a->isArithmetic() && !b->isArithmetic()) return same;
    const Text integers = all({integral(a), integral(b)});
    if (integers == "true") return same;
    // Says nothing new, but lets arithmetic alone show that two sums are equal.
    return any({same, all({form("not", {integers}), form("numeric", {value(a)}), form("numeric", {value(b)}),
                           form("=", {real(a), real(b)}), form("=", {imaginary(a), imaginary(b)})})});
  }

  Text makeIntegral(Expr e) {
    if (!e->isArithmetic()) {
      const TypeSet types = asNumber(typeOf(e));
      return within(types, kInteger) ? "true" : types & kInteger ? form("integral", {value(e)}) : "false";
    }
    const Polynomial p = polynomialOf(bank_, e);
    Texts conditions{p.hasIntegerCoefficients() ? "true" : "false"};
    for (const auto& addend : p.addends) {
      for (Expr factor : factorsOf(addend.monomial)) conditions.push_back(integral(factor));
    }
    return all(std::move(conditions));
  }

  /// The polynomial of `e`, with its numbers and monomials written by the functions given.
  template <typename Number, typename Monomial>
  Text sum(Expr e, bool withConstant, Number number, Monomial monomial) {
    const Polynomial p = polynomialOf(bank_, e);
    const Text zero = number(Value::fixnum(0));
    Texts addends{withConstant ? number(p.constant) : zero};
    for (const auto& addend : p.addends) {
      const Text part = monomial(addend.monomial);
      if (part != zero)
        addends.push_back(fold("*", number(Value::fixnum(1)), {number(addend.coefficient), part}));
    }
    return fold("+", zero, std::move(addends));
  }

  Text productOf(Expr monomial, Text (Formula::*factorView)(Expr)) {
    Texts factors;
    for (Expr factor : factorsOf(monomial)) factors.push_back((this->*factorView)(factor));
    return fold("*", "1", std::move(factors));
  }

  bool hasComplexFactor(Expr monomial) {
    return monomial->is(Op::Multiply) && std::ranges::any_of(factorsOf(monomial), [&](Expr factor) {
             return (typeOf(factor) & kComplex) != 0;
           });
  }

  Text complexProduct(Expr monomial) {
    if (!monomial->is(Op::Multiply)) return value(monomial);
    return form("product", {value(monomial->args[0]), complexProduct(monomial->args[1])});
  }

  Text makeInteger(Expr e) {
    if (e->isConstant()) return e->value.get().isInteger() ? numeral(e->value) : "0";
    if (e->is(Op::If) && integral(e) == "true") return branches(e, &Formula::integer);
    if (!e->isArithmetic()) return form(within(typeOf(e), kInteger) ? "iv" : "ifix", {value(e)});
    return sum(
        e, true, [](Value n) { return numeral(n); },
        [&](Expr monomial) { return productOf(monomial, &Formula::integer); });
  }

  Text makeReal(Expr e) {
    if (e->isConstant()) return e->value.get().isNumber() ? realNumeral(num::realPart(e->value)) : "0.0";
    if (integral(e) == "true") return form("to_real", {integer(e)});
    if (!e->isArithmetic()) return form("re", {value(e)});
    return sum(e, true, realNumeral, [&](Expr monomial) {
      return hasComplexFactor(monomial) ? form("re", {complexProduct(monomial)})
                                        : productOf(monomial, &Formula::real);
    });
  }

  Text makeImaginary(Expr e) {
    if (!(typeOf(e) & kComplex)) return "0.0";
    if (!e->isArithmetic()) return form("im", {value(e)});
    return sum(e, false, realNumeral, [&](Expr monomial) {
      if (!monomial->is(Op::Multiply)) return imaginary(monomial);
      return hasComplexFactor(monomial) ? form("im", {complexProduct(monomial)}) : "0.0";
    });
  }

  SmtEncoder& encoder_;
  Bank& bank_;
  Context context_;
  std::map<std::pair<Expr, char>, Text> views_;
  std::vector<std::pair<Expr, char>> made_;
  Text lets_;
  size_t openLets_ = 0;
};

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
  Bindings model;
  for (size_t i = 0; i < observed_.size(); ++i) {
    const auto found = reply.model.find("w" + std::to_string(i));
    if (found == reply.model.end()) continue;
    const auto& [constructor, digits] = found->second;
    const auto exact = reply.model.find(found->first + "r");
    const Value n = num::parse(
        heap, constructor == "ratio" && exact != reply.model.end() ? exact->second.second : digits);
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

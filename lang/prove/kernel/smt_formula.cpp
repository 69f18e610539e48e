#include "prove/kernel/smt_formula.h"

#include <algorithm>

#include "value/numbers.h"
#include "value/stack_guard.h"

namespace lockstep::core::prove {

using namespace type;
using namespace smt;

constexpr size_t kLongestUnnamed = 24;

template <typename Integers, typename Others>
Text SmtEncoder::Formula::byIntegrality(const Text& guard, Integers integers, Others others) {
  return guard == "true"    ? integers()
         : guard == "false" ? others()
                            : form("ite", {guard, integers(), others()});
}

template <typename Number, typename Monomial>
Text SmtEncoder::Formula::sum(Expr e, bool withConstant, Number number, Monomial monomial) {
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

Text SmtEncoder::Formula::constant(Expr e) {
  const Value x = e->value;
  if (x.isInteger()) return form("int", {numeral(x)});
  if (x.isNumber())
    return form("number", {realNumeral(num::realPart(x)), realNumeral(num::imaginaryPart(x))});
  if (x.isSymbol()) encoder_.symbols_.insert(x.symbolIndex());
  if (x.isSymbol()) return form("symbol", {std::to_string(x.symbolIndex())});
  if (x.isCharacter()) return form("character", {std::to_string(x.asCharacter())});
  return form(x.isString() ? "string" : x.isCons() ? "pair" : "other", {std::to_string(e->id)});
}

Text SmtEncoder::Formula::view(Expr e, char kind, Text (Formula::*make)(Expr)) {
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

Text SmtEncoder::Formula::branches(Expr e, Text (Formula::*armView)(Expr)) {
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

Text SmtEncoder::Formula::makeValue(Expr e) {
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

Text SmtEncoder::Formula::makeTruth(Expr e) {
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

Text SmtEncoder::Formula::complexLess(Expr a, Expr b) {
  Text less = form("<", {real(a), real(b)});
  if (imaginary(a) == imaginary(b)) return less;
  return any({less, all({form("=", {real(a), real(b)}), form("<", {imaginary(a), imaginary(b)})})});
}

Text SmtEncoder::Formula::equality(Expr a, Expr b) {
  Text same = form("=", {value(a), value(b)});
  if (!a->isArithmetic() && !b->isArithmetic()) return same;
  const Text integers = all({integral(a), integral(b)});
  if (integers == "true") return same;
  // Says nothing new, but lets arithmetic alone show that two sums are equal.
  return any({same, all({form("not", {integers}), form("numeric", {value(a)}), form("numeric", {value(b)}),
                         form("=", {real(a), real(b)}), form("=", {imaginary(a), imaginary(b)})})});
}

Text SmtEncoder::Formula::makeIntegral(Expr e) {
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

Text SmtEncoder::Formula::productOf(Expr monomial, Text (Formula::*factorView)(Expr)) {
  Texts factors;
  for (Expr factor : factorsOf(monomial)) factors.push_back((this->*factorView)(factor));
  return fold("*", "1", std::move(factors));
}

bool SmtEncoder::Formula::hasComplexFactor(Expr monomial) {
  return monomial->is(Op::Multiply) && std::ranges::any_of(factorsOf(monomial), [&](Expr factor) {
           return (typeOf(factor) & kComplex) != 0;
         });
}

Text SmtEncoder::Formula::complexProduct(Expr monomial) {
  if (!monomial->is(Op::Multiply)) return value(monomial);
  return form("product", {value(monomial->args[0]), complexProduct(monomial->args[1])});
}

Text SmtEncoder::Formula::makeInteger(Expr e) {
  if (e->isConstant()) return e->value.get().isInteger() ? numeral(e->value) : "0";
  if (e->is(Op::If) && integral(e) == "true") return branches(e, &Formula::integer);
  if (!e->isArithmetic()) return form(within(typeOf(e), kInteger) ? "iv" : "ifix", {value(e)});
  return sum(
      e, true, [](Value n) { return numeral(n); },
      [&](Expr monomial) { return productOf(monomial, &Formula::integer); });
}

Text SmtEncoder::Formula::makeReal(Expr e) {
  if (e->isConstant()) return e->value.get().isNumber() ? realNumeral(num::realPart(e->value)) : "0.0";
  if (integral(e) == "true") return form("to_real", {integer(e)});
  if (!e->isArithmetic()) return form("re", {value(e)});
  return sum(e, true, realNumeral, [&](Expr monomial) {
    return hasComplexFactor(monomial) ? form("re", {complexProduct(monomial)})
                                      : productOf(monomial, &Formula::real);
  });
}

Text SmtEncoder::Formula::makeImaginary(Expr e) {
  if (!(typeOf(e) & kComplex)) return "0.0";
  if (!e->isArithmetic()) return form("im", {value(e)});
  return sum(e, false, realNumeral, [&](Expr monomial) {
    if (!monomial->is(Op::Multiply)) return imaginary(monomial);
    return hasComplexFactor(monomial) ? form("im", {complexProduct(monomial)}) : "0.0";
  });
}

}  // namespace lockstep::core::prove

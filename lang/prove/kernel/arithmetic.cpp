#include "prove/kernel/arithmetic.h"

#include <algorithm>

#include "value/numbers.h"

namespace lockstep::core::prove {
namespace {

constexpr Value kZero = Value::fixnum(0);
constexpr Value kOne = Value::fixnum(1);
constexpr Value kMinusOne = Value::fixnum(-1);
constexpr size_t kMostBitOperands = 6;

Polynomial single(Expr monomial) { return {.addends = {{monomial, kOne}}}; }

Polynomial productOf(Bank& bank, const Exprs& factors) {
  return factors.empty() ? Polynomial{.constant = kOne} : single(monomialOf(bank, factors));
}

void addOperands(Expr e, Exprs& operands) {
  for (; e->is(Op::LogAnd); e = e->args[1]) addOperands(e->args[0], operands);
  if (!contains(operands, e)) operands.push_back(e);
}

/// A multiple of the LOGAND of some integers; of none, that is -1.
struct BitProduct {
  Exprs operands;
  int64_t coefficient;
};

/// `p` as a sum of LOGANDs that is 0 or 1 whenever each operand is a single bit. Such a sum acts on each bit
/// position separately, so LOGAND distributes over it. Empty if `p` is not of that kind.
std::vector<BitProduct> asBitFunction(const Polynomial& p, const std::function<bool(Expr)>& isInteger) {
  if (p.constant != kZero && p.constant != kMinusOne) return {};
  std::vector<BitProduct> products;
  if (p.constant == kMinusOne) products.push_back({{}, 1});
  Exprs all;
  for (const auto& [monomial, coefficient] : p.addends) {
    if (!coefficient.isFixnum() || std::abs(coefficient.asFixnum()) > 64) return {};
    addOperands(monomial, products.emplace_back(BitProduct{{}, coefficient.asFixnum()}).operands);
    addOperands(monomial, all);
  }
  if (all.size() > kMostBitOperands || !std::ranges::all_of(all, isInteger)) return {};
  for (unsigned row = 0; row < 1U << all.size(); ++row) {
    const auto isSet = [&](Expr operand) {
      return (row >> (std::ranges::find(all, operand) - all.begin()) & 1) != 0;
    };
    int64_t bit = 0;
    for (const BitProduct& product : products)
      bit += std::ranges::all_of(product.operands, isSet) ? product.coefficient : 0;
    if (bit != 0 && bit != 1) return {};
  }
  return products;
}

}  // namespace

Expr Arithmetic::simplify(Expr call) {
  if (call->isArithmetic()) return number(cancelled(polynomialOf(bank_, call)));
  if (call->accepts == type::kInteger) return integerTest(call);
  switch (call->op) {
    case Op::Less: return less(call->args[0], call->args[1]);
    case Op::Equal: return equation(call);
    case Op::Floor: return number(floor(call->args[0], call->args[1]));
    case Op::LogAnd:
    case Op::LogIor:
    case Op::LogXor: return bitwise(call);
    default: return call;
  }
}

Expr Arithmetic::number(const Polynomial& p) {
  Expr term = termOf(bank_, p);
  return within(context_.typeOf(term), type::kNumber) ? term : bank_.call(Op::Add, {bank_.integer(0), term});
}

/// Without each pair of factors X and (/ X), where X is not zero.
Polynomial Arithmetic::cancelled(const Polynomial& p) {
  Polynomial result{.constant = p.constant};
  for (const auto& [monomial, coefficient] : p.addends) {
    Exprs factors = factorsOf(monomial);
    for (Expr factor : Exprs(factors)) {
      if (!factor->is(Op::Reciprocal) || !contains(factors, factor->args[0]) || !contains(factors, factor))
        continue;
      if (asNumber(context_.typeOf(factor->args[0])) & type::kZero) continue;
      for (Expr half : {factor, factor->args[0]}) factors.erase(std::ranges::find(factors, half));
    }
    result = addMultiple(heap_, result, coefficient, productOf(bank_, factors));
  }
  return result;
}

Expr Arithmetic::integerPart(Expr e) {
  if (context_.isInteger(e)) return e;
  if (!(context_.typeOf(e) & type::kInteger)) return bank_.integer(0);
  return bank_.ite(bank_.call("INTEGERP", {e}), e, bank_.integer(0));
}

bool Arithmetic::isIntegral(const Polynomial& p) {
  return p.hasIntegerCoefficients() && std::ranges::all_of(p.addends, [&](const auto& addend) {
           return context_.isInteger(addend.monomial);
         });
}

/// Two numbers without negative parts, the second greater than the first by `gap`.
std::pair<Expr, Expr> Arithmetic::sidesOf(const Polynomial& gap) {
  Polynomial negative{.constant = num::sign(gap.constant) < 0 ? gap.constant : kZero};
  std::ranges::copy_if(gap.addends, std::back_inserter(negative.addends),
                       [](const auto& addend) { return num::sign(addend.coefficient) < 0; });
  return {termOf(bank_, scaled(heap_, kMinusOne, negative)),
          termOf(bank_, addMultiple(heap_, gap, kMinusOne, negative))};
}

Expr Arithmetic::less(Expr a, Expr b) {
  const Polynomial gap = differenceOf(bank_, b, a);
  if (context_.showsPositive(gap, true)) return bank_.t();
  if (context_.showsPositive(scaled(heap_, kMinusOne, gap), false)) return bank_.nil();
  const auto [low, high] = sidesOf(gap);
  return bank_.call(Op::Less, {low, high});
}

Expr Arithmetic::equation(Expr call) {
  const TypeSet left = context_.typeOf(call->args[0]);
  const TypeSet right = context_.typeOf(call->args[1]);
  if (!within(left, type::kNumber) && !within(right, type::kNumber)) return call;
  const Polynomial gap = differenceOf(bank_, call->args[1], call->args[0]);
  const Polynomial opposite = scaled(heap_, kMinusOne, gap);
  if (context_.showsPositive(gap, true) || context_.showsPositive(opposite, true)) return bank_.nil();
  if (!within(left | right, type::kNumber)) return call;
  if (context_.showsPositive(gap, false) && context_.showsPositive(opposite, false)) return bank_.t();
  if (gap.addends.size() == 1) {
    const auto& [monomial, coefficient] = gap.addends[0];
    const Value root = num::multiply(heap_, opposite.constant, num::reciprocal(heap_, coefficient));
    return bank_.call(Op::Equal, {number(single(monomial)), bank_.constant(root)});
  }
  const auto [low, high] = sidesOf(gap);
  return bank_.call(Op::Equal, {number(polynomialOf(bank_, low)), number(polynomialOf(bank_, high))});
}

// A rational multiple of an integer is an integer if a division leaves no remainder.
Expr Arithmetic::integerTest(Expr call) {
  if (!call->args[0]->isArithmetic()) return call;
  const Polynomial p = polynomialOf(bank_, call->args[0]);
  const Value scale = primitiveScale(heap_, p);
  const Value divisor = num::multiply(heap_, num::numerator(scale), num::denominator(p.constant));
  const Polynomial dividend = scaled(heap_, divisor, p);
  if (!isIntegral(dividend)) return call;
  const Polynomial remainder =
      addMultiple(heap_, dividend, num::negate(heap_, divisor), floorByConstant(dividend, divisor));
  return equation(bank_.call(Op::Equal, {number(remainder), bank_.integer(0)}));
}

/// `dividend` is integral, and `divisor` is a positive integer.
Polynomial Arithmetic::floorByConstant(Polynomial dividend, Value divisor) {
  // Multiples of the divisor move outside.
  Polynomial quotient{.constant = num::truncate(heap_, dividend.constant, divisor)};
  dividend.constant = num::rem(heap_, dividend.constant, divisor);
  std::erase_if(dividend.addends, [&](const auto& addend) {
    const bool multiple = num::mod(heap_, addend.coefficient, divisor) == kZero;
    if (multiple)
      quotient.addends.push_back({addend.monomial, num::floor(heap_, addend.coefficient, divisor)});
    return multiple;
  });
  if (dividend.isConstant())
    return addMultiple(heap_, quotient, kOne, {.constant = num::floor(heap_, dividend.constant, divisor)});
  if (context_.showsPositive(dividend, false) &&
      context_.showsPositive(addMultiple(heap_, {.constant = divisor}, kMinusOne, dividend), true)) {
    return quotient;
  }
  Expr inner = termOf(bank_, dividend);
  if (inner->is(Op::Floor) && context_.isInteger(inner->args[0]) && inner->args[1]->isConstant() &&
      context_.typeOf(inner->args[1]) == type::kPositiveInteger) {
    const Value product = num::multiply(heap_, divisor, inner->args[1]->value);
    return addMultiple(heap_, quotient, kOne, floorByConstant(polynomialOf(bank_, inner->args[0]), product));
  }
  return addMultiple(heap_, quotient, kOne, single(bank_.call(Op::Floor, {inner, bank_.constant(divisor)})));
}

Polynomial Arithmetic::floor(Expr dividend, Expr divisor) {
  Polynomial top = polynomialOf(bank_, dividend);
  const TypeSet bottom = context_.typeOf(divisor);
  if (divisor->isConstant() && within(bottom, type::kPositive | type::kNegative)) {
    const Polynomial exact = scaled(heap_, num::reciprocal(heap_, divisor->value), top);
    const Value scale = num::numerator(primitiveScale(heap_, exact));
    const Value common =
        num::multiply(heap_, scale, num::denominator(num::multiply(heap_, scale, exact.constant)));
    if (const Polynomial whole = scaled(heap_, common, exact); isIntegral(whole))
      return floorByConstant(whole, common);
  }
  Polynomial quotient;
  if (!divisor->isConstant() && !divisor->isArithmetic() && bottom == type::kPositiveInteger &&
      isIntegral(top)) {
    for (const auto& [monomial, coefficient] : std::exchange(top.addends, {})) {
      Exprs factors = factorsOf(monomial);
      const auto found = std::ranges::find(factors, divisor);
      if (found == factors.end() ||
          !std::ranges::all_of(factors, [&](Expr f) { return context_.isInteger(f); })) {
        top.addends.push_back({monomial, coefficient});
        continue;
      }
      factors.erase(found);
      quotient = addMultiple(heap_, quotient, coefficient, productOf(bank_, factors));
    }
    dividend = termOf(bank_, top);
    if (context_.showsPositive(top, false) &&
        context_.showsPositive(differenceOf(bank_, divisor, dividend), true))
      return quotient;
  }
  return addMultiple(heap_, quotient, kOne, single(bank_.call(Op::Floor, {dividend, divisor})));
}

// Wherever the mask changes, all the bits from there up are added or taken away.
Polynomial Arithmetic::mask(const Polynomial& x, Value bits) {
  if (x.isConstant()) return {.constant = num::bitAnd(heap_, x.constant, bits)};
  Polynomial kept;
  bool inside = false;
  for (uint64_t position = 0; position <= num::bitLength(bits); ++position) {
    const Value index = Value::fixnum(static_cast<int64_t>(position));
    if (num::bit(index, bits) == inside) continue;
    inside = !inside;
    const Value power = num::shift(heap_, kOne, index);
    kept = addMultiple(heap_, kept, inside ? power : num::negate(heap_, power),
                       floor(termOf(bank_, x), bank_.constant(power)));
  }
  return kept;
}

Polynomial Arithmetic::bitwiseAnd(const Polynomial& a, const Polynomial& b) {
  if (a.isConstant()) return mask(b, a.constant);
  if (b.isConstant()) return mask(a, b.constant);
  const auto productsOf = [&](const Polynomial& p) {
    std::vector<BitProduct> products = asBitFunction(p, [&](Expr e) { return context_.isInteger(e); });
    return products.empty() ? std::vector<BitProduct>{{{termOf(bank_, p)}, 1}} : products;
  };
  Polynomial sum;
  for (const BitProduct& left : productsOf(a)) {
    for (const BitProduct& right : productsOf(b)) {
      Exprs operands = left.operands;
      for (Expr operand : right.operands) addOperands(operand, operands);
      std::ranges::sort(operands, std::greater{}, &Node::id);
      Expr all = nullptr;
      for (Expr operand : operands) all = all ? bank_.call(Op::LogAnd, {operand, all}) : operand;
      sum = addMultiple(heap_, sum, Value::fixnum(left.coefficient * right.coefficient),
                        all ? polynomialOf(bank_, integerPart(all)) : Polynomial{.constant = kMinusOne});
    }
  }
  return sum;
}

Expr Arithmetic::bitwise(Expr call) {
  const Polynomial a = polynomialOf(bank_, integerPart(call->args[0]));
  const Polynomial b = polynomialOf(bank_, integerPart(call->args[1]));
  const Polynomial both = bitwiseAnd(a, b);
  if (call->is(Op::LogAnd)) return number(both);
  return number(addMultiple(heap_, addMultiple(heap_, a, kOne, b),
                            Value::fixnum(call->is(Op::LogIor) ? -1 : -2), both));
}

}  // namespace lockstep::core::prove

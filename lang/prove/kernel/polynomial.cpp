#include "prove/kernel/polynomial.h"

#include <algorithm>

#include "value/numbers.h"
#include "value/stack_guard.h"

namespace lockstep::core::prove {
namespace {

constexpr Value kZero = Value::fixnum(0);
constexpr Value kOne = Value::fixnum(1);
constexpr Value kMinusOne = Value::fixnum(-1);
/// Beyond these a claim is given up: expanding nested products takes exponential time.
constexpr size_t kMostAddends = 400;
constexpr size_t kMostFactors = 64;
constexpr size_t kMostNodes = 100000;

void requireSmall(bool small) {
  if (!small) throw Error(ErrorKind::Limit, "a polynomial is too large");
}

Value greatestCommonDivisor(Heap& heap, Value a, Value b) {
  while (b != kZero) a = std::exchange(b, num::mod(heap, a, b));
  return num::sign(a) < 0 ? num::negate(heap, a) : a;
}

Polynomial expand(Bank& bank, Expr e, size_t& visited) {
  checkStack("proving a claim");
  requireSmall(++visited < kMostNodes);
  const auto part = [&](size_t i) { return expand(bank, e->args[i], visited); };
  if (e->is(Op::Add)) return addMultiple(bank.heap(), part(0), kOne, part(1));
  if (e->is(Op::Negate)) return scaled(bank.heap(), kMinusOne, part(0));
  if (e->is(Op::Multiply)) return multiply(bank, part(0), part(1));
  if (e->isConstant() && e->value.get().isRational()) return {.constant = e->value};
  if (e->isConstant() && !e->value.get().isNumber()) return {};
  return {.addends = {{e, kOne}}};
}

}  // namespace

bool Polynomial::hasIntegerCoefficients() const {
  return constant.isInteger() && std::ranges::all_of(addends, &Value::isInteger, &Addend::coefficient);
}

Value Polynomial::coefficientOf(Expr monomial) const {
  const auto found = std::ranges::find(addends, monomial, &Addend::monomial);
  return found == addends.end() ? kZero : found->coefficient;
}

Polynomial polynomialOf(Bank& bank, Expr e) {
  size_t visited = 0;
  return expand(bank, e, visited);
}

Polynomial differenceOf(Bank& bank, Expr a, Expr b) {
  return addMultiple(bank.heap(), polynomialOf(bank, a), kMinusOne, polynomialOf(bank, b));
}

Polynomial addMultiple(Heap& heap, const Polynomial& a, Value factor, const Polynomial& b) {
  Polynomial sum{.constant = num::add(heap, a.constant, num::multiply(heap, factor, b.constant))};
  auto left = a.addends.begin();
  for (const auto& [monomial, coefficient] : b.addends) {
    while (left != a.addends.end() && left->monomial->id < monomial->id) sum.addends.push_back(*left++);
    Value total = num::multiply(heap, factor, coefficient);
    if (left != a.addends.end() && left->monomial == monomial)
      total = num::add(heap, total, (left++)->coefficient);
    if (total != kZero) sum.addends.push_back({monomial, total});
  }
  sum.addends.insert(sum.addends.end(), left, a.addends.end());
  return sum;
}

Polynomial scaled(Heap& heap, Value factor, const Polynomial& p) { return addMultiple(heap, {}, factor, p); }

Polynomial multiply(Bank& bank, const Polynomial& a, const Polynomial& b) {
  Heap& heap = bank.heap();
  requireSmall(a.addends.size() * b.addends.size() <= kMostAddends);
  Polynomial product = addMultiple(heap, scaled(heap, a.constant, b), b.constant, {.addends = a.addends});
  for (const auto& left : a.addends) {
    for (const auto& right : b.addends) {
      Exprs factors = factorsOf(left.monomial);
      for (Expr factor : factorsOf(right.monomial)) factors.push_back(factor);
      requireSmall(factors.size() <= kMostFactors);
      product = addMultiple(heap, product, left.coefficient,
                            {.addends = {{monomialOf(bank, std::move(factors)), right.coefficient}}});
    }
  }
  return product;
}

Value primitiveScale(Heap& heap, const Polynomial& p) {
  Value divisor = kZero;
  for (const auto& addend : p.addends) divisor = greatestCommonDivisor(heap, addend.coefficient, divisor);
  return divisor == kZero ? kOne : num::reciprocal(heap, divisor);
}

Exprs factorsOf(Expr monomial) {
  Exprs factors;
  for (; monomial->is(Op::Multiply); monomial = monomial->args[1]) factors.push_back(monomial->args[0]);
  factors.push_back(monomial);
  return factors;
}

Expr monomialOf(Bank& bank, Exprs factors) {
  std::ranges::sort(factors, {}, &Node::id);
  Expr product = factors.back();
  for (size_t i = factors.size() - 1; i-- > 0;) product = bank.call(Op::Multiply, {factors[i], product});
  return product;
}

Expr termOf(Bank& bank, const Polynomial& p) {
  Expr sum = nullptr;
  for (size_t i = p.addends.size(); i-- > 0;) {
    const auto& [monomial, coefficient] = p.addends[i];
    Expr addend = coefficient == kOne ? monomial
                  : coefficient == kMinusOne
                      ? bank.call(Op::Negate, {monomial})
                      : bank.call(Op::Multiply, {bank.constant(coefficient), monomial});
    sum = sum ? bank.call(Op::Add, {addend, sum}) : addend;
  }
  if (!sum) return bank.constant(p.constant);
  return p.constant == kZero ? sum : bank.call(Op::Add, {bank.constant(p.constant), sum});
}

}  // namespace lockstep::core::prove

// Arithmetic on ratios, through Boost.Multiprecision.

#include <algorithm>
#include <boost/multiprecision/gmp.hpp>

#include "value/bignum.h"

namespace lockstep::core::num::rationals {
namespace {

using Rational =
    boost::multiprecision::number<boost::multiprecision::gmp_rational, boost::multiprecision::et_off>;

uint64_t bitsOf(Value x) { return View(numerator(x)).bits() + View(denominator(x)).bits(); }

Rational toRational(Value x) {
  Rational result;
  mpq_set_num(result.backend().data(), View(numerator(x)));
  mpq_set_den(result.backend().data(), View(denominator(x)));
  return result;
}

template <typename Operation>
Value apply(Heap& heap, Value a, Value b, Operation operation) {
  reserveBits(2 * (bitsOf(a) + bitsOf(b)));
  const Rational result = operation(toRational(a), toRational(b));
  const Value top = fromMpz(heap, mpq_numref(result.backend().data()));
  const Value bottom = fromMpz(heap, mpq_denref(result.backend().data()));
  return bottom == Value::fixnum(1) ? top : boxOfParts(heap, BoxKind::Ratio, top, bottom);
}

}  // namespace

Value add(Heap& heap, Value a, Value b) { return apply(heap, a, b, std::plus<Rational>()); }
Value subtract(Heap& heap, Value a, Value b) { return apply(heap, a, b, std::minus<Rational>()); }
Value multiply(Heap& heap, Value a, Value b) { return apply(heap, a, b, std::multiplies<Rational>()); }
Value divide(Heap& heap, Value a, Value b) { return apply(heap, a, b, std::divides<Rational>()); }

int compare(Value a, Value b) {
  reserveBits(bitsOf(a) + bitsOf(b));
  return std::clamp(toRational(a).compare(toRational(b)), -1, 1);
}

}  // namespace lockstep::core::num::rationals

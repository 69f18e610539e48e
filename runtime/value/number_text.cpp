// Rationals to and from digits.

#include <algorithm>
#include <bit>
#include <charconv>
#include <cstring>

#include "value/bignum.h"

namespace lockstep::core::num {
namespace {

int digitValue(char c) {
  if (c >= '0' && c <= '9') return c - '0';
  const int lower = c | 0x20;
  return lower >= 'a' && lower <= 'z' ? lower - 'a' + 10 : 36;
}

bool isNatural(std::string_view digits, int radix) {
  return !digits.empty() && std::ranges::all_of(digits, [radix](char c) { return digitValue(c) < radix; });
}

Value parseNatural(Heap& heap, std::string_view digits, int radix) {
  uint64_t word = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), word, radix).ec == std::errc()) {
    return fromUint64(heap, word);
  }
  digits.remove_prefix(digits.find_first_not_of('0'));
  const auto mostBitsPerDigit = static_cast<uint64_t>(std::bit_width(static_cast<unsigned>(radix)));
  if ((digits.size() - 1) * (mostBitsPerDigit - 1) > kMostBits) throwTooLarge();
  const std::string terminated(digits);
  reserveBits(digits.size() * mostBitsPerDigit);
  Scratch result;
  mpz_set_str(result, terminated.c_str(), radix);
  return fromMpz(heap, result);
}

}  // namespace

Value parse(Heap& heap, std::string_view text, int radix) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  const size_t slash = text.find('/');
  const std::string_view top = text.substr(0, slash);
  const bool isRatio = slash != std::string_view::npos;
  if (!isNatural(top, radix) || (isRatio && !isNatural(text.substr(slash + 1), radix)))
    return Value::absent();

  Value result = parseNatural(heap, top, radix);
  if (negative) result = negate(heap, result);
  if (!isRatio) return result;
  const Value bottom = parseNatural(heap, text.substr(slash + 1), radix);
  return sign(bottom) == 0 ? Value::absent() : rationals::divide(heap, result, bottom);
}

std::string toString(Value rational, int radix) {
  if (rational.isFixnum() && radix == 10) return std::to_string(rational.asFixnum());
  if (!rational.isInteger()) {
    return toString(numerator(rational), radix) + '/' + toString(denominator(rational), radix);
  }
  const View view(rational);
  std::string text(mpz_sizeinbase(view, radix) + 2, '\0');
  reserveBits(view.bits());
  // A negative base asks for upper case.
  mpz_get_str(text.data(), -radix, view);
  text.resize(std::strlen(text.c_str()));
  return text;
}

}  // namespace lockstep::core::num

#include "fixture.h"

namespace lockstep::core {
namespace {

using namespace num;

/// Integers on both sides of every change of representation.
std::vector<Value> edges(Heap& heap) {
  std::vector<Value> all;
  for (const int bits : {0, 1, 31, 62, 63, 64, 65, 126, 127, 128, 200}) {
    for (const int offset : {-1, 0, 1}) {
      all.push_back(add(heap, shift(heap, Value::fixnum(1), Value::fixnum(bits)), Value::fixnum(offset)));
      all.push_back(negate(heap, all.back()));
    }
  }
  return all;
}

}  // namespace

TEST_CASE_FIXTURE(WithHeap, "the quick paths agree with GMP") {
  // Scaling the operands by 2^256 takes an operation off its quick path.
  const auto up = [&](Value x) { return shift(heap, x, Value::fixnum(256)); };
  for (const Value a : edges(heap)) {
    for (const Value b : edges(heap)) {
      INFO(show(a), " and ", show(b));
      for (const auto operation : {add, subtract, bitAnd, bitOr, bitXor}) {
        REQUIRE(equal(up(operation(heap, a, b)), operation(heap, up(a), up(b))));
      }
      REQUIRE(equal(up(multiply(heap, a, b)), multiply(heap, up(a), b)));
      REQUIRE(compare(a, b) == sign(subtract(heap, a, b)));
      if (sign(b) == 0) continue;
      for (const auto operation : {num::floor, ceiling, num::truncate, num::round}) {
        REQUIRE(equal(operation(heap, a, b), operation(heap, up(a), up(b))));
      }
      for (const auto operation : {mod, rem}) {
        REQUIRE(equal(up(operation(heap, a, b)), operation(heap, up(a), up(b))));
      }
    }
  }
}

TEST_CASE_FIXTURE(WithHeap, "bits are those of two's complement") {
  for (const Value a : edges(heap)) {
    INFO(show(a));
    uint64_t count = 0;
    uint64_t length = 0;
    for (int i = 0; i < 210; ++i) {
      const Value scale = power(heap, Value::fixnum(2), Value::fixnum(i));
      const Value shifted = shift(heap, a, Value::fixnum(-i));
      REQUIRE(equal(shifted, num::floor(heap, a, scale)));
      REQUIRE(equal(shift(heap, a, Value::fixnum(i)), multiply(heap, a, scale)));
      REQUIRE(bit(Value::fixnum(i), a) == (lowWord(shifted) % 2 == 1));
      if (bit(Value::fixnum(i), a) == (sign(a) < 0)) continue;
      ++count;
      length = static_cast<uint64_t>(i) + 1;
    }
    CHECK(bitCount(a) == count);
    CHECK(bitLength(a) == length);
    CHECK(a.isFixnum() == (length <= 62));
    CHECK(toInt64(a).has_value() == (length <= 63));
    CHECK(toUint64(a).has_value() == (length <= 64 && sign(a) >= 0));
    CHECK(toInt128(a).has_value() == (length <= 127));
    if (const auto wide = toInt128(a)) CHECK(equal(fromInt128(heap, *wide), a));
    CHECK(equal(parse(heap, toString(a, 16), 16), a));
  }
}

TEST_CASE_FIXTURE(WithHeap, "ratios and complex numbers stay normal") {
  CHECK(add(heap, number("1/3"), number("2/3")) == Value::fixnum(1));
  CHECK(show(reciprocal(heap, number("-4/6"))) == "-3/2");
  CHECK(show(mod(heap, number("-7/2"), number("3/2"))) == "1");
  CHECK(show(rem(heap, number("-7/2"), number("3/2"))) == "-1/2");
  CHECK(show(num::round(heap, number("5"), number("2"))) == "2");
  CHECK(show(num::round(heap, number("7"), number("-2"))) == "-4");
  CHECK(show(power(heap, number("-2/3"), number("-3"))) == "-27/8");
  CHECK(compare(number("1/3"), number("1/2")) < 0);

  const Value z = complex(heap, number("1"), number("2"));
  CHECK(show(power(heap, z, number("3"))) == "#C(-11 -2)");
  CHECK(show(reciprocal(heap, z)) == "#C(1/5 -2/5)");
  CHECK(multiply(heap, z, reciprocal(heap, z)) == Value::fixnum(1));
  CHECK(subtract(heap, z, z) == Value::fixnum(0));
}

TEST_CASE_FIXTURE(WithHeap, "a number too large is refused, but only if the result is") {
  const Value huge = number("1099511627776000000000000001");
  const Value most = Value::fixnum(int64_t{1} << 27);
  for (const Value base :
       {number("2"), number("-3"), number("1/2"), complex(heap, number("1"), number("1"))}) {
    CHECK(failureOf([&] { power(heap, base, huge); }) == "limit");
  }
  CHECK(failureOf([&] { power(heap, number("3"), number("100000000")); }) == "limit");
  CHECK(failureOf([&] { shift(heap, number("1"), most); }) == "limit");
  const Value largest = shift(heap, number("1"), subtract(heap, most, number("1")));
  CHECK(failureOf([&] { add(heap, largest, largest); }) == "limit");
  CHECK(failureOf([&] { multiply(heap, largest, largest); }) == "limit");

  CHECK(show(power(heap, number("-1"), huge)) == "-1");
  CHECK(show(power(heap, complex(heap, number("0"), number("1")), negate(heap, huge))) == "#C(0 -1)");
  CHECK(show(shift(heap, number("0"), huge)) == "0");
  CHECK(show(shift(heap, negate(heap, largest), negate(heap, huge))) == "-1");
  CHECK(bit(huge, negate(heap, largest)));
}

}  // namespace lockstep::core

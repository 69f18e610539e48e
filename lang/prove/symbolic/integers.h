#pragma once

#include "prove/symbolic/paths.h"

namespace lockstep::core::symbolic {

enum class Bitwise : uint8_t { And, Or, Xor };
enum class Rounding : uint8_t { Down, TowardZero };

/// Exact arithmetic on objects that are integers, concrete or not. A result is as wide as its bounds need.
class Integers {
 public:
  Integers(Objects& objects, Paths& paths)
      : objects_(objects), paths_(paths), heap_(objects.heap()), circuit_(objects.circuit()) {}

  Object add(Object a, Object b) { return sum(a, b, false); }
  Object subtract(Object a, Object b) { return sum(a, b, true); }
  Object negate(Object a) { return subtract(Value::fixnum(0), a); }
  Object multiply(Object a, Object b);
  /// As in the logic, dividing by 0 gives 0 and leaves `a` over.
  Object quotient(Object a, Object b, Rounding rounding) { return divide(a, b, rounding, true); }
  Object remainder(Object a, Object b, Rounding rounding) { return divide(a, b, rounding, false); }

  Bit less(Object a, Object b);
  Bit equal(Object a, Object b);
  Bit isNegative(Object a) { return less(a, Value::fixnum(0)); }
  /// 0 in place of a negative number.
  Object natural(Object a);

  Object bitwise(Bitwise operation, Object a, Object b);
  Object complement(Object a);
  /// Left for a positive count.
  Object shift(Object a, Object count);
  Bit bitAt(Object naturalIndex, Object a);
  Object bitCount(Object a);
  Object bitLength(Object a);

 private:
  Object sum(Object a, Object b, bool subtracting);
  Object divide(Object a, Object b, Rounding rounding, bool wantQuotient);
  std::pair<Object, Object> divideNaturals(Object a, Object b);
  Object magnitude(Object a);
  Object shiftByConstant(Object a, Value count);
  Object shiftByNatural(Object a, Object count, bool left);
  Object countOnes(std::span<const Bit> bits);
  /// The same integer, known to lie within these bounds too.
  Object within(Object a, Value low, Value high);

  Objects& objects_;
  Paths& paths_;
  Heap& heap_;
  Circuit& circuit_;
};

/// The bounds of an integer, concrete or not.
inline Value lowOf(Object a) { return a.isConcrete() ? a.value() : a.as<Integer>()->word.low; }
inline Value highOf(Object a) { return a.isConcrete() ? a.value() : a.as<Integer>()->word.high; }

}  // namespace lockstep::core::symbolic

#include "prove/kernel/type_set.h"

#include "value/lists.h"
#include "value/numbers.h"

namespace lockstep::core::prove {

using namespace type;

namespace {

TypeSet signs(bool negative, bool zero, bool positive) {
  return (negative ? kNegative : 0) | (zero ? kZero : 0) | (positive ? kPositive : 0);
}

bool both(TypeSet a, TypeSet first, TypeSet b, TypeSet second) { return (a & first) && (b & second); }

}  // namespace

TypeSet typeOfValue(Value x) {
  if (x.isRational()) {
    const int sign = num::sign(x);
    return signs(sign<0, sign == 0, sign> 0) & (x.isInteger() ? kInteger : kRatio);
  }
  if (x.isNumber()) return kComplex;
  if (x.isCons()) return isTrueList(x) ? kProperCons : kImproperCons;
  if (x.isSymbol()) return x.isNil() ? kNull : x == kT ? kTrue : kOtherSymbol;
  return x.isString() ? kString : x.isCharacter() ? kCharacter : kOtherAtom;
}

TypeSet typeOfSum(TypeSet a, TypeSet b) {
  a = asNumber(a);
  b = asNumber(b);
  if (a == 0 || b == 0) return 0;
  if ((a | b) & kComplex) return kNumber;
  const bool cancels =
      both(a, kZero, b, kZero) || both(a, kPositive, b, kNegative) || both(a, kNegative, b, kPositive);
  return signs((a | b) & kNegative, cancels, (a | b) & kPositive) &
         (within(a | b, kInteger) ? kInteger : kRational);
}

TypeSet typeOfProduct(TypeSet a, TypeSet b) {
  a = asNumber(a);
  b = asNumber(b);
  if (a == 0 || b == 0) return 0;
  if (a == kZero || b == kZero) return kZero;
  if ((a | b) & kComplex) return (kNumber & ~kZero) | ((a | b) & kZero);
  const bool negative = both(a, kPositive, b, kNegative) || both(a, kNegative, b, kPositive);
  const bool positive = both(a, kPositive, b, kPositive) || both(a, kNegative, b, kNegative);
  return signs(negative, (a | b) & kZero, positive) & (within(a | b, kInteger) ? kInteger : kRational);
}

TypeSet typeOfReciprocal(TypeSet a) {
  a = asNumber(a);
  return signs(a & kNegative, a & kZero, a & kPositive) | (a & kComplex);
}

}  // namespace lockstep::core::prove

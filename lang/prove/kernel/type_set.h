#pragma once

#include <cstdint>

#include "value/value.h"

namespace lockstep::core::prove {

/// A union of the classes below, which partition all values.
using TypeSet = uint16_t;

namespace type {
inline constexpr TypeSet kZero = 1, kPositiveInteger = 2, kNegativeInteger = 4, kPositiveRatio = 8,
                         kNegativeRatio = 16, kComplex = 32, kNull = 64, kTrue = 128, kOtherSymbol = 256,
                         kProperCons = 512, kImproperCons = 1024, kString = 2048, kCharacter = 4096,
                         kOtherAtom = 8192;
inline constexpr TypeSet kAll = 16383;
inline constexpr TypeSet kNatural = kZero | kPositiveInteger;
inline constexpr TypeSet kInteger = kNatural | kNegativeInteger;
inline constexpr TypeSet kPositive = kPositiveInteger | kPositiveRatio;
inline constexpr TypeSet kNegative = kNegativeInteger | kNegativeRatio;
inline constexpr TypeSet kRatio = kPositiveRatio | kNegativeRatio;
inline constexpr TypeSet kRational = kInteger | kRatio;
inline constexpr TypeSet kNumber = kRational | kComplex;
inline constexpr TypeSet kBoolean = kNull | kTrue;
inline constexpr TypeSet kSymbol = kBoolean | kOtherSymbol;
inline constexpr TypeSet kCons = kProperCons | kImproperCons;
inline constexpr TypeSet kTrueList = kNull | kProperCons;
}  // namespace type

constexpr bool within(TypeSet part, TypeSet whole) { return (part & ~whole) == 0; }
constexpr TypeSet allBut(TypeSet excluded) { return type::kAll & ~excluded; }
/// The type of (fix x), as which arithmetic sees X.
constexpr TypeSet asNumber(TypeSet x) {
  return (x & type::kNumber) | (within(x, type::kNumber) ? 0 : type::kZero);
}

TypeSet typeOfValue(Value x);
TypeSet typeOfSum(TypeSet a, TypeSet b);
TypeSet typeOfProduct(TypeSet a, TypeSet b);
TypeSet typeOfReciprocal(TypeSet a);

}  // namespace lockstep::core::prove

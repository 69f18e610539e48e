#pragma once

#include "value/value.h"

namespace lockstep::core {

/// A set of the kinds of value, one bit each.
using TypeSet = uint16_t;

namespace types {
inline constexpr TypeSet kInteger = 1 << 0;
inline constexpr TypeSet kRatio = 1 << 1;
inline constexpr TypeSet kComplex = 1 << 2;
inline constexpr TypeSet kString = 1 << 3;
inline constexpr TypeSet kCons = 1 << 4;
inline constexpr TypeSet kNull = 1 << 5;
/// Any symbol but NIL.
inline constexpr TypeSet kName = 1 << 6;
inline constexpr TypeSet kCharacter = 1 << 7;
inline constexpr TypeSet kStobj = 1 << 8;
inline constexpr TypeSet kAbsent = 1 << 9;

inline constexpr TypeSet kRational = kInteger | kRatio;
inline constexpr TypeSet kNumber = kRational | kComplex;
inline constexpr TypeSet kSymbol = kNull | kName;
inline constexpr TypeSet kList = kCons | kNull;
/// The kinds that may be EQUAL without being identical.
inline constexpr TypeSet kOnHeap = kNumber | kString | kCons;
inline constexpr TypeSet kOrdinary = kOnHeap | kSymbol | kCharacter;
}  // namespace types

inline TypeSet typeOf(Value x) {
  if (x.isFixnum()) return types::kInteger;
  if (x.isCons()) return types::kCons;
  if (x.isSymbol()) return x.isNil() ? types::kNull : types::kName;
  if (x.isBox()) return static_cast<TypeSet>(1 << static_cast<int>(x.cell()->kind()));
  return x.isCharacter() ? types::kCharacter : x.isStobj() ? types::kStobj : types::kAbsent;
}

}  // namespace lockstep::core

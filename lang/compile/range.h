#pragma once

#include <algorithm>
#include <cstdint>

#include "vm/ir.h"

namespace lockstep::core {

/// The integers from `low` to `high`. A bound too large to track widens to the nearest that is.
struct Range {
  using Bound = __int128;
  static constexpr Bound kInfinity = Bound{1} << 125;
  /// No finite bound is larger than this.
  static constexpr Bound kLargest = Bound{1} << 120;

  Bound low = -kInfinity;
  Bound high = kInfinity;

  /// Rounds outwards.
  static constexpr Range between(Bound low, Bound high) {
    return {low < -kLargest ? -kInfinity : std::min(low, kLargest),
            high > kLargest ? kInfinity : std::max(high, -kLargest)};
  }
  static Range of(Value integer);
  static constexpr Range none() { return {kInfinity, -kInfinity}; }

  bool empty() const { return low > high; }
  bool within(Bound least, Bound most) const { return low >= least && high <= most; }
  bool fitsFixnum() const { return within(Value::kMinFixnum, Value::kMaxFixnum); }
  bool fitsSigned() const { return within(INT64_MIN, INT64_MAX); }
  bool fitsUnsigned() const { return within(0, UINT64_MAX); }
  bool fitsWord() const { return fitsSigned() || fitsUnsigned(); }

  Range hull(const Range& other) const { return {std::min(low, other.low), std::max(high, other.high)}; }
  Range meet(const Range& other) const { return {std::max(low, other.low), std::min(high, other.high)}; }
  bool operator==(const Range&) const = default;
};

/// Holds every result of a number operation on integers from `a` and `b`.
Range rangeOf(Op op, const Range& a, const Range& b);

}  // namespace lockstep::core

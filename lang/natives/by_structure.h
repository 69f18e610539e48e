#pragma once

#include "value/value.h"

namespace lockstep::core {

/// Hash and equality for containers whose keys are compared with EQUAL.
struct ByStructure {
  size_t operator()(Value x) const { return structuralHash(x); }
  bool operator()(Value a, Value b) const { return a == b || (a.isOnHeap() && equal(a, b)); }
};

}  // namespace lockstep::core

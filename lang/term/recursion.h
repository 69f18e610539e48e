#pragma once

#include <functional>
#include <span>

#include "term/definitions.h"

namespace lockstep::core {

/// The functions of the recursion of `function`, or that one alone.
std::vector<const Function*> definedWith(const Function& function);
/// Whether `other` is one of those.
inline bool isDefinedWith(const Function& function, const Function& other) {
  return &other == &function || function.recursesWith(other);
}

/// Finds a fixed point over functions that are defined together. `learn` is given the position of each, and
/// returns whether it learnt something new of that function, in which case its callers are visited again.
void propagateToCallers(std::span<const Function* const> functions, const std::function<bool(size_t)>& learn);

}  // namespace lockstep::core

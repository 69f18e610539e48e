#pragma once

#include "prove/symbolic/domain.h"
#include "prove/symbolic/primitives.h"

namespace lockstep::core::symbolic {

/// A variable of a conjecture.
struct Unknown {
  Object object;
  /// The inputs that are the bits of its integer, lowest first, and those that select among its other values.
  std::vector<Bit> digits;
  std::vector<Bit> selectors;
  /// May be null.
  const Binding* binding = nullptr;
};

/// Its object takes every value of a finite domain. Of an infinite one it takes a sample that reaches beyond
/// the binding, which can show that a conjecture is false or not covered but never that it is true.
Unknown makeUnknown(Algebra& algebra, const Domain& domain, const Binding* binding);

/// Where the unknown has a value that its binding stands for.
Bit isWithinBinding(Algebra& algebra, const Unknown& unknown);

/// Gives the solver the orders of BDD variables that are worth a try, the most promising first.
void offerOrders(Algebra& algebra, std::span<const Unknown> unknowns, std::span<const Bit> counterBits);

}  // namespace lockstep::core::symbolic

#pragma once

#include "prove/kernel/polynomial.h"

namespace lockstep::core::prove {

/// The polynomial is above zero, or if not `strict`, at least zero. ACL2 orders complex numbers too, in a way
/// that respects sums and positive rational multiples, so this needs no hypothesis about types.
struct Inequality {
  Polynomial sum;
  bool strict = false;
};

/// Whether Fourier-Motzkin elimination shows that the inequalities cannot all hold while none of `nonzero`
/// is zero. Monomials are unknowns. Adds the number of inequalities that it derived to `work`.
bool contradictory(Heap& heap, std::vector<Inequality> system, const std::vector<Polynomial>& nonzero,
                   const std::function<bool(Expr)>& isInteger, uint64_t& work);

}  // namespace lockstep::core::prove

#pragma once

#include "prove/kernel/kernel.h"

namespace lockstep::core::prove {

/// An induction that follows the recursion of `call`.
struct Scheme {
  Expr call = nullptr;
  std::vector<InductionStep> steps;
  int merit = 0;
};

/// Empty if the arguments that control the recursion are not distinct variables.
std::optional<Scheme> schemeOf(Catalog& catalog, Expr call);

/// The inductions that the calls in `goal` suggest, merged where they agree, the most promising first.
std::vector<Scheme> schemesFor(Theory& theory, const Goal& goal);

}  // namespace lockstep::core::prove

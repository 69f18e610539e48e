#pragma once

#include "prove/kernel/kernel.h"

namespace lockstep::core::prove {

/// What it takes for a function to keep to the guards of all that it calls.
struct GuardConjecture {
  /// One demand, under the tests that lead to it.
  struct Part {
    Expr formula;
    std::string description;
  };
  Expr formula = nullptr;
  std::vector<Part> parts;
};

GuardConjecture guardConjectureOf(Catalog& catalog, const Function& function);

/// That each recursive call in `clique` makes the measure smaller. `measures` has one for each function,
/// over its formals.
Expr terminationConjectureOf(Catalog& catalog, std::span<const Function* const> clique,
                             const std::vector<Measure>& measures);

}  // namespace lockstep::core::prove

#pragma once

#include "prove/kernel/kernel.h"

namespace lockstep::core::prove {

/// A measure for each function of a clique.
using Measures = std::vector<Measure>;

/// The measures as declared, if each function has one that is meant as an ordinal.
std::optional<Measures> declaredMeasures(Catalog& catalog, std::span<const Function* const> clique);

/// Measures that may decrease, the likeliest first.
std::vector<Measures> guessMeasures(Theory& theory, std::span<const Function* const> clique);

}  // namespace lockstep::core::prove

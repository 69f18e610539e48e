#pragma once

#include "prove/kernel/catalog.h"

namespace lockstep::core::prove {

/// The calls within its recursion that running `function` makes, each under the tests that have been made by
/// then. This reads the term, since an Expr has lost unused values and the order of evaluation.
std::vector<CallSite> recursiveCallsOf(Bank& bank, const Function& function);

}  // namespace lockstep::core::prove

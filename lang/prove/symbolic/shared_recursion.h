#pragma once

#include "term/world.h"

namespace lockstep::core::symbolic {

/// Where every branch of an IF in `body` calls `function` once, makes that one call ahead of the IF, choosing
/// its arguments instead. Running both branches of a test would otherwise double the work at each level:
///
///   (if c (+ 1 (f a)) (f b))   becomes   (let ((r (f (if c a b)))) (if c (+ 1 r) r))
///
/// `body` is in logical form, where evaluation has no effects and may be done in any order.
TermPtr shareRecursion(World& world, const Function& function, const TermPtr& body);

}  // namespace lockstep::core::symbolic

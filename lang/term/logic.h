#pragma once

#include "term/world.h"

namespace lockstep::core {

/// What becomes of the first argument of PROG2$ and its like. If kept, it is bound to an unused variable.
enum class Effects : uint8_t { Dropped, Kept };

/// What `term` means in the logic: only Variable, Constant, Call, If and Let remain. Several values are a
/// list read by MV-NTH, a stobj is an ordinary value and MBE is its :logic arm.
TermPtr logicalForm(World& world, const TermPtr& term, Effects effects = Effects::Dropped);

/// The conjuncts of a term, as ACL2 flattens the hypotheses of an obligation.
std::vector<TermPtr> conjunctsOf(World& world, const TermPtr& term);

/// `term` with calls of some functions replaced by calls of others.
TermPtr replaceFunctions(const TermPtr& term,
                         const std::unordered_map<const Function*, const Function*>& replacements);

/// A form as a user would write it, with AND, OR, <=, + and the like. It translates back to the logical
/// form of `term`.
Value untranslate(World& world, const TermPtr& term);

/// The logical form as ACL2 represents a term in Lisp: quoted constants and closed lambdas.
Value toPseudoTerm(World& world, const TermPtr& term);

}  // namespace lockstep::core

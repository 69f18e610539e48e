#pragma once

#include <span>

#include "term/world.h"

/// The number of values of each subterm, and the rules that let stobjs be updated in place.
namespace lockstep::core {

/// Sets the outputs of functions that are being defined together, from their bodies.
void inferOutputs(World& world, std::span<Function* const> functions);

/// Checks `body`, in which the stobjs among `inputs` are in scope, and returns its outputs.
Signature checkThreading(World& world, const TermPtr& body, const Signature& inputs);

/// Checks a term that must give one ordinary value; `role` says what it is, such as "a guard".
void checkOrdinaryValue(World& world, const TermPtr& term, const Signature& inputs, std::string_view role);

/// Checks a top-level term, where each stobj is in scope unless one of `variables` hides it.
Signature checkTopLevelThreading(World& world, const TermPtr& term, std::span<const Value> variables);

/// As ACL2 writes a signature: *, ST or (MV * ST).
std::string showSignature(const World& world, const Signature& signature);

}  // namespace lockstep::core

#pragma once

#include "state.h"

/// Copies what the layers below report into the plain data of the public headers.
namespace lockstep::detail {

Location publish(const core::SourcePosition& position);
Error publish(const core::Error& error);
Claim publish(const SessionState& state, const core::Claim& claim);
Obligation publish(SessionState& state, core::Value stobj, const core::Obligation& obligation);
Result publish(SessionState& state, const core::Outcome& outcome);
/// The `value` of its Result, without the cost of printing it.
Value valueOf(SessionState& state, const core::Outcome& outcome);

core::ErrorKind toCore(ErrorKind kind);
core::ProofEffort toCore(Proofs proofs);
core::ProtectMode toCore(Protect protect);
core::JitMode toCore(Jit jit);

}  // namespace lockstep::detail

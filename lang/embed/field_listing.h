#pragma once

#include "state.h"

namespace lockstep::detail {

/// Lays out the fields of a live stobj for people, and those of its children below them.
std::string listFields(SessionState& state, const core::Stobj& stobj, core::Value live, size_t maxEntries);

}  // namespace lockstep::detail

#pragma once

#include "events/context.h"

namespace lockstep::core {

/// Lets new functions have attachments, which must meet the theorems of the world from `firstTheorem` on.
void recordConstraints(Context& context, std::span<const Function* const> functions, size_t firstTheorem);

/// Throws unless `function` may be given something to run. A live stobj is trusted to satisfy its recognizer
/// and its correspondence, so nothing that those rest on may change.
void requireAttachable(Context& context, const Function& function, const SourcePosition& where);

/// The converse, for a stobj that is being defined.
void requireNoAttachments(Context& context, const Stobj& stobj, const Form& event);

}  // namespace lockstep::core

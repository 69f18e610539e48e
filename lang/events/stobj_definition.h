#pragma once

#include "events/context.h"

namespace lockstep::core {

/// Defines the recognizers, creator, accessors, updaters and constants of a concrete stobj whose fields are
/// complete. `renaming` is the :RENAMING list.
void defineStobjFunctions(Context& context, Stobj& stobj, const Form& renaming, const Form& event);

/// Throws unless `name` may name a new stobj.
void requireStobjName(World& world, const Form& name);

/// Puts a stobj in the world; undoing that frees its global instance.
void registerStobj(Context& context, const Stobj& stobj, const Form& event);

}  // namespace lockstep::core

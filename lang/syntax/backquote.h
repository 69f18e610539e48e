#pragma once

#include "syntax/list_builder.h"

namespace lockstep::core {

/// Until its backquote is expanded, ,X is held as (kUnquote X) and ,@X as (kSplice X). Neither is a Lisp
/// value, so no text can be mistaken for them.
inline constexpr Value kUnquote = Value::fromBits(1 << 4 | Value::kAbsentTag);
inline constexpr Value kSplice = Value::fromBits(2 << 4 | Value::kAbsentTag);

/// The CONS, BINARY-APPEND and QUOTE form that builds `pattern`. Commas of outer backquotes stay in it.
/// `steps` counts the work on one top-level form, which nested backquotes can make exponential.
Value expandBackquote(const ListBuilder& builder, Placed pattern, size_t& steps);

}  // namespace lockstep::core

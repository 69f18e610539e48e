#pragma once

#include <optional>

#include "syntax/tokens.h"

namespace lockstep::core {

/// Reads the feature expression after the #+ or #- `conditional`, and says whether the form after it counts.
/// Empty if the expression is ill-formed or unfinished.
std::optional<bool> readCondition(Tokens& tokens, TokenKind conditional);

/// Passes over one form, whatever it holds, and returns its last token: End or Unfinished if the text ran
/// out, and Close also for a parenthesis that closes nothing, in which case `stray` is set.
struct Skipped {
  Token last;
  bool stray = false;
};
Skipped skipForm(Tokens& tokens);

}  // namespace lockstep::core

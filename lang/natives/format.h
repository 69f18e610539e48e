#pragma once

#include <string>
#include <string_view>

#include "value/symbols.h"

namespace lockstep::core {

struct FormatOptions {
  std::string_view package = "ACL2";
  /// The column at which the text starts.
  size_t column = 0;
  /// Whether to break lines at ACL2's margins. Otherwise only directives break them.
  bool fill = true;
};

/// The text of ACL2's FMT for the string `directives`, whose variables `alist` binds. A malformed directive
/// or an unbound variable is a `runtime` error.
std::string formatMessage(const SymbolTable& symbols, Value directives, Value alist,
                          const FormatOptions& options = {});

}  // namespace lockstep::core

#pragma once

#include <string>
#include <string_view>

#include "value/symbols.h"

namespace lockstep::core {

struct PrettyOptions {
  std::string_view package = "ACL2";
  /// The column at which the first line starts.
  size_t column = 0;
  size_t width = 80;
};

/// `x` laid out as code, with 'X for (QUOTE X). It reads back as `x`.
std::string prettyPrint(const SymbolTable& symbols, Value x, const PrettyOptions& options = {});

}  // namespace lockstep::core

#pragma once

#include <span>
#include <string>
#include <string_view>

namespace lockstep::cli {

/// Help for an operator that has no Lisp definition to show.
struct SpecialForm {
  /// In lower case.
  std::string_view name;
  std::string_view operands;
  std::string_view summary;
};

std::span<const SpecialForm> specialForms();
/// Null if there is none. `name` may be in either case.
const SpecialForm* findSpecialForm(std::string_view name);
/// Its shape, then its summary.
std::string describe(const SpecialForm& form);

}  // namespace lockstep::cli

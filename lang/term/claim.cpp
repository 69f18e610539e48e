#include "term/claim.h"

#include <array>

namespace lockstep::core {

std::string_view nameOf(ClaimKind kind) {
  constexpr std::array kNames{"theorem", "correspondence", "preserved", "guard-thm", "termination", "guards"};
  return kNames[static_cast<size_t>(kind)];
}

std::string_view nameOf(ClaimStatus status) {
  constexpr std::array kNames{"proved", "conditional", "tested", "assumed", "refuted"};
  return kNames[static_cast<size_t>(status)];
}

}  // namespace lockstep::core

#include "cli/common_options.h"

#include <algorithm>
#include <array>
#include <cstdlib>

namespace lockstep::cli {
namespace {

// In the order of their enumerations.
constexpr std::array kProofs{"skip", "test", "prove", "require"};
constexpr std::array kProtect{"rollback", "poison"};
constexpr std::array kJit{"auto", "off", "always"};

Parameter choice(std::string name, std::string help, std::string& target, const auto& words) {
  return {.names = std::move(name),
          .help = std::move(help),
          .target = &target,
          .choices = {words.begin(), words.end()}};
}

template <class Enum>
Enum chosen(const std::string& word, const auto& words, Enum fallback) {
  const auto found = std::ranges::find(words, word);
  return found == words.end() ? fallback : static_cast<Enum>(found - words.begin());
}

}  // namespace

std::vector<Parameter> CommonOptions::parameters() {
  return {
      choice("--proofs", "The effort spent on each claim", proofs_, kProofs),
      choice("--protect", "What an abort in a protected export does", protect_, kProtect),
      choice("--jit", "When to compile to native code", jit_, kJit),
      {"--system-books", "ACL2's books; default $ACL2_SYSTEM_BOOKS", &systemBooks_, "DIR"},
      {"--step-budget", "Recursive calls allowed to each evaluation", &stepBudget_, "N"},
      {"--memory-budget", "Memory allowed to Lisp data and stobjs", &memoryBudget_, "BYTES"},
      {"--lockstep", "Compare each export's :logic and :exec as it runs", &lockstep_},
      {"--profile", "Report time by function, and boxed integers", &profile_},
  };
}

Options CommonOptions::sessionOptions(Proofs defaultProofs) const {
  const char* inherited = std::getenv("ACL2_SYSTEM_BOOKS");
  return {.proofs = chosen(proofs_, kProofs, defaultProofs),
          .protect = chosen(protect_, kProtect, Protect::Rollback),
          .jit = chosen(jit_, kJit, Jit::Auto),
          .systemBooks = systemBooks_.empty() && inherited ? inherited : systemBooks_,
          .stepBudget = stepBudget_,
          .memoryBudget = memoryBudget_,
          .lockstep = lockstep_,
          .profile = profile_};
}

}  // namespace lockstep::cli

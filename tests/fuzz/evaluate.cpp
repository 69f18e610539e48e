// Any forms, translated and run, give values or errors, and leave the session working.

#include <optional>
#include <string>

#include "fuzzer.h"
#include "lockstep/lockstep.h"

namespace {

using namespace lockstep;

/// Instrumented, a new Session spends longer on the built-ins that it needs than an input takes.
constexpr size_t kInputsPerSession = 500;

Session& sharedSession() {
  static std::optional<Session> session;
  static size_t inputs = 0;
  if (inputs++ % kInputsPerSession == 0) {
    session.emplace(
        Options{.jit = Jit::Off, .fileAccess = false, .stepBudget = 5'000, .memoryBudget = size_t{16} << 20});
  }
  return *session;
}

}  // namespace

int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  Session& session = sharedSession();
  for (std::string_view text = fuzz::textOf(data, size); !text.empty();) {
    const size_t length = completeFormLength(text).value_or(text.size());
    try {
      session.eval({std::string(text.substr(0, length))}, [](const Result&) {});
    } catch (const Error& error) {
      fuzz::require(!error.message.empty(), "an error says what is wrong");
    }
    text.remove_prefix(length);
  }
  if (!session.history().empty()) session.undoThrough(0);
  session.collectGarbage();
  session.eval("(acl2::in-package \"ACL2\") (set-guard-checking t)");
  fuzz::require(session.eval("(len (list 1 2 3))").as<int>() == 3, "the session lives on");
  fuzz::require(session.claims().empty(), "undoing leaves nothing behind");
  return 0;
}

// Any forms, translated and run, give values or errors, and leave the session working.

#include <string>

#include "fuzzer.h"
#include "lockstep/lockstep.h"

int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace lockstep;
  Session session(
      {.jit = Jit::Off, .fileAccess = false, .stepBudget = 20'000, .memoryBudget = size_t{16} << 20});
  for (std::string_view text = fuzz::textOf(data, size); !text.empty();) {
    const size_t length = completeFormLength(text).value_or(text.size());
    try {
      session.eval({std::string(text.substr(0, length))}, [](const Result&) {});
    } catch (const Error& error) {
      fuzz::require(*error.what() != '\0', "an error says what is wrong");
    }
    text.remove_prefix(length);
  }
  session.collectGarbage();
  fuzz::require(session.eval("(acl2::len (acl2::list 1 2 3))").as<int>() == 3, "the session lives on");
  return 0;
}

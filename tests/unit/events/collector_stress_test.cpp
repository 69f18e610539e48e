#include <doctest/doctest.h>

#include "events/engine.h"

using namespace lockstep::core;

namespace {

/// What each form of a Lisp case gives.
std::vector<std::string> transcriptOf(const std::filesystem::path& file, bool stress) {
  Engine engine({.proofs = ProofEffort::Skip, .executor = {.jit = JitMode::Off}});
  World& world = engine.world();
  world.heap().setStress(stress);
  Reader reader(world.heap(), world.positions(), world, readSourceFile(file));
  std::vector<std::string> transcript;
  for (;; engine.collectGarbage()) {
    try {
      const std::optional<Form> form = reader.next();
      if (!form) return transcript;
      transcript.push_back(engine.show(engine.submit(*form)));
    } catch (const Error& error) {
      transcript.push_back(error.message);
    }
  }
}

}  // namespace

TEST_CASE("the Lisp cases give the same when the heap is collected at every chance") {
  size_t files = 0;
  for (const char* area :
       {"stobj", "recorded-stobj", "recorded-absstobj", "recorded-nested", "recorded-events"}) {
    for (const auto& entry :
         std::filesystem::directory_iterator(std::string(LOCKSTEP_SOURCE_DIR "/tests/lisp/") + area)) {
      if (entry.path().extension() != ".lisp") continue;
      CAPTURE(entry.path());
      CHECK(transcriptOf(entry.path(), true) == transcriptOf(entry.path(), false));
      ++files;
    }
  }
  CHECK(files > 40);
}

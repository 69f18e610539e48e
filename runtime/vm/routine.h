#pragma once

#include <atomic>
#include <list>
#include <memory>
#include <string>

#include "vm/ir.h"

namespace lockstep::core {

/// One step of the interpreter. Registers are byte offsets into the frame, and jumps are byte distances.
struct Step {
  const void* handler = nullptr;
  int32_t d = 0;
  int32_t a = 0;
  int32_t b = 0;
  int32_t c = 0;
  uint64_t imm = 0;
  const Site* site = nullptr;
  /// The step's own handler, while `handler` is the probe that notices its first run.
  const void* probed = nullptr;
};

struct Body;
struct Routine;

/// A block that native code leaves to the interpreter, handing over the registers that are live there.
struct SideExit {
  Routine* routine;
  const Body* body;
  uint32_t block;
  std::vector<Reg> live;
};

/// A Graph, and the same as the interpreter runs it.
struct Body {
  Graph graph;
  /// Followed by their argument lists and jump tables.
  std::vector<Step> steps;
  /// The compiler's sites and constants, which the code points at.
  std::shared_ptr<const void> references;

  // Only a large body has these. Its native code leaves out the blocks that have never run.
  /// The first step of each block.
  std::vector<uint32_t> blockStarts;
  /// Where each register is in a frame, in words.
  std::vector<int32_t> slots;
  std::list<SideExit> sideExits;

  bool hasRun(size_t block) const { return steps[blockStarts[block]].probed == nullptr; }
};

/// Takes the arguments from `frame` and leaves the results in the machine's; on an error, sets its `failed`.
using NativeEntry = void (*)(const uint64_t* frame);

/// Something to call. It is compiled on first need, and again, with more care, once it is hot.
struct Routine {
  enum class Tier : uint8_t { Quick, Optimized, Submitted };
  /// Entries before it is optimized, and after that before it is offered to the native tier.
  static constexpr int32_t kQuickEntries = 1000;
  static constexpr int32_t kOptimizedEntries = 20000;

  /// The first step of the newest body.
  const Step* entry = nullptr;
  /// Set by the thread that compiles to native code.
  std::atomic<NativeEntry> native = nullptr;
  /// Counts entries down to the next change of tier.
  int32_t patience = 0;
  uint32_t parameterCount = 0;
  uint32_t resultCount = 0;
  Tier tier = Tier::Quick;
  /// Whether `--jit always` compiles it before its first call.
  bool eager = false;
  /// Set once it has been entered.
  bool called = false;
  /// How often it has been compiled natively, and the side exits taken since the last time.
  uint32_t nativeVersions = 0;
  uint32_t sideExits = 0;
  /// Native code whose successor is on its way.
  NativeEntry superseded = nullptr;
  /// Oldest first. An old body may still be running.
  std::vector<std::unique_ptr<Body>> bodies;
  /// Keeps every version of its native code. Added to by the thread that compiles.
  std::vector<std::shared_ptr<const void>> nativeOwners;
  std::string name;
};

/// Makes `graph` the routine's newest body.
void install(Routine& routine, Graph graph, std::shared_ptr<const void> references);

}  // namespace lockstep::core

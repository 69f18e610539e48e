#pragma once

#include <string>
#include <vector>

#include "vm/machine.h"

/// What the machine and the optional module that makes native code know of each other.
namespace lockstep::core {

/// The machine as native code sees it. No helper throws: one that fails sets `shared->failed`, after which
/// native code notes its site and returns, frame by frame.
struct NativeRuntime {
  using Word = uint64_t;
  using Words = const uint64_t*;

  Machine* machine;
  Machine::Shared* shared;
  Heap::Allocator* allocator;

  // These may fail.
  Word (*safePoint)(Machine*, Word countsStep);
  Word (*allocate)(Machine*);
  Word (*box)(Machine*, Word word, Word isSigned);
  Word (*arithmetic)(Machine*, Word op, Word a, Word b);
  Word (*compare)(Machine*, Word a, Word b);
  Word (*equal)(Machine*, Word a, Word b);
  Word (*native)(Machine*, const Native*, Words arguments);
  Word (*service)(Machine*, const Service*, Words arguments);
  Word (*invoke)(Machine*, Routine*, Words arguments);
  Word (*resume)(Machine*, const SideExit*, Words live, NativeEntry from);
  Word (*save)(Machine*, Word stobj, const Field*, Word index);
  Word (*fail)(Machine*, const Site*, Words arguments);
  // These never do.
  Word (*lowWord)(Machine*, Word integer);
  Word (*begin)(Machine*, Word stobj, Word exportName);
  Word (*commit)(Machine*);
  Word (*noteCall)(Machine*, const Site*);
};

/// Routines that are compiled together, and call each other directly.
struct NativeUnit {
  struct Member {
    Routine* routine;
    const Graph* graph;
    /// For each block, the exit that stands for it, if any; empty if the whole graph is to be compiled.
    /// Code with exits may be superseded, so it is never called directly.
    std::vector<const SideExit*> exits;
  };
  std::vector<Member> members;
};

struct NativeCode {
  /// One for each member of the unit.
  std::vector<NativeEntry> entries;
  /// Once the last copy of this has gone, a later compilation frees the code.
  std::shared_ptr<const void> owner;
};

class NativeCompiler {
 public:
  /// Frees all the code that it made.
  virtual ~NativeCompiler() = default;
  /// Has no entries if compilation fails, and then `problem` says why.
  virtual NativeCode compile(const NativeUnit& unit, std::string& problem) = 0;
};

/// The module's entry point, which returns null if this processor is not supported.
using MakeNativeCompiler = NativeCompiler* (*)(const NativeRuntime* runtime);
inline constexpr const char* kNativeModuleName = "jit";
inline constexpr const char* kNativeModuleEntry = "lockstep_make_native_compiler";

}  // namespace lockstep::core

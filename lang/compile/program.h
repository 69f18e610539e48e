#pragma once

#include <deque>
#include <memory>
#include <unordered_map>

#include "compile/builder.h"
#include "compile/executor.h"
#include "vm/machine.h"

namespace lockstep::core {

class Profiler;

/// What the terms of a body mean. The first four are those of GuardChecking.
enum class Semantics : uint8_t {
  Checked,     ///< :logic arms; the guards of callees are checked, except in recursive calls
  CheckedAll,  ///< recursive calls are checked too
  Unchecked,   ///< as in the logic, but a verified callee whose guard holds runs fast
  Unguarded,   ///< as in the logic, on live stobjs
  Fast,        ///< :exec arms; only primitives and exports check their guards
  Logical,     ///< the logical form: no effects, and stobjs and several values as lists
};

enum class Role : uint8_t {
  Body,
  Entry,     ///< tests the guard, then runs the body under the semantics that the outcome calls for
  Host,      ///< a call from outside, which returns its stobjs too
  Expander,  ///< a macro's guard, then its body, fast
};

/// Which code is wanted for a function.
struct Flavor {
  Semantics semantics = Semantics::Fast;
  Role role = Role::Body;
  /// Runs within a protected export.
  bool journaled = false;
  /// Called from optimized code, and so optimized from the start and free to return raw words.
  bool optimized = false;

  bool operator==(const Flavor&) const = default;
};

/// A parameter or a result: what is known of it, and whether it travels as a raw word.
struct Passing {
  Fact fact;
  bool raw = false;
};

struct Variant : Routine {
  const Function* function = nullptr;
  Flavor flavor;
  /// Of the outputs that are returned. Settled by the first body, or as plain Values if needed before that.
  std::optional<std::vector<Passing>> results;
  bool compiling = false;
};

enum class Failure : uint8_t {
  None,
  Guard,
  Declaration,
  Requirement,
  NotExecutable,
  Constrained,
  NoAttachments,
  FixedLength
};

struct SourceSite : Site {
  /// Where it is. The function is null in a top-level expression.
  const Function* function = nullptr;
  const Term* term = nullptr;
  /// The call that was inlined to put it there.
  const SourceSite* caller = nullptr;
  /// Whether it is in the function's guard.
  bool inGuard = false;
  /// For a Fail: what went wrong, and with which callee.
  Failure failure = Failure::None;
  const Function* subject = nullptr;
  /// The Declared or Required term that failed.
  const Term* assertion = nullptr;
};

/// What a body's code points at.
struct References {
  std::deque<SourceSite> sites;
  std::vector<Root> constants;
};

/// The words of `Machine::Shared::settings`.
enum Setting : uint8_t { kGuardChecking, kAttachmentsAllowed, kExportDepth };

/// A stobj's layout, with the memory region of its first field; each field has two.
struct PlacedLayout : Layout {
  uint32_t firstRegion = 0;
};

/// All the code that has been compiled from a world, and the machine that runs it.
class Program : public Compiler {
 public:
  Program(World& world, ExecutorOptions options);
  ~Program() override;

  World& world() const { return world_; }
  const ExecutorOptions& options() const { return options_; }
  Machine& machine() { return machine_; }
  /// Null unless profiling.
  Profiler* profiler() const { return profiler_.get(); }

  /// Compiled on first call.
  Variant& variant(const Function& function, Flavor flavor);
  /// May compile `variant` to find out.
  const std::vector<Passing>& resultsOf(Variant& variant);
  /// The ranges that the guard gives to the parameters of fast code. Callers check them.
  const std::vector<Passing>& parametersOf(const Function& function);
  const TermPtr& logicalBody(const Function& function);
  /// The number of nodes in the body or the guard, up to a cap; the cap if it has none.
  size_t bodySize(const Function& function);
  size_t guardSize(const Function& function);
  bool wasCalled(const Function& function);
  const PlacedLayout& layoutOf(const Stobj& stobj);
  /// The index of a built-in among those that are open-coded; negative for any other function.
  int primitiveIndex(const Function& function);

  /// Notes that code rests on whether `function` is verified, and on what is attached to it.
  void dependOn(const Function& function);
  /// Retires all code if the world has changed under it. Returns a number that changes when that happens.
  uint64_t refresh() {
    if (world_.guardEpoch() + world_.attachmentEpoch() != epoch_ || !retired_.empty()) checkDependencies();
    return generation_;
  }
  void retire();
  /// The machine must be idle. If this throws, it can be tried again.
  void forget(const DefinitionStore& discarded);

  bool traced(const Function& function) { return info(function).traced; }
  void setTraced(const Function& function, bool traced);
  uint32_t traceDepth = 0;
  /// Those under way: translating a guard for one can run code.
  uint32_t compilations = 0;
  Executor::ExportObserver exportObserver;

  /// Runs a term whose free variables are `names`, returning a value for each of `outputCount` outputs.
  std::vector<Value> evaluate(const TermPtr& term, Semantics semantics, std::span<const Value> names,
                              std::span<const Value> values, size_t outputCount);

  void compile(Routine& routine) override;
  Error explain(const Site& site, std::span<const Value> values) override;
  void annotate(Error& error, const Abort& abort) override;

 private:
  struct Info {
    std::vector<std::unique_ptr<Variant>> variants;
    std::optional<std::vector<Passing>> parameters;
    TermPtr logicalBody;
    size_t bodySize = 0;
    size_t guardSize = 0;
    std::optional<int> primitiveIndex;
    bool traced = false;
  };
  struct Dependency {
    bool guardsVerified;
    bool programMode;
    const Function* attachment;
    const Native* native;

    static Dependency on(const Function& f) {
      return {f.guardsVerified, f.programMode, f.attachment, f.native};
    }
    bool operator==(const Dependency&) const = default;
  };

  Info& info(const Function& function) { return infos_[&function]; }
  void checkDependencies();
  void freeUnusedLayouts();
  Error explainGuard(const Function& function, std::span<const Value> arguments);

  World& world_;
  ExecutorOptions options_;
  std::unordered_map<const Function*, Info> infos_;
  std::unordered_map<const Stobj*, std::unique_ptr<PlacedLayout>> layouts_;
  /// Of undone stobjs that still have an instance, in a stobj-table or in the host. No code reaches those.
  std::vector<std::unique_ptr<PlacedLayout>> formerLayouts_;
  std::unordered_map<const Function*, Dependency> dependencies_;
  /// Stale code, kept while it may be running.
  std::vector<std::unique_ptr<Variant>> retired_;
  uint32_t nextRegion_ = kFirstFieldRegion;
  uint64_t epoch_ = 0;
  uint64_t generation_ = 0;
  uint32_t eagerDepth_ = 0;
  bool explaining_ = false;
  Machine machine_;
  std::unique_ptr<Profiler> profiler_;
};

/// For each output, the input whose stobj it is; negative if the output is really returned.
std::vector<int> threadedInputs(const Function& function, Flavor flavor);

/// A value for a message: a live stobj is shown by the name of `stobj`, if that is known.
std::string showDatum(World& world, Value value, const Stobj* stobj);

}  // namespace lockstep::core

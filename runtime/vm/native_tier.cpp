#include "vm/native_tier.h"

#include <algorithm>
#include <utility>

#include "value/modules.h"
#include "value/natives.h"
#include "value/numbers.h"
#include "value/system_memory.h"
#include "vm/arithmetic.h"

namespace lockstep::core {
namespace {

using Word = uint64_t;
using Words = const uint64_t*;

/// Loading LLVM takes about this long, and tens of megabytes.
constexpr std::chrono::milliseconds kHotTimeToStart{10};
/// A longer gap between two hot routines was probably spent elsewhere.
constexpr std::chrono::milliseconds kLongestHotGap{3};
constexpr size_t kMaxUnitMembers = 32;
/// Generous bounds on the memory that loading LLVM and compiling take.
constexpr size_t kLeastWorkspace = size_t{96} << 20;
constexpr size_t kWorkspacePerInstruction = size_t{16} << 10;
/// A callee joins a unit once it has been entered so often.
constexpr int32_t kWarmEntries = 100;
constexpr uint32_t kSideExitsToRecompile = 20000;
/// The next version after these is of the whole routine.
constexpr uint32_t kMaxPartialVersions = 4;

Value asValue(Word word) { return Value::fromBits(word); }

/// `body`, with any exception held in the machine.
template <auto body, typename... Arguments>
Word guarded(Machine* machine, Arguments... arguments) {
  try {
    if constexpr (std::is_void_v<decltype(body(*machine, arguments...))>) {
      body(*machine, arguments...);
    } else {
      return body(*machine, arguments...);
    }
  } catch (...) {
    machine->holdFailure();
  }
  return 0;
}

void safePoint(Machine& machine, Word countsStep) { machine.safePoint(countsStep != 0); }
Word allocate(Machine& machine) { return reinterpret_cast<Word>(machine.heap().allocateFromNextRun()); }
Word box(Machine& machine, Word word, Word isSigned) {
  return valueOfElement(machine.heap(), isSigned ? Storage::S64 : Storage::U64, word).bits();
}
Word calculate(Machine& machine, Word op, Word a, Word b) {
  return arithmetic(machine.heap(), static_cast<Op>(op), asValue(a), asValue(b)).bits();
}
Word compare(Machine&, Word a, Word b) { return num::compare(asValue(a), asValue(b)); }
Word areEqual(Machine&, Word a, Word b) { return equal(asValue(a), asValue(b)); }
Word callNative(Machine& machine, const Native* native, Words arguments) {
  return native->body(machine.heap(), reinterpret_cast<const Value*>(arguments), native->context).bits();
}
Word callService(Machine& machine, const Service* service, Words arguments) {
  return service->body(machine, arguments);
}
void invoke(Machine& machine, Routine* routine, Words arguments) { machine.invoke(*routine, arguments); }
Word resume(Machine& machine, const SideExit* exit, Words live, NativeEntry from) {
  return reinterpret_cast<Word>(machine.resume(*exit, live, from));
}
void save(Machine& machine, Word stobj, const Field* field, Word index) {
  machine.journal().saveElement(Instance::of(asValue(stobj)), *field, index);
}
void fail(Machine& machine, const Site* site, Words arguments) { machine.fail(*site, arguments); }
Word lowWord(Machine&, Word integer) { return num::lowWord(asValue(integer)); }
void begin(Machine& machine, Word stobj, Word name) { machine.begin(asValue(stobj), asValue(name)); }
void commit(Machine& machine) { machine.commit(); }
void noteCall(Machine& machine, const Site* site) { machine.noteCall(site); }

NativeRuntime runtimeOf(Machine& machine) {
  return {&machine,
          &machine.shared(),
          &machine.heap().allocator(),
          guarded<safePoint>,
          guarded<allocate>,
          guarded<box>,
          guarded<calculate>,
          guarded<compare>,
          guarded<areEqual>,
          guarded<callNative>,
          guarded<callService>,
          guarded<invoke>,
          guarded<resume>,
          guarded<save>,
          guarded<fail>,
          guarded<lowWord>,
          guarded<begin>,
          guarded<commit>,
          guarded<noteCall>};
}

/// A tail call to another unit would use the C stack, so its target joins whenever it can.
bool belongsWithCaller(const Instruction& call) {
  const Routine& callee = call.target<Routine>();
  if (callee.bodies.empty() || callee.tier == Routine::Tier::Quick) return false;
  if (call.op == Op::TailCall) return true;
  if (!callee.bodies.back()->blockStarts.empty()) return false;
  return callee.tier == Routine::Tier::Optimized && callee.called &&
         callee.patience <= Routine::kOptimizedEntries - kWarmEntries;
}

bool makesTailCalls(const Graph& graph) {
  return std::ranges::any_of(graph.blocks, [](const Block& block) {
    return !block.code.empty() && block.code.back().op == Op::TailCall;
  });
}

/// An exit for each block that has never run, but follows one that has.
std::vector<const SideExit*> sideExitsOf(Routine& routine) {
  Body& body = *routine.bodies.back();
  const Graph& graph = body.graph;
  if (body.blockStarts.empty() || !body.hasRun(0) || makesTailCalls(graph) ||
      ++routine.nativeVersions > kMaxPartialVersions)
    return {};
  const std::vector<std::vector<Reg>> live = liveRegisters(graph);
  std::vector<const SideExit*> exits(graph.blocks.size());
  for (uint32_t index = 0; index < graph.blocks.size(); ++index) {
    for (uint32_t next : graph.blocks[index].next()) {
      if (body.hasRun(index) && !body.hasRun(next) && !exits[next])
        exits[next] = &body.sideExits.emplace_back(SideExit{&routine, &body, next, live[next]});
    }
  }
  return exits;
}

size_t workspaceFor(const NativeUnit& unit) {
  size_t bytes = kLeastWorkspace;
  for (const NativeUnit::Member& member : unit.members) {
    for (const Block& block : member.graph->blocks) bytes += block.code.size() * kWorkspacePerInstruction;
  }
  return bytes;
}

NativeUnit unitAround(Routine& root) {
  NativeUnit unit;
  auto add = [&](Routine& routine) {
    if (unit.members.size() == kMaxUnitMembers ||
        std::ranges::count(unit.members, &routine, &NativeUnit::Member::routine))
      return;
    unit.members.push_back({&routine, &routine.bodies.back()->graph});
    routine.tier = Routine::Tier::Submitted;
  };
  add(root);
  unit.members[0].exits = sideExitsOf(root);
  for (size_t next = 0; next < unit.members.size(); ++next) {
    for (const Block& block : unit.members[next].graph->blocks) {
      for (const Instruction& in : block.code) {
        if ((in.op == Op::Call || in.op == Op::TailCall) && belongsWithCaller(in)) add(in.target<Routine>());
      }
    }
  }
  return unit;
}

}  // namespace

NativeTier::NativeTier(Machine& machine) : runtime_(runtimeOf(machine)) {}

NativeTier::~NativeTier() {
  if (!worker_.joinable()) return;
  {
    const std::lock_guard lock(mutex_);
    stopping_ = true;
  }
  changed_.notify_one();
  worker_.join();
}

bool NativeTier::worthStarting() {
  const Clock::time_point now = Clock::now();
  hotTime_ += std::min<Clock::duration>(now - std::exchange(lastHot_, now), kLongestHotGap);
  return hotTime_ >= kHotTimeToStart;
}

void NativeTier::submit(Routine& routine, bool wait) {
  NativeUnit unit = unitAround(routine);
  if (wait) {
    // Whoever asks for native code always should learn if it cannot be had for a fault of ours.
    const std::string problem = compile(unit);
    if (!problem.empty())
      throw Error(ErrorKind::Runtime, "cannot compile " + routine.name + " to native code: " + problem);
    return;
  }
  if (!worker_.joinable()) {
    try {
      worker_ = std::thread([this] { work(); });
    } catch (const std::system_error&) {
      return;  // the interpreter carries on
    }
  }
  const std::lock_guard lock(mutex_);
  queue_.push_back(std::move(unit));
  ++unfinished_;
  changed_.notify_one();
}

void NativeTier::noteSideExit(Routine& routine) {
  const NativeEntry current = routine.native.load();
  if (current == routine.superseded || ++routine.sideExits < kSideExitsToRecompile) return;
  routine.superseded = current;
  routine.sideExits = 0;
  submit(routine, !worker_.joinable());
}

void NativeTier::work() {
  for (;; --unfinished_) {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return stopping_ || !queue_.empty(); });
    if (stopping_) return;
    const NativeUnit unit = std::move(queue_.front());
    queue_.pop_front();
    lock.unlock();
    try {
      compile(unit);
    } catch (const std::bad_alloc&) {
      // The interpreter carries on.
    }
  }
}

std::string NativeTier::compile(const NativeUnit& unit) {
  // LLVM aborts when it runs out of memory, so a unit that might not fit stays with the interpreter.
  if (!canAllocate(workspaceFor(unit))) return {};
  if (!std::exchange(loaded_, true)) {
    if (void* entry = loadModuleEntry(kNativeModuleName, kNativeModuleEntry))
      compiler_.reset(reinterpret_cast<MakeNativeCompiler>(entry)(&runtime_));
  }
  std::string problem;
  if (!compiler_) return problem;
  const NativeCode code = compiler_->compile(unit, problem);
  for (size_t i = 0; i < code.entries.size(); ++i) {
    Routine& routine = *unit.members[i].routine;
    routine.nativeOwners.push_back(code.owner);
    routine.native.store(code.entries[i], std::memory_order_release);
  }
  return problem;
}

}  // namespace lockstep::core

#include "vm/machine.h"

#include <sys/mman.h>

#include <algorithm>
#include <bit>
#include <utility>

#include "value/stack_guard.h"
#include "value/system_memory.h"
#include "vm/handlers.h"
#include "vm/interpreter.h"
#include "vm/native_tier.h"

namespace lockstep::core {
namespace {

constexpr size_t kMostStackWords = size_t{64} << 20;
/// The part of the register stack that stays resident between runs.
constexpr size_t kResidentWords = size_t{1} << 17;
/// Room past the limit for the arguments of a routine that has not yet checked its frame.
constexpr size_t kSpareWords = size_t{1} << 16;
/// Native frames leave this much of the C stack to the compiler and to natives.
constexpr size_t kNativeMargin = size_t{256} << 10;
constexpr size_t kMaxNotedCalls = 64;

/// At most an eighth of the address space that the process may have.
size_t affordableStackWords() {
  return std::clamp(addressSpaceLimit() / 8 / sizeof(uint64_t), 2 * kResidentWords, kMostStackWords);
}

}  // namespace

/// What one run changes and has to put back.
class Machine::Activation {
 public:
  explicit Activation(Machine& machine)
      : machine_(machine),
        top_(machine.top_),
        transaction_(machine.shared_.transaction),
        exportName_(machine.exportName_) {
    if (machine.depth_ == 0) {
      machine.shared_.stackFloor = stackLimit() + kNativeMargin;
      // Higher than native code's own floor, so that a call it hands over is not handed back.
      machine.nativeFloor_ = machine.shared_.stackFloor + kNativeMargin;
    } else {
      checkStack("evaluating");
    }
    if (transaction_ != 0) {
      machine.journal_ = &machine.journals_.emplace_back(machine.store_);
      machine.journal_->setLimit(machine.journalLimit_);
      machine.shared_.transaction = 0;
    }
    ++machine.depth_;
    machine.heap_.pin();
  }
  Activation(const Activation&) = delete;
  Activation& operator=(const Activation&) = delete;

  ~Activation() {
    Machine& m = machine_;
    m.top_ = top_;
    if (transaction_ != 0) {
      m.journals_.pop_back();
      m.journal_ = &m.journals_.back();
      m.shared_.transaction = transaction_;
      m.exportName_ = exportName_;
    }
    if (--m.depth_ == 0 && m.watermark_ != m.stack_ + kResidentWords) {
      m.watermark_ = m.stack_ + kResidentWords;
      madvise(m.watermark_, (m.stackWords_ - kResidentWords) * sizeof(uint64_t), MADV_DONTNEED);
    }
  }

 private:
  Machine& machine_;
  uint64_t* top_;
  uint64_t transaction_;
  Value exportName_;
};

Machine::Machine(Heap& heap, Compiler& compiler, JitMode jit)
    : heap_(heap),
      attention_(heap.allocator().attention),
      compiler_(compiler),
      jit_(jit),
      store_(heap),
      journal_(&journals_.emplace_back(store_)) {
  calls_.reserve(kMaxNotedCalls);
  heap_.addRootSource(*this);
  stackWords_ = affordableStackWords();
  void* stack = mmap(nullptr, (stackWords_ + kSpareWords) * sizeof(uint64_t), PROT_READ | PROT_WRITE,
                     MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (stack == MAP_FAILED) {
    heap_.removeRootSource(*this);
    throw Error(ErrorKind::Limit, "the system has no room for the evaluation stack");
  }
  stack_ = top_ = static_cast<uint64_t*>(stack);
  watermark_ = stack_ + kResidentWords;
}

Machine::~Machine() {
  nativeTier_.reset();
  heap_.removeRootSource(*this);
  munmap(stack_, (stackWords_ + kSpareWords) * sizeof(uint64_t));
}

const uint64_t* Machine::run(Routine& routine, std::span<const Value> arguments) {
  const Activation activation(*this);
  const size_t localCount = locals_.size();
  const size_t callCount = calls_.size();
  std::array<const Site*, kMaxNotedCalls> calls;
  // It needs no memory, so it comes before anything that does.
  auto unwind = [&] {
    Compiler::Abort abort = abandonTransaction();
    releaseLocals(localCount);
    abort.calls = {calls.begin(), std::ranges::copy(std::span(calls_).subspan(callCount), calls.begin()).out};
    calls_.resize(callCount);
    return abort;
  };
  try {
    invoke(routine, reinterpret_cast<const uint64_t*>(arguments.data()));
  } catch (Error& error) {
    compiler_.annotate(error, unwind());
    throw;
  } catch (const std::bad_alloc&) {
    const Compiler::Abort abort = unwind();
    Error error(ErrorKind::Limit, "the system is out of memory");
    compiler_.annotate(error, abort);
    throw Error(std::move(error));
  } catch (...) {
    unwind();
    throw;
  }
  return shared_.results;
}

void Machine::invoke(Routine& routine, const uint64_t* arguments) {
  uint64_t* const top = top_;
  uint64_t* frame = top + kFrameLinkWords;
  if (frame + routine.parameterCount > stack_ + stackWords_) overflow();
  for (uint32_t i = 0; i < routine.parameterCount; ++i) frame[i] = arguments[i];
  top_ = frame + routine.parameterCount;
  if (!routine.called) prepare(routine);
  if (const NativeEntry native = routine.native.load(std::memory_order_acquire); native && mayRunNative()) {
    runNative(native, frame);
  } else {
    Interpreter::run(this, routine.entry, frame);
  }
  top_ = top;
}

void Machine::reserve(const uint64_t* frame, const Step& enter) {
  const uint64_t* end = frame + enter.d / sizeof(uint64_t);
  if (end > watermark_) watermark_ = stack_ + stackWords_;
  if (end > watermark_) overflow();
}

const uint64_t* Machine::resume(const SideExit& exit, const uint64_t* live, NativeEntry from) {
  Routine& routine = *exit.routine;
  const Body& body = *exit.body;
  uint64_t* const top = top_;
  uint64_t* frame = top + kFrameLinkWords;
  reserve(frame, body.steps[0]);
  for (Reg reg : exit.live) frame[body.slots[reg]] = *live++;
  const bool loops =
      Interpreter::run(this, &body.steps[body.blockStarts[exit.block]], frame, &routine) != nullptr;
  top_ = top;
  const NativeEntry newest = routine.native.load(std::memory_order_acquire);
  if (newest == from) nativeTier_->noteSideExit(routine);
  if (!loops) return nullptr;

  if (newest == from) return frame;
  runNative(newest, frame);
  return nullptr;
}

void Machine::runNative(NativeEntry entry, const uint64_t* frame) {
  const void* outer = nativeBase_;
  if (!outer) nativeBase_ = __builtin_frame_address(0);
  entry(frame);
  nativeBase_ = outer;
  if (shared_.failed) {
    shared_.failed = 0;
    std::rethrow_exception(std::exchange(failure_, nullptr));
  }
}

bool Machine::idle() const { return depth_ == 0 && !(nativeTier_ && nativeTier_->busy()); }

void Machine::holdFailure() {
  failure_ = std::current_exception();
  shared_.failed = 1;
}

void Machine::noteCall(const Site* site) {
  if (site && calls_.size() < kMaxNotedCalls) calls_.push_back(site);
}

void Machine::prepare(Routine& routine) {
  if (!routine.entry) compiler_.compile(routine);
  routine.called = true;
  routine.patience =
      routine.tier == Routine::Tier::Quick ? Routine::kQuickEntries : Routine::kOptimizedEntries;
  if (jit_ != JitMode::Always || !routine.eager || !mayCompileNatively) return;
  while (routine.tier != Routine::Tier::Submitted) promote(routine);
}

void Machine::promote(Routine& routine) {
  if (routine.tier == Routine::Tier::Quick) {
    routine.patience = Routine::kOptimizedEntries;
    routine.tier = Routine::Tier::Optimized;
    compiler_.compile(routine);
    return;
  }
  routine.patience = Routine::kOptimizedEntries;
  if (routine.tier == Routine::Tier::Submitted || jit_ == JitMode::Off || !mayCompileNatively) return;
  if (!nativeTier_) nativeTier_ = std::make_unique<NativeTier>(*this);
  if (jit_ == JitMode::Always || nativeTier_->worthStarting())
    nativeTier_->submit(routine, jit_ == JitMode::Always);
}

const Step* Interpreter::enterSlowly(Machine& machine, const Step* enter, uint64_t* frame) {
  Routine& routine = *std::bit_cast<Routine*>(enter->imm);
  machine.top_ = frame + routine.parameterCount;
  machine.reserve(frame, *enter);
  if (routine.patience < 0) {
    machine.promote(routine);
    return routine.entry;
  }
  machine.safePoint(enter->a != 0);
  return enter + 1;
}

void Machine::overflow() const {
  throw Error(ErrorKind::Limit, "the recursion is too deep: its frames fill the " +
                                    std::to_string(stackWords_ * sizeof(uint64_t) >> 20) +
                                    " MB evaluation stack");
}

void Machine::safePoint(bool countsStep) {
  const uint32_t attention = attention_.load(std::memory_order_relaxed);
  if ((attention & kCounting) && countsStep) {
    if (stepsLeft_ == 0) throw Error(ErrorKind::Limit, "evaluation used up its budget of steps");
    --stepsLeft_;
  }
  if (attention & kInterrupted) checkInterrupt();
  if (attention & kHooked) safePointHook_();
  if (attention & Heap::kCollectionDue) heap_.collect();
}

void Machine::checkInterrupt() {
  if ((attention_.load(std::memory_order_relaxed) & kInterrupted) == 0) return;
  clearInterrupt();
  throw Error(ErrorKind::Interrupt, "evaluation was interrupted");
}

void Machine::setAttention(uint32_t bit, bool on) {
  if (((attention_.load(std::memory_order_relaxed) & bit) != 0) != on) attention_.fetch_xor(bit);
}

void Machine::setStepsLeft(uint64_t steps) {
  stepsLeft_ = steps;
  setAttention(kCounting, steps != kUnlimited);
}

void Machine::setSafePointHook(std::function<void()> hook) {
  safePointHook_ = std::move(hook);
  setAttention(kHooked, safePointHook_ != nullptr);
}

void Machine::setJournalLimit(size_t bytes) {
  journalLimit_ = bytes;
  journal_->setLimit(bytes);
}

void Machine::begin(Value stobj, Value exportName) {
  shared_.transaction = stobj.bits();
  exportName_ = exportName;
  if (journalLimit_ > 0) journal_->begin(++transactions_);
}

void Machine::commit() {
  shared_.transaction = 0;
  journal_->commit();
}

Compiler::Abort Machine::abandonTransaction() {
  if (shared_.transaction == 0) return {};
  Instance& instance = Instance::of(Value::fromBits(std::exchange(shared_.transaction, 0)));
  const bool rolledBack = journal_->rollBack();
  if (!rolledBack) {
    instance.brokenBy = exportName_;
    everBrokeStobj_ = true;
  }
  return {{}, exportName_, rolledBack};
}

void Machine::releaseLocals(size_t keep) {
  for (; locals_.size() > keep; locals_.pop_back()) {
    if (locals_.back()) journal_->discard(*locals_.back());
  }
}

void Machine::fail(const Site& site, const uint64_t* words) {
  std::vector<Value> values;
  for (const Site::Datum& datum : site.data) {
    if (!datum.constant.isAbsent()) {
      values.push_back(datum.constant);
    } else if (datum.representation == Representation::Tagged) {
      values.push_back(Value::fromBits(*words++));
    } else {
      const Storage storage = datum.representation == Representation::Signed ? Storage::S64 : Storage::U64;
      values.push_back(valueOfElement(heap_, storage, *words++));
    }
  }
  throw compiler_.explain(site, values);
}

namespace {

/// Its own frame lies below the registers that its caller saved.
[[gnu::noinline, gnu::no_sanitize_address]] void markNativeFrames(Heap& heap, const void* base) {
  const auto* low = static_cast<const uint64_t*>(__builtin_frame_address(0));
  // Optimized code may keep only an address derived from a value, so each word counts for any cell it is in.
  for (const uint64_t* at = low; at < base; ++at) {
    const uint64_t cell = (*at & ~Value::kTagMask) | Value::kConsTag;
    heap.mark({&cell, 1});
  }
}

}  // namespace

void Machine::markRoots(Heap& heap) {
  heap.mark({stack_, top_});
  for (const Journal& journal : journals_) journal.mark();
  if (!nativeBase_) return;
  __builtin_unwind_init();
  markNativeFrames(heap, nativeBase_);
  // Keeps the call above from becoming a jump, which would restore the registers first.
  asm volatile("" ::: "memory");
}

}  // namespace lockstep::core

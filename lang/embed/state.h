#pragma once

#include <deque>
#include <optional>

#include "events/engine.h"
#include "lockstep/session.h"

/// What lies behind the public handles. Each handle counts a reference to a Resource, and each Resource
/// counts one to its SessionState, so a handle that outlives its Session finds a closed state, never freed
/// memory.
namespace lockstep::detail {

/// Throws the exception in flight as a public Error.
[[noreturn]] void rethrowPublished();

/// Runs `work`, which runs no Lisp code, and turns what it throws into a public Error.
template <class Work>
decltype(auto) forHost(Work&& work) {
  try {
    return work();
  } catch (...) {
    rethrowPublished();
  }
}

struct Resource : Counted {
  explicit Resource(SessionState& state) : state(state) {}
  Resource(const Resource&) = delete;
  virtual ~Resource() = default;
  /// Called when the last handle goes.
  virtual void dispose() noexcept { delete this; }

  SessionState& state;
};

/// Keeps one heap value alive. Anchors are reused, so a steady stream of results costs no allocation.
struct Anchor final : Resource {
  using Resource::Resource;
  void dispose() noexcept override;

  std::optional<core::Root> root;
  Anchor* nextFree = nullptr;
};

/// Tells whether a definition is still in the world without looking at it, as it may have been freed.
class DefinitionWatch {
 public:
  DefinitionWatch(core::World& world, core::Value name)
      : name_(name), identity_(world.meaning(name).identity), undoEpoch_(world.undoEpoch()) {}

  core::Value name() const { return name_; }
  bool undone(core::World& world) { return undoEpoch_ != world.undoEpoch() && lookAgain(world); }

 private:
  [[gnu::cold]] bool lookAgain(core::World& world);

  core::Value name_;
  uint64_t identity_;
  uint64_t undoEpoch_;
};

/// Behind a Stobj.
struct Instance final : Resource {
  Instance(SessionState& state, const core::Stobj& definition);
  ~Instance() override;
  /// Throws if the stobj's event has been undone.
  void requireDefined();
  [[noreturn]] void failUndone() const;

  Handle keepState;
  /// Valid only after `requireDefined`.
  const core::Stobj& definition;
  DefinitionWatch watch;
  /// Absent for the global instance, which the executor owns.
  core::Value owned = core::Value::absent();
};

/// A host's function, as the executor calls it.
struct Attachment {
  SessionState& state;
  const core::Function& stub;
  /// How errors speak of it.
  std::string role;
  Session::HostFunction body;
  core::Native native;
};

/// Also the Resource of every symbol, as symbols are never collected.
struct SessionState final : Resource {
  SessionState(Session& owner, Options options);
  /// Gives up the owner's reference, and closes as soon as nothing is running.
  void disown() noexcept;
  bool isOpen() const { return owner != nullptr; }
  void requireOpen() const {
    if (!isOpen()) failClosed();
  }
  /// Throws if Lisp code is running, and so `action` comes from a callback.
  void requireIdle(const char* action) const {
    if (depth != 0) failBusy(action);
  }

  /// 0 is the default limit.
  void setMemoryBudget(size_t bytes) const;

  Value wrap(core::Value value);
  /// Throws if `value` belongs to another Session.
  core::Value unwrap(const Value& value) const;
  /// What a host sees of several outputs: see Function::operator().
  Value wrapOutputs(const core::Signature& outputs, const core::Value* values);
  /// The one form in `text`.
  core::Value read(std::string_view text, std::string_view sourceName);
  /// The symbol that the host means by `name`.
  core::Value readName(std::string_view name);
  std::string print(core::Value value) const;

  /// Runs `work` in the layers below, and turns what it throws into a public Error. Garbage is collected
  /// first, so plain core values must not be carried into `work` unless a handle holds them. A callback may
  /// move or destroy the Session, so `work` must not use that after running Lisp code.
  template <class Work>
  decltype(auto) enter(Work&& work) {
    requireOpen();
    const Nesting nesting(*this);
    try {
      if (depth == 1 && world->heap().allocator().next != nextCellWhenChecked_) collectIfDue();
      return work();
    } catch (...) {
      rethrowForHost();
    }
  }

  /// Runs the host's code from the layers below, which know only core::Error.
  template <class Work>
  void leave(std::string_view role, Work&& work) {
    try {
      requireOpen();
      work();
      requireOpen();
    } catch (...) {
      rethrowForEngine(role);
    }
  }

  /// Null once the Session is destroyed.
  Session* owner;
  Callbacks callbacks;
  std::deque<Attachment> attachments;
  std::unique_ptr<core::Engine> engine;
  core::World* world = nullptr;
  core::Executor* executor = nullptr;
  std::deque<Anchor> anchors;
  Anchor* freeAnchors = nullptr;
  uint32_t depth = 0;

 private:
  struct Nesting {
    explicit Nesting(SessionState& state) : state(state) { ++state.depth; }
    ~Nesting() {
      if (--state.depth == 0 && !state.isOpen()) state.close();
    }
    SessionState& state;
  };

  core::EngineOptions engineOptions(const Options& options);
  /// Frees the engine, and drops the host's closures, which may hold handles. May delete this.
  void close() noexcept;
  void collectIfDue();
  Value wrapWithAnchor(core::Value value);
  [[noreturn]] static void failClosed();
  [[noreturn]] static void failBusy(const char* action);
  [[noreturn]] static void failForeign();
  [[noreturn]] void rethrowForHost();
  [[noreturn]] void rethrowForEngine(std::string_view role);

  /// No collection can fall due until something is allocated.
  const core::Cell* nextCellWhenChecked_ = nullptr;
  /// What the host last threw, and the message of the error that it became.
  std::exception_ptr cause_;
  std::string causeMessage_;
};

/// The private parts of the public classes.
struct Access {
  static_assert(Value::kNilBits == core::kNil.bits() && Value::kTrueBits == core::kT.bits());
  static_assert(-Value::kSmallLimit == core::Value::kMinFixnum);

  static Value makeValue(core::Value value, Resource* resource) {
    return Value(value.bits(), Handle(resource));
  }
  static core::Value raw(const Value& value) { return core::Value::fromBits(value.bits_); }
  static Resource* resource(const Value& value) { return static_cast<Resource*>(value.anchor_.get()); }
  static const Value& value(const Function::Argument& argument) { return argument.value_; }
  static Value& live(Stobj& stobj) { return stobj.live_; }
  static Handle& callee(Function& function) { return function.callee_; }
};

// These are on the path of every call.

inline void Instance::requireDefined() {
  if (watch.undone(*state.world)) failUndone();
}

inline Value SessionState::wrap(core::Value value) {
  if (value.isOnHeap()) return wrapWithAnchor(value);
  const bool needsSymbolTable = value.isSymbol() && value != core::kNil && value != core::kT;
  return Access::makeValue(value, needsSymbolTable ? this : nullptr);
}

inline core::Value SessionState::unwrap(const Value& value) const {
  const Resource* resource = Access::resource(value);
  if (resource && &resource->state != this) failForeign();
  return Access::raw(value);
}

/// Adds LD, TRACE$, UNTRACE$ and DISASSEMBLE$.
void addTopLevelCommands(SessionState& state);

}  // namespace lockstep::detail

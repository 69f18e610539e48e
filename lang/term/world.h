#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "syntax/reader.h"
#include "term/definition_store.h"

namespace lockstep::core {

/// What a symbol names. At most one of the pointers is set.
struct Meaning {
  const Function* function = nullptr;
  const Macro* macro = nullptr;
  const Stobj* stobj = nullptr;
  const Theorem* theorem = nullptr;
  std::optional<Root> constant;
  /// An event that is built in, such as DEFUN.
  bool isEvent = false;
  /// The form that introduced the name; NIL if the name is new.
  Root event;
  /// Counts up from 1 as names are introduced; 0 for built-in names.
  uint32_t serial = 0;
  /// Unlike `serial` or an address, this is not used again after an undo; 0 for built-in names.
  uint64_t identity = 0;

  bool taken() const { return event.get().isTrue(); }
};

struct Table {
  Root entries;
  /// Over KEY, VAL and WORLD; null if there is none.
  TermPtr guard;
};

/// Supplies the built-in names on first reference.
class Library {
 public:
  virtual ~Library() = default;
  /// Defines `name` through `World::defineBuiltIn`, if the library has it.
  virtual void load(Value name) = 0;
  virtual std::vector<std::string_view> names() const = 0;
};

/// All that events have defined. Every change is logged, so going back to a checkpoint undoes it.
class World : public ReaderContext {
 public:
  using Checkpoint = size_t;

  explicit World(Heap& heap);
  ~World() override;

  Heap& heap() const { return heap_; }
  SymbolTable& symbols() const { return heap_.symbols(); }
  /// The positions of the text that is being read.
  PositionTable& positions() { return *positions_; }
  /// Returns the table that was in use.
  PositionTable& usePositions(PositionTable& positions) { return *std::exchange(positions_, &positions); }
  void setLibrary(Library& library) { library_ = &library; }
  const Library& library() const { return *library_; }

  Value symbol(std::string_view name) const { return symbols().intern(name); }
  Value keyword(std::string_view name) const { return symbols().keyword(name); }
  /// For messages: on one line, in the current package, and cut short if long.
  std::string show(Value x) const;

  /// `name` may be any value; what is not a symbol names nothing.
  const Meaning& meaning(Value name);
  const Function* function(Value name) { return meaning(name).function; }
  const Macro* macro(Value name) { return meaning(name).macro; }
  const Stobj* stobj(Value name) { return meaning(name).stobj; }
  const Theorem* theorem(Value name) { return meaning(name).theorem; }
  Value constantValue(Value name) override;
  /// A function of the standard library, such as "BINARY-+".
  const Function& builtIn(std::string_view name);
  /// The function that a macro such as APPEND stands for in hints, or else the function of that name.
  const Function* functionOrAlias(Value name);
  const Table& table(Value name) const;
  /// The value under `key` in a table; absent if there is none.
  Value tableValue(Value name, Value key) const;

  /// An entry of ACL2-DEFAULTS-TABLE, such as "IGNORE-OK"; NIL if it is not set.
  Value setting(std::string_view keywordName) const;

  /// Oldest first.
  const std::vector<const Theorem*>& theorems() const { return theorems_; }
  const std::vector<Value>& names() const { return names_; }
  /// Whether the prover may use a definition or theorem without being told to.
  bool enabled(Value name) const;

  std::string_view currentPackage() const override { return package_; }
  void setCurrentPackage(std::string package) { package_ = std::move(package); }

  /// Change when guards are verified or attachments made, or those are undone; compiled code goes stale then.
  uint64_t guardEpoch() const { return guardEpoch_; }
  uint64_t attachmentEpoch() const { return attachmentEpoch_; }
  /// Changes whenever anything is undone.
  uint64_t undoEpoch() const { return undoEpoch_; }

  Function& newFunction() { return store().add<Function>(); }
  Stobj& newStobj() { return store().add<Stobj>(); }
  Macro& newMacro() { return store().add<Macro>(); }
  Theorem& newTheorem() { return store().add<Theorem>(); }
  Claim& newClaim() { return store().add<Claim>(); }
  /// Makes new functions the members of one recursion.
  void makeClique(std::span<Function* const> functions);

  void define(Value name, Meaning meaning);
  /// Never undone.
  void defineBuiltIn(Value name, Meaning meaning);
  /// After this, `defineBuiltIn` of `name` cannot fail, so that several names can be defined all or none.
  void reserveName(Value name) { slot(name); }
  void setTable(Value name, Table table);
  void setEnabled(Value name, bool enabled);
  void setGuardsVerified(const Function& function, const Claim* claim);
  /// Gives a function other attributes, as in moving it to :logic mode, or a native to run.
  void redefine(const Function& function, Function changed);
  void setAttachment(const Function& function, const Function* attachment);
  /// Logs a change that the caller has just made, or undoes it at once if there is no memory for that.
  /// `undo` must not allocate, nor may moving it.
  template <typename Undo>
  void onUndo(Undo undo) {
    try {
      log_.emplace_back(std::move(undo));
    } catch (...) {
      undo();  // NOLINT(bugprone-use-after-move): room for it is allocated before it is moved
      throw;
    }
  }

  Checkpoint checkpoint() const { return log_.size(); }
  /// Frees no definition: the second pass of an event still refers to what its first pass made.
  void rollBack(Checkpoint checkpoint) noexcept;

  /// A point between top-level forms.
  struct Boundary {
    Checkpoint checkpoint = 0;
    DefinitionStore::Mark definitions{};
  };
  Boundary boundary() const { return {checkpoint(), definitions_.mark()}; }
  /// Rolls back, and counts all that was defined since as discarded.
  void discardSince(const Boundary& boundary) noexcept;
  const DefinitionStore& discarded() const { return discarded_; }
  /// Whoever knows them by address must first have forgotten them, or else must watch `undoEpoch`.
  void freeDiscarded() noexcept;

  /// Set while Lisp code computes something that must mean the same in every world: a macro's expansion, or a
  /// constant. The natives that read the world then refuse.
  bool hiddenFromLisp = false;

 private:
  struct Slot {
    Meaning meaning;
    bool libraryAsked = false;
    bool disabled = false;
  };
  Slot& slot(Value name);
  DefinitionStore& store() { return loadingBuiltIn_ ? builtIns_ : definitions_; }

  Heap& heap_;
  Library* library_ = nullptr;
  PositionTable topLevelPositions_;
  PositionTable* positions_ = &topLevelPositions_;
  std::string package_ = "ACL2";
  std::vector<std::unique_ptr<Slot>> slots_;
  std::unordered_map<Value, Table> tables_;
  std::vector<const Theorem*> theorems_;
  std::vector<Value> names_;
  DefinitionStore builtIns_;
  DefinitionStore definitions_;
  DefinitionStore discarded_;
  bool loadingBuiltIn_ = false;
  uint64_t lastIdentity_ = 0;
  std::vector<std::function<void()>> log_;
  const Meaning nothing_;
  const Table noTable_;
  uint64_t guardEpoch_ = 0;
  uint64_t attachmentEpoch_ = 0;
  uint64_t undoEpoch_ = 0;
};

}  // namespace lockstep::core

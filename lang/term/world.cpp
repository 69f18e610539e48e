#include "term/world.h"

#include <utility>

#include "value/lists.h"
#include "value/printer.h"
#include "value/rebind.h"

namespace lockstep::core {
namespace {
constexpr size_t kLongestShownValue = 300;
}

World::World(Heap& heap) : heap_(heap) {}
World::~World() = default;

std::string World::show(Value x) const {
  return print(symbols(), x, {.package = package_, .maxLength = kLongestShownValue});
}

World::Slot& World::slot(Value name) {
  if (name.symbolIndex() >= slots_.size()) slots_.resize(symbols().size());
  std::unique_ptr<Slot>& entry = slots_[name.symbolIndex()];
  if (!entry) entry = std::make_unique<Slot>();
  return *entry;
}

const Meaning& World::meaning(Value name) {
  if (!name.isSymbol()) return nothing_;
  Slot& entry = slot(name);
  if (!entry.libraryAsked && library_ != nullptr) {
    entry.libraryAsked = true;
    try {
      const Rebind loading(loadingBuiltIn_, true);
      library_->load(name);
    } catch (...) {
      // An interrupt or a limit may strike here, so the next reference tries again.
      entry = Slot();
      throw;
    }
  }
  return entry.meaning;
}

Value World::constantValue(Value name) {
  const std::optional<Root>& constant = meaning(name).constant;
  return constant ? constant->get() : Value::absent();
}

const Function& World::builtIn(std::string_view name) {
  const size_t colons = name.find("::");
  const Function* found = function(colons == std::string_view::npos
                                       ? symbol(name)
                                       : symbols().intern(name.substr(colons + 2), name.substr(0, colons)));
  if (found == nullptr) throw Error(ErrorKind::Runtime, "the standard library lacks " + std::string(name));
  return *found;
}

const Function* World::functionOrAlias(Value name) {
  if (const Function* direct = function(name)) return direct;
  if (const Value alias = tableValue(symbol("MACRO-ALIASES-TABLE"), name); !alias.isAbsent())
    return function(alias);
  for (Value alias : Elements(constantValue(symbols().intern("*BUILT-IN-ALIASES*", "LOCKSTEP")))) {
    if (car(alias) == name) return function(cdr(alias));
  }
  return nullptr;
}

const Table& World::table(Value name) const {
  const auto found = tables_.find(name);
  return found == tables_.end() ? noTable_ : found->second;
}

Value World::tableValue(Value name, Value key) const {
  for (Value entry : Elements(table(name).entries)) {
    if (equal(car(entry), key)) return cdr(entry);
  }
  return Value::absent();
}

Value World::setting(std::string_view keywordName) const {
  const Value value = tableValue(symbol("ACL2-DEFAULTS-TABLE"), keyword(keywordName));
  return value.isAbsent() ? kNil : value;
}

bool World::enabled(Value name) const {
  const uint32_t index = name.symbolIndex();
  return index >= slots_.size() || !slots_[index] || !slots_[index]->disabled;
}

void World::makeClique(std::span<Function* const> functions) {
  auto& members = store().add<std::vector<const Function*>>();
  members.assign(functions.begin(), functions.end());
  for (Function* function : functions) function->clique = members;
}

void World::define(Value name, Meaning meaning) {
  Slot& entry = slot(name);
  if (meaning.theorem != nullptr) {
    theorems_.push_back(meaning.theorem);
    onUndo([this] { theorems_.pop_back(); });
  }
  names_.push_back(name);
  meaning.serial = static_cast<uint32_t>(names_.size());
  meaning.identity = ++lastIdentity_;
  onUndo([this, &entry, before = std::exchange(entry.meaning, std::move(meaning))] {
    entry.meaning = before;
    names_.pop_back();
  });
}

void World::defineBuiltIn(Value name, Meaning meaning) {
  Slot& entry = slot(name);
  entry.meaning = std::move(meaning);
  entry.libraryAsked = entry.meaning.taken();
}

void World::setTable(Value name, Table table) {
  Table& entry = tables_[name];
  onUndo([&entry, before = std::exchange(entry, std::move(table))] { entry = before; });
}

void World::setEnabled(Value name, bool enabled) {
  Slot& entry = slot(name);
  if (entry.disabled != enabled) return;
  entry.disabled = !enabled;
  onUndo([&entry, enabled] { entry.disabled = enabled; });
}

// The world owns every Function; it hands out const ones so that changes come through here and are logged.
void World::setGuardsVerified(const Function& function, const Claim* claim) {
  auto& changed = const_cast<Function&>(function);
  changed.guardsVerified = true;
  changed.guardClaim = claim;
  ++guardEpoch_;
  onUndo([this, &changed] {
    changed.guardsVerified = false;
    changed.guardClaim = nullptr;
    ++guardEpoch_;
  });
}

void World::redefine(const Function& function, Function changed) {
  const auto exchange = [this, &function](Function next) {
    ++guardEpoch_;
    ++attachmentEpoch_;
    return std::exchange(const_cast<Function&>(function), std::move(next));
  };
  onUndo([exchange, before = exchange(std::move(changed))]() mutable { exchange(std::move(before)); });
}

void World::setAttachment(const Function& function, const Function* attachment) {
  auto& changed = const_cast<Function&>(function);
  ++attachmentEpoch_;
  onUndo([this, &changed, before = std::exchange(changed.attachment, attachment)] {
    changed.attachment = before;
    ++attachmentEpoch_;
  });
}

void World::rollBack(Checkpoint checkpoint) noexcept {
  if (log_.size() > checkpoint) ++undoEpoch_;
  while (log_.size() > checkpoint) {
    const std::function<void()> undo = std::move(log_.back());
    log_.pop_back();
    undo();
  }
}

void World::discardSince(const Boundary& boundary) noexcept {
  rollBack(boundary.checkpoint);
  definitions_.moveSince(boundary.definitions, discarded_);
}

void World::freeDiscarded() noexcept {
  discarded_.clear();
  ++undoEpoch_;
}

}  // namespace lockstep::core

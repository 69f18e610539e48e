#include "value/symbols.h"

#include <algorithm>
#include <bit>
#include <deque>
#include <map>
#include <memory_resource>

#include "value/error.h"

namespace lockstep::core {
namespace {

constexpr std::string_view kCommonLispNames =
#include "value/common_lisp_names.inc"
    ;
constexpr std::string_view kAcl2UserNames =
#include "value/acl2_user_names.inc"
    ;

/// Symbols are never collected, so the heap's limit does not bound them.
constexpr size_t kMostSymbols = size_t{1} << 24;
constexpr size_t kMostNameBytes = size_t{1} << 30;

template <typename Action>
void forEachName(std::string_view names, Action action) {
  for (size_t end = names.find(' '); end != std::string_view::npos; end = names.find(' ')) {
    action(names.substr(0, end));
    names.remove_prefix(end + 1);
  }
}

uint32_t hashOf(std::string_view name) { return static_cast<uint32_t>(std::hash<std::string_view>()(name)); }

/// The symbols present in a package, by name, in a flat table with linear probing.
struct Package {
  static constexpr uint32_t kEmpty = ~uint32_t{0};
  struct Slot {
    uint32_t hash = 0;
    uint32_t symbol = kEmpty;
  };

  std::string name;
  std::vector<Value> imports;
  bool hidden = false;
  std::vector<Slot> slots = std::vector<Slot>(16);
  size_t count = 0;

  void place(Slot slot) {
    size_t at = slot.hash;
    while (slots[at &= slots.size() - 1].symbol != kEmpty) ++at;
    slots[at] = slot;
  }

  /// After this, so many more symbols can be added without memory.
  void makeRoom(size_t more) {
    if (2 * (count + more) <= slots.size()) return;
    for (const Slot old : std::exchange(slots, std::vector<Slot>(std::bit_ceil(2 * (count + more))))) {
      if (old.symbol != kEmpty) place(old);
    }
  }

  void add(Slot slot) {
    place(slot);
    ++count;
  }
};

struct Symbol {
  std::string_view name;
  Package* home;
};

}  // namespace

struct SymbolTable::Tables {
  std::pmr::monotonic_buffer_resource names{std::pmr::new_delete_resource()};
  size_t nameBytes = 0;
  std::vector<Symbol> symbols;
  std::deque<Package> packages;
  std::map<std::string_view, Package*> packagesByName;
  Package* commonLisp = addPackage("COMMON-LISP");
  Package* keyword = addPackage("KEYWORD");
  Package* acl2 = addPackage("ACL2");
  Package* acl2User = addPackage("ACL2-USER");

  Package* addPackage(std::string_view name, std::vector<Value> imports = {}) {
    Package& package = packages.emplace_back(Package{std::string(name)});
    // It stays hidden, and has no name to be found by, if memory runs out here.
    package.hidden = true;
    setImports(package, std::move(imports));
    packagesByName[package.name] = &package;
    package.hidden = false;
    return &package;
  }

  /// Null if there is none, or if it is hidden.
  Package* package(std::string_view name) {
    if (name == "ACL2") return acl2;
    const auto found = packagesByName.find(name);
    if (found == packagesByName.end() || found->second->hidden) return nullptr;
    // Few programs use ACL2-USER, so the others do not pay for its imports.
    if (found->second == acl2User && acl2User->imports.empty()) {
      std::vector<Value> imports = acl2->imports;
      forEachName(kAcl2UserNames, [&](std::string_view each) { imports.push_back(intern(each, *acl2)); });
      sortByName(imports);
      setImports(*acl2User, std::move(imports));
    }
    return found->second;
  }

  std::string_view nameOf(Value symbol) const { return symbols[symbol.symbolIndex()].name; }

  Value find(std::string_view name, uint32_t hash, const Package& package) const {
    for (size_t at = hash;; ++at) {
      const Package::Slot slot = package.slots[at &= package.slots.size() - 1];
      if (slot.symbol == Package::kEmpty) return Value::absent();
      if (slot.hash == hash && symbols[slot.symbol].name == name) return Value::symbol(slot.symbol);
    }
  }

  Value intern(std::string_view name, Package& package) {
    const uint32_t hash = hashOf(name);
    if (const Value known = find(name, hash, package); !known.isAbsent()) return known;
    if (symbols.size() == kMostSymbols || nameBytes + name.size() > kMostNameBytes) {
      throw Error(ErrorKind::Limit, "too many symbols: there is room for " + std::to_string(kMostSymbols) +
                                        ", with 1 GiB of names");
    }
    package.makeRoom(1);
    char* copy = static_cast<char*>(names.allocate(name.size() + 1, 1));
    *std::ranges::copy(name, copy).out = '\0';
    nameBytes += name.size();
    const auto index = static_cast<uint32_t>(symbols.size());
    symbols.push_back({{copy, name.size()}, &package});
    package.add({hash, index});
    return Value::symbol(index);
  }

  void sortByName(std::vector<Value>& list) const {
    std::ranges::sort(list, {}, [this](Value symbol) { return std::pair(nameOf(symbol), symbol.bits()); });
  }

  void setImports(Package& package, std::vector<Value> imports) const {
    package.makeRoom(imports.size());
    for (const Value symbol : imports) package.add({hashOf(nameOf(symbol)), symbol.symbolIndex()});
    package.imports = std::move(imports);
  }
};

SymbolTable::SymbolTable() : tables_(std::make_unique<Tables>()) {
  Tables& tables = *tables_;
  // Sized for Common Lisp's symbols and a small program, since start-up is mostly first touches of memory.
  tables.commonLisp->slots.resize(2048);
  tables.acl2->slots.resize(4096);
  tables.symbols.reserve(4096);
  for (const char* name : {"ACL2-INPUT-CHANNEL", "ACL2-OUTPUT-CHANNEL", "ACL2-PC", "LOCKSTEP"}) {
    tables.addPackage(name);
  }
  // In the order of the constants in `sym`.
  for (const char* name : {"NIL", "T", "QUOTE", "LAMBDA", "DECLARE", "IF", "CONS"}) {
    tables.intern(name, *tables.commonLisp);
  }
  for (const char* name : {"BINARY-APPEND", "STATE"}) tables.intern(name, *tables.acl2);

  std::vector<Value> imports;
  forEachName(kCommonLispNames,
              [&](std::string_view name) { imports.push_back(tables.intern(name, *tables.commonLisp)); });
  tables.setImports(*tables.acl2, std::move(imports));
}

SymbolTable::~SymbolTable() = default;

Value SymbolTable::intern(std::string_view name, std::string_view package) {
  Package* found = tables_->package(package);
  return found != nullptr ? tables_->intern(name, *found) : Value::absent();
}

Value SymbolTable::keyword(std::string_view name) { return tables_->intern(name, *tables_->keyword); }

Value SymbolTable::internBeside(std::string_view name, Value sibling) {
  return tables_->intern(name, *tables_->symbols[sibling.symbolIndex()].home);
}

Value SymbolTable::find(std::string_view name, std::string_view package) const {
  const Package* found = tables_->package(package);
  return found != nullptr ? tables_->find(name, hashOf(name), *found) : Value::absent();
}

std::string_view SymbolTable::name(Value symbol) const { return tables_->nameOf(symbol); }

std::string_view SymbolTable::packageName(Value symbol) const {
  return tables_->symbols[symbol.symbolIndex()].home->name;
}

bool SymbolTable::isKeyword(Value x) const {
  return x.isSymbol() && tables_->symbols[x.symbolIndex()].home == tables_->keyword;
}

uint32_t SymbolTable::size() const { return static_cast<uint32_t>(tables_->symbols.size()); }

bool SymbolTable::hasPackage(std::string_view package) const { return tables_->package(package) != nullptr; }

std::vector<std::string> SymbolTable::packages() const {
  std::vector<std::string> names;
  for (const Package& package : tables_->packages) {
    if (!package.hidden) names.push_back(package.name);
  }
  return names;
}

std::vector<Value> SymbolTable::imports(std::string_view package) const {
  const Package* found = tables_->package(package);
  return found != nullptr ? found->imports : std::vector<Value>();
}

void SymbolTable::definePackage(std::string_view package, std::vector<Value> imports) {
  Tables& tables = *tables_;
  tables.sortByName(imports);
  imports.erase(std::unique(imports.begin(), imports.end()), imports.end());
  const auto clash = std::ranges::adjacent_find(imports, {}, [&](Value symbol) { return name(symbol); });
  if (clash != imports.end()) {
    throw Error(ErrorKind::Event, "package \"" + std::string(package) +
                                      "\" cannot import two symbols named " + std::string(name(*clash)) +
                                      ", from " + std::string(packageName(clash[0])) + " and from " +
                                      std::string(packageName(clash[1])));
  }

  const bool visible = hasPackage(package);
  const auto known = tables.packagesByName.find(package);
  if (known == tables.packagesByName.end()) {
    tables.addPackage(package, std::move(imports));
    return;
  }
  if (known->second->imports != imports) {
    throw Error(ErrorKind::Event, "package \"" + std::string(package) +
                                      (visible ? "\" is already defined" : "\" was defined before an undo") +
                                      " with other imports");
  }
  known->second->hidden = false;
}

void SymbolTable::hidePackage(std::string_view package) {
  if (Package* found = tables_->package(package)) found->hidden = true;
}

}  // namespace lockstep::core

#pragma once

#include <atomic>
#include <functional>
#include <memory>
#include <span>
#include <string_view>

#include "value/symbols.h"
#include "value/value.h"

namespace lockstep::core {

class Heap;

/// Keeps a value alive beyond the top-level form that made it. Nothing else needs one: see Heap.
class Root {
 public:
  Root() = default;
  Root(Heap& heap, Value value);
  Root(const Root& other);
  Root& operator=(const Root& other);
  ~Root();

  Value get() const { return value_; }
  operator Value() const { return value_; }

 private:
  friend class Heap;
  Value value_;
  Heap* heap_ = nullptr;
  Root* older_ = nullptr;
  Root* newer_ = nullptr;
  uint64_t epoch_ = 0;
};

/// Words that the collector must treat as roots: the VM's stacks, stobj fields, the undo journal.
class RootSource {
 public:
  virtual ~RootSource() = default;
  /// Calls `Heap::mark` on each range.
  virtual void markRoots(Heap& heap) = 0;
};

/// A non-moving generational heap of 16-byte cells, with sticky mark bits and bump allocation through the
/// free runs. Data is immutable, so no old cell points at a young one and there is no write barrier.
///
/// Allocation never collects; it asks for a collection through `attention`. There are two kinds:
///  - `collect`, at the VM's safe points, frees only what was allocated since the last `pin`. The VM pins on
///    entry, so C++ code may hold plain Values anywhere across an evaluation.
///  - `collectAll`, between top-level forms, frees all that no Root or RootSource reaches.
class Heap {
 public:
  /// What compiled code reads and writes directly.
  struct Allocator {
    Cell* next = nullptr;
    Cell* end = nullptr;
    /// Nonzero when the next safe point has work to do: kCollectionDue, and bits of the VM's own.
    std::atomic<uint32_t> attention = 0;
  };
  static constexpr uint32_t kCollectionDue = 1;
  static constexpr size_t kDefaultLimit = size_t{8} << 30;

  explicit Heap(size_t limitBytes = kDefaultLimit);
  Heap(const Heap&) = delete;
  Heap& operator=(const Heap&) = delete;
  ~Heap();

  SymbolTable& symbols() { return symbols_; }
  const SymbolTable& symbols() const { return symbols_; }
  Allocator& allocator() { return allocator_; }

  Cell* allocate() { return allocator_.next != allocator_.end ? allocator_.next++ : allocateFromNextRun(); }
  Cell* allocateFromNextRun();
  Value cons(Value head, Value tail) {
    Cell* cell = allocate();
    *cell = {head.bits(), tail.bits()};
    return Value::fromBits(reinterpret_cast<uint64_t>(cell) | Value::kConsTag);
  }
  Value string(std::string_view text);
  /// A string whose bytes the caller writes through `bytesOfNewString`.
  Value unwrittenString(size_t length);
  /// A box whose payload is `bytes` of uninitialized memory, freed with it.
  Value boxWithPayload(BoxKind kind, int32_t size, size_t bytes);

  /// Constant time.
  void pin();
  /// Throws a `limit` error if the live data is over the limit.
  void collect();
  void collectAll();
  bool fullCollectionDue() const;
  /// Conservative: a word may be a raw integer, or stale.
  void mark(std::span<const uint64_t> words);
  void addRootSource(RootSource& source);
  void removeRootSource(RootSource& source);

  /// Counts memory held outside the heap, such as stobj arrays, against the limit; throws `limit` if over.
  void charge(size_t bytes);
  void refund(size_t bytes);
  void setLimit(size_t bytes);
  size_t bytesInUse() const;
  /// For tests: asks for a collection after every allocation, and overwrites what is freed. Where the roots
  /// are so many that this would take quadratic time, collections are spaced in proportion to them.
  void setStress(bool enabled);
  /// For tests: `hook` is called before every allocation of a cell and every `charge`, and may throw.
  void setAllocationHook(std::function<void()> hook);

 private:
  friend class Root;
  struct Space;
  Allocator allocator_;
  SymbolTable symbols_;
  std::unique_ptr<Space> space_;
};

inline char* bytesOfNewString(Value string) { return reinterpret_cast<char*>(string.cell()->second); }

inline std::string_view stringOf(Value string) {
  return {reinterpret_cast<const char*>(string.cell()->second), static_cast<size_t>(string.cell()->size())};
}

}  // namespace lockstep::core

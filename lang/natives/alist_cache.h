#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <vector>

#include "value/heap.h"

namespace lockstep::core {

/// What the array recognizers ask about all the elements of an alist.
struct AlistShape {
  size_t length = 0;
  bool trueList = true;
  /// Whether every element is a pair whose key, unless it is :HEADER, is a natural fixnum, or a cons of two.
  bool indexKeys = true;
  bool pairKeys = true;
  /// The largest of those numbers; an index counts as a row.
  int64_t lastRow = -1;
  int64_t lastColumn = -1;
};

/// Hash indexes over the alists that are searched most. No answer depends on what is indexed.
///
/// An index belongs to one cons. A search goes along the alist until it meets such a cons, so an alist that
/// extends an indexed one is fast too, and takes the index over once it has grown by a few pairs. Building an
/// index is paid for by the linear searches before it, so no pattern of use costs much more than they would.
class AlistCache final : private RootSource {
 public:
  static constexpr size_t kMaxIndexes = 64;

  explicit AlistCache(Heap& heap);
  AlistCache(const AlistCache&) = delete;
  AlistCache& operator=(const AlistCache&) = delete;
  ~AlistCache() override;

  /// The first pair of `alist` with that key, or NIL.
  Value find(Value key, Value alist);
  AlistShape shape(Value alist);
  size_t indexCount() const { return indexes_.size(); }

 private:
  struct Index;
  static constexpr size_t kFilterSize = 2048;

  Index* indexAt(Value alist);
  void afterWalk(Value alist, size_t steps, Index* reached);
  void build(Value alist);
  void advance(Index& index, Value alist);
  void drop(size_t position);
  void include(AlistShape& shape, Value element) const;
  uint8_t& filterSlot(Value alist) { return filter_[(alist.bits() >> 4) % kFilterSize]; }
  void markRoots(Heap& heap) override;

  Heap& heap_;
  Value headerKey_;
  std::vector<std::unique_ptr<Index>> indexes_;
  /// Counts the indexed conses by address, so that most conses are ruled out by one load.
  std::array<uint8_t, kFilterSize> filter_{};
  uint64_t clock_ = 0;
  /// Steps of linear search not yet spent on an index, and how many must gather before the next attempt.
  size_t credit_ = 0;
  size_t nextAttempt_ = 0;
};

}  // namespace lockstep::core

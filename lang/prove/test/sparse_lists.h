#pragma once

#include <optional>
#include <vector>

#include "value/heap.h"

namespace lockstep::core::prove {

/// List operations on values in which a long true list may be kept as a default element and the exceptions to
/// it, so that a stobj's array costs only what has been written. Such a list is a cons that starts with a
/// private symbol; it may lie anywhere within a value. An absent result is one too large to build.
class SparseLists {
 public:
  /// Shorter lists are built in full.
  static constexpr int64_t kShortest = 512;

  explicit SparseLists(Heap& heap);

  bool isSparse(Value x) const { return x.isCons() && core::car(x) == marker_; }
  Value car(Value x) const { return isSparse(x) ? nth(0, x) : core::car(x); }
  Value cdr(Value x) const;
  Value nth(int64_t index, Value x) const;
  Value updateNth(int64_t index, Value element, Value x) const;
  int64_t length(Value x) const;
  bool isTrueList(Value x) const;
  Value repeat(int64_t count, Value element) const;
  Value resize(Value x, int64_t count, Value padding) const;
  bool equal(Value a, Value b) const;

  /// Of a sparse list: the positions that have been written, and a short list that has all its elements.
  std::vector<int64_t> written(Value x) const;
  Value sample(Value x) const;
  /// A form whose value is `x`; absent if `x` holds no sparse list.
  Value formFor(Value x) const;

 private:
  /// The elements from `start` up to `end`. `writes` is a binary tree on the bits of the position. The others
  /// are `fill` before `filled`, and from there on NIL, as a write past the end leaves them.
  struct Parts {
    int64_t start, filled, end;
    Value fill, writes;
  };
  static Parts partsOf(Value x);
  bool isUniform(Value x) const { return isSparse(x) && partsOf(x).filled == partsOf(x).end; }
  Value assemble(const Parts& parts) const;
  Value insert(Value tree, uint64_t key, Value element) const;

  Heap& heap_;
  Value marker_;
};

}  // namespace lockstep::core::prove

#pragma once

#include <memory>
#include <span>

#include "syntax/positions.h"
#include "value/heap.h"

namespace lockstep::core {

/// A value and the offset at which it was written.
struct Placed {
  Value value;
  uint32_t offset = PositionTable::kNowhere;
};

/// Makes lists and records where their parts came from.
struct ListBuilder {
  Heap& heap;
  PositionTable& positions;
  std::shared_ptr<const SourceText> source;

  Value list(uint32_t opening, std::span<const Placed> items, Value tail = kNil) const {
    for (size_t i = items.size(); i > 0; --i) {
      tail = heap.cons(items[i - 1].value, tail);
      positions.record(tail, source, {items[i - 1].offset, i == 1 ? opening : PositionTable::kNowhere});
    }
    return tail;
  }

  /// (HEAD ARGUMENT), for syntax such as 'X that stands for a list.
  Value wrap(Placed head, Placed argument) const {
    const Placed items[] = {head, argument};
    return list(head.offset, items);
  }
};

}  // namespace lockstep::core

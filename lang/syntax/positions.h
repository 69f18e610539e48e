#pragma once

#include <memory>
#include <vector>

#include "value/error.h"
#include "value/value.h"

namespace lockstep::core {

/// Where the conses that the reader made came from. Keyed by address, so it is cleared before a full
/// collection; whatever needs a position for longer copies it.
class PositionTable {
 public:
  static constexpr uint32_t kNowhere = ~uint32_t{0};
  struct Offsets {
    uint32_t element = kNowhere;
    uint32_t list = kNowhere;
  };

  /// The opening parenthesis of a list that was read; unknown for any other value.
  SourcePosition ofList(Value list) const;
  /// Where `car(cell)` was written, which locates atoms too.
  SourcePosition ofElement(Value cell) const;
  void clear();

  /// For the reader: `cell` is the newest cons on the heap.
  void record(Value cell, const std::shared_ptr<const SourceText>& source, Offsets offsets);
  Offsets offsetsOf(Value cell) const;

 private:
  struct Entry {
    uint64_t cell;
    Offsets offsets;
  };
  struct Stretch {
    uint64_t firstCell;
    std::shared_ptr<const SourceText> source;
  };
  SourcePosition positionAt(Value cell, uint32_t offset) const;

  /// The heap allocates upwards, so both are sorted by address as they grow.
  std::vector<Entry> entries_;
  std::vector<Stretch> stretches_;
};

}  // namespace lockstep::core

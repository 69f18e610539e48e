#include "syntax/positions.h"

#include <algorithm>

namespace lockstep::core {

SourcePosition PositionTable::ofList(Value list) const { return positionAt(list, offsetsOf(list).list); }
SourcePosition PositionTable::ofElement(Value cell) const {
  return positionAt(cell, offsetsOf(cell).element);
}

void PositionTable::clear() {
  entries_.clear();
  stretches_.clear();
}

void PositionTable::record(Value cell, const std::shared_ptr<const SourceText>& source, Offsets offsets) {
  // If the allocator has moved back down, a collection has freed the cells above it.
  while (!entries_.empty() && entries_.back().cell >= cell.bits()) entries_.pop_back();
  while (!stretches_.empty() && stretches_.back().firstCell >= cell.bits()) stretches_.pop_back();
  if (stretches_.empty() || stretches_.back().source != source) stretches_.push_back({cell.bits(), source});
  entries_.push_back({cell.bits(), offsets});
}

PositionTable::Offsets PositionTable::offsetsOf(Value cell) const {
  if (!cell.isCons()) return {};
  const auto found = std::ranges::lower_bound(entries_, cell.bits(), {}, &Entry::cell);
  return found != entries_.end() && found->cell == cell.bits() ? found->offsets : Offsets();
}

SourcePosition PositionTable::positionAt(Value cell, uint32_t offset) const {
  if (offset == kNowhere) return {};
  return {std::prev(std::ranges::upper_bound(stretches_, cell.bits(), {}, &Stretch::firstCell))->source,
          offset};
}

}  // namespace lockstep::core

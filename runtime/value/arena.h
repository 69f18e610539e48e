#pragma once

#include <cstddef>
#include <cstdint>

#include "value/value.h"

namespace lockstep::core {

/// The heap's cells and their mark bits, in one mapping whose pages are committed as they are touched.
/// The mark stack and the saved bits lie there too, so a collection never needs memory it may not get.
class Arena {
 public:
  /// The cells [begin, end), by index.
  struct Run {
    size_t begin;
    size_t end;
  };

  /// As large as this process can afford. Throws a `limit` error if that is next to nothing.
  Arena();
  Arena(const Arena&) = delete;
  Arena& operator=(const Arena&) = delete;
  ~Arena();

  size_t capacityBytes() const { return capacity_ * sizeof(Cell); }
  Cell* at(size_t index) const { return cells_ + index; }
  size_t indexOf(const Cell* cell) const { return static_cast<size_t>(cell - cells_); }
  /// No cell from here up is in use or marked.
  size_t top() const { return top_; }
  bool isMarked(size_t index) const { return (marks_[index / 64] >> (index % 64) & 1) != 0; }

  /// The first cell from `from` up that starts a whole bitmap word of unmarked cells, or lies in one.
  size_t skipHoles(size_t from) const;
  /// The first unmarked cells from `from` up, at most `most` of them; empty if the arena is full.
  Run takeRun(size_t from, size_t most);
  /// Marks what `word` reaches, if it looks like a pointer, and returns how many cells that added. Cells
  /// below `floor` count as marked.
  size_t markFrom(uint64_t word, size_t floor);

  void saveMarks(size_t floor);
  /// Puts the marks from `floor` up back as they were saved.
  void restoreMarks(size_t floor);
  void clearMarks();
  /// Gives the system back the pages above the last marked cell, but for `spare` cells.
  void trim(size_t spare);

 private:
  size_t wordsInUse() const { return (top_ + 63) / 64; }

  size_t capacity_ = 0;
  size_t top_ = 0;
  size_t savedEnd_ = 0;
  Cell* cells_ = nullptr;
  uint64_t* marks_ = nullptr;
  uint64_t* saved_ = nullptr;
  uint32_t* stack_ = nullptr;
};

}  // namespace lockstep::core

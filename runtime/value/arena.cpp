#include "value/arena.h"

#include <sys/mman.h>

#include <algorithm>
#include <bit>

#include "value/error.h"
#include "value/system_memory.h"

namespace lockstep::core {
namespace {

/// Sizes are multiples of this many cells, which is a whole number of pages and of bitmap words.
constexpr size_t kGranule = size_t{1} << 16;
/// The mark stack holds 32-bit indices.
constexpr size_t kMostCells = size_t{1} << 32;

/// Cells, two bitmaps, and a stack for half the cells: only one with two unmarked children is pushed.
size_t mappingBytes(size_t cells) {
  return cells * sizeof(Cell) + 2 * (cells / 8) + cells / 2 * sizeof(uint32_t);
}

/// Leaves room for the host, since a process that outgrows the machine is killed rather than told.
size_t affordableCells() {
  return std::min(std::min(physicalMemory() / 2, addressSpaceLimit() / 4) / sizeof(Cell), kMostCells);
}

}  // namespace

Arena::Arena() {
  for (size_t granules = affordableCells() / kGranule; granules > 0; granules /= 2) {
    capacity_ = granules * kGranule;
    void* mapping = mmap(nullptr, mappingBytes(capacity_), PROT_READ | PROT_WRITE,
                         MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (mapping == MAP_FAILED) continue;
    cells_ = static_cast<Cell*>(mapping);
    marks_ = reinterpret_cast<uint64_t*>(cells_ + capacity_);
    saved_ = marks_ + capacity_ / 64;
    stack_ = reinterpret_cast<uint32_t*>(saved_ + capacity_ / 64);
    return;
  }
  throw Error(ErrorKind::Limit, "the system has no memory for a heap");
}

Arena::~Arena() { munmap(cells_, mappingBytes(capacity_)); }

size_t Arena::skipHoles(size_t from) const {
  while (from < top_ && marks_[from / 64] != 0) from = (from | 63) + 1;
  return from;
}

Arena::Run Arena::takeRun(size_t from, size_t most) {
  // The first cell in [index, end) whose bit differs from those of `skipped`, or else `end`.
  const auto scan = [this](size_t index, size_t end, uint64_t skipped) {
    for (; index < end; index = (index | 63) + 1) {
      const uint64_t found = (marks_[index / 64] ^ skipped) >> (index % 64);
      if (found != 0) return std::min(end, index + static_cast<size_t>(std::countr_zero(found)));
    }
    return end;
  };
  const size_t begin = scan(from, capacity_, ~uint64_t{0});
  const size_t end = scan(begin, std::min(capacity_, begin + most), 0);
  top_ = std::max(top_, end);
  return {begin, end};
}

size_t Arena::markFrom(uint64_t word, size_t floor) {
  const auto lowest = reinterpret_cast<uint64_t>(at(floor));
  const uint64_t extent = (top_ - floor) * sizeof(Cell);
  uint64_t* const marks = marks_;
  size_t added = 0;
  // The cell that `candidate` points at, if this call is the first to mark it.
  const auto claim = [&](uint64_t candidate) -> const Cell* {
    if (!Value::fromBits(candidate).isOnHeap() || candidate - lowest >= extent) return nullptr;
    const size_t index = floor + (candidate - lowest) / sizeof(Cell);
    const uint64_t bit = uint64_t{1} << (index % 64);
    if ((marks[index / 64] & bit) != 0) return nullptr;
    marks[index / 64] |= bit;
    ++added;
    return Value::fromBits(candidate).cell();
  };

  uint32_t* pending = stack_;
  for (const Cell* cell = claim(word); cell != nullptr;) {
    const bool isLeaf = (cell->first & Value::kTagMask) == Value::kHeaderTag &&
                        (cell->kind() == BoxKind::Bignum || cell->kind() == BoxKind::String);
    const Cell* head = claim(cell->first);
    const Cell* tail = isLeaf ? nullptr : claim(cell->second);
    if (head != nullptr && tail != nullptr) *pending++ = static_cast<uint32_t>(indexOf(tail));
    cell = head != nullptr ? head : tail;
    if (cell == nullptr && pending != stack_) cell = at(*--pending);
  }
  return added;
}

void Arena::saveMarks(size_t floor) {
  savedEnd_ = wordsInUse();
  std::copy(marks_ + floor / 64, marks_ + savedEnd_, saved_ + floor / 64);
}

void Arena::restoreMarks(size_t floor) {
  std::copy(saved_ + floor / 64, saved_ + savedEnd_, marks_ + floor / 64);
  std::fill(marks_ + savedEnd_, marks_ + wordsInUse(), 0);
}

void Arena::clearMarks() { std::fill_n(marks_, wordsInUse(), 0); }

void Arena::trim(size_t spare) {
  size_t words = wordsInUse();
  while (words > 0 && marks_[words - 1] == 0) --words;
  const size_t keep = (words * 64 + spare + kGranule - 1) / kGranule * kGranule;
  if (keep >= top_) return;
  madvise(at(keep), (top_ - keep) * sizeof(Cell), MADV_DONTNEED);
  top_ = keep;
}

}  // namespace lockstep::core

#include "stobj/hash_table.h"

#include <algorithm>
#include <bit>

#include "stobj/buffer.h"

namespace lockstep::core {
namespace {

constexpr HashTable::Entry kEmpty = {Value::absent(), Value::absent()};
constexpr size_t kFirstCapacity = 8;

}  // namespace

HashTable::HashTable(Heap& heap) : heap_(heap) { rehash(kFirstCapacity); }

HashTable::~HashTable() {
  resizeBuffer(heap_, reinterpret_cast<std::byte*>(entries_), slots().size_bytes(), 0);
}

Value HashTable::insert(Value key, Value value) {
  if (2 * size_ > mask_) rehash(2 * (mask_ + 1));
  find(key) = {key, value};
  holdsHeapData_ |= key.isOnHeap();
  ++size_;
  return Value::absent();
}

Value HashTable::remove(Value key) {
  Entry& entry = find(key);
  const Value old = entry.value;
  if (entry.key.isAbsent()) return old;
  // Entries that probed past the hole move back into it, so there are no tombstones.
  size_t hole = &entry - entries_;
  for (size_t i = (hole + 1) & mask_; !entries_[i].key.isAbsent(); i = (i + 1) & mask_) {
    if (((i - home(entries_[i].key)) & mask_) >= ((i - hole) & mask_)) {
      entries_[hole] = entries_[i];
      hole = i;
    }
  }
  entries_[hole] = kEmpty;
  --size_;
  return old;
}

void HashTable::rehash(size_t capacity) {
  const std::span<Entry> old(entries_, entries_ ? mask_ + 1 : 0);
  entries_ = reinterpret_cast<Entry*>(resizeBuffer(heap_, nullptr, 0, capacity * sizeof(Entry)));
  std::fill_n(entries_, capacity, kEmpty);
  mask_ = capacity - 1;
  shift_ = 64 - std::countr_zero(capacity);
  for (const Entry& entry : old) {
    if (!entry.key.isAbsent()) find(entry.key) = entry;
  }
  resizeBuffer(heap_, reinterpret_cast<std::byte*>(old.data()), old.size_bytes(), 0);
}

void HashTable::mark() const {
  if (holdsHeapData_) heap_.mark({reinterpret_cast<const uint64_t*>(entries_), 2 * (mask_ + 1)});
}

}  // namespace lockstep::core

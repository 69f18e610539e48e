#include "stobj/hash_table.h"

#include <algorithm>
#include <bit>

#include "stobj/buffer.h"

namespace lockstep::core {
namespace {

constexpr HashTable::Entry kEmpty = {Value::absent(), Value::absent()};
constexpr size_t kFirstCapacity = 8;
/// 2^64 over the golden ratio, which spreads consecutive integers as evenly as can be.
constexpr uint64_t kGolden = 0x9E3779B97F4A7C15;

}  // namespace

HashTable::HashTable(Heap& heap) : heap_(heap) { rehash(kFirstCapacity, kGolden); }

HashTable::~HashTable() { freeBuffer(heap_, entries, slots().size_bytes()); }

Value HashTable::insert(Value key, Value value) {
  if (size_ == 0) firstKey_ = key.bits();
  differences_ |= key.isOnHeap() ? 1 : key.bits() ^ firstKey_;
  if (2 * size_ > mask_) {
    // Keys that are a power of two apart, as addresses often are, then spread as consecutive ones do.
    rehash(2 * (mask_ + 1), std::rotr(kGolden, std::countr_zero(differences_)) | 1);
  } else if (detours_ > mask_) {
    // These keys cluster under this multiplier, and the detours have paid for trying another.
    rehash(mask_ + 1, (multiplier + 2) * kGolden);
  }
  detours_ += (&place({key, value}) - entries - home(key)) & mask_;
  return Value::absent();
}

HashTable::Entry& HashTable::vacancyFor(Value key) const {
  size_t i = home(key);
  while (!entries[i].key.isAbsent()) i = (i + 1) & mask_;
  return entries[i];
}

HashTable::Entry& HashTable::place(const Entry& entry) {
  bitsSeen |= entry.key.bits();
  ++size_;
  return vacancyFor(entry.key) = entry;
}

HashTable::Entry HashTable::exchange(Value key, Value value) {
  Entry& entry = find(key);
  const Entry old = {entry.key.isAbsent() ? key : entry.key, entry.value};
  if (value.isAbsent()) {
    erase(entry);
  } else {
    put(old.key, value);
  }
  return old;
}

Value HashTable::restore(const Entry& old) {
  size_t i = home(old.key);
  while (entries[i].key != old.key && !entries[i].key.isAbsent()) i = (i + 1) & mask_;
  const Value newer = entries[i].value;
  erase(entries[i]);
  if (!old.value.isAbsent()) place(old);
  return newer;
}

Value HashTable::remove(Value key) {
  Entry& entry = find(key);
  const Value old = entry.value;
  erase(entry);
  return old;
}

void HashTable::erase(Entry& entry) {
  if (entry.key.isAbsent()) return;
  // Entries that probed past the hole move back into it, so there are no tombstones.
  size_t hole = &entry - entries;
  for (size_t i = (hole + 1) & mask_; !entries[i].key.isAbsent(); i = (i + 1) & mask_) {
    if (((i - home(entries[i].key)) & mask_) >= ((i - hole) & mask_)) {
      entries[hole] = entries[i];
      hole = i;
    }
  }
  entries[hole] = kEmpty;
  --size_;
}

void HashTable::rehash(size_t capacity, uint64_t newMultiplier) {
  const std::span<Entry> old(entries, entries ? mask_ + 1 : 0);
  entries = reinterpret_cast<Entry*>(growBuffer(heap_, nullptr, 0, capacity * sizeof(Entry)));
  std::fill_n(entries, capacity, kEmpty);
  mask_ = capacity - 1;
  multiplier = newMultiplier;
  detours_ = 0;
  shift = 64 - std::countr_zero(capacity);
  for (const Entry& entry : old) {
    if (!entry.key.isAbsent()) vacancyFor(entry.key) = entry;
  }
  freeBuffer(heap_, old.data(), old.size_bytes());
}

void HashTable::mark() const {
  if (bitsSeen % 2 != 0) heap_.mark({reinterpret_cast<const uint64_t*>(entries), 2 * (mask_ + 1)});
}

}  // namespace lockstep::core

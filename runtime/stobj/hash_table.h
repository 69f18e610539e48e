#pragma once

#include <span>

#include "value/heap.h"

namespace lockstep::core {

/// What compiled code uses to try a key's first slot by itself. An entry whose key is identical is the right
/// one, whatever the kind of key.
struct HashTableHead {
  /// An empty slot has an absent key.
  struct Entry {
    Value key;
    Value value;
  };

  Entry* entries = nullptr;
  /// An immediate key's first slot is `bits * multiplier >> shift`.
  uint64_t multiplier = 0;
  uint64_t shift = 0;
  /// The union of the bits of all that was put. While it is even, there is nothing for the collector to see.
  uint64_t bitsSeen = 0;
};

/// A map under EQUAL, with linear probing. The guards of a field leave no key on which EQ or EQL differs.
class HashTable : public HashTableHead {
 public:
  explicit HashTable(Heap& heap);
  HashTable(const HashTable&) = delete;
  HashTable& operator=(const HashTable&) = delete;
  ~HashTable();

  /// Each returns the value that the key had, or an absent one.
  Value get(Value key) const { return find(key).value; }
  Value put(Value key, Value value) {
    Entry& entry = find(key);
    bitsSeen |= value.bits();
    if (entry.key.isAbsent()) return insert(key, value);
    const Value old = entry.value;
    entry.value = value;
    return old;
  }
  Value remove(Value key);
  /// Puts, or removes if `value` is absent. Returns what `restore` needs to take the change back.
  Entry exchange(Value key, Value value);
  /// Takes back the latest change still in force, and returns the value that it had put. It needs no memory:
  /// a table never shrinks, and `old` has the very key that the table holds.
  Value restore(const Entry& old);

  size_t size() const { return size_; }
  std::span<const Entry> slots() const { return {entries, mask_ + 1}; }
  void mark() const;

 private:
  size_t home(Value key) const {
    const uint64_t hash = key.isOnHeap() ? structuralHash(key) : key.bits();
    return hash * multiplier >> shift;
  }
  Entry& find(Value key) const {
    for (size_t i = home(key);; i = (i + 1) & mask_) {
      Entry& entry = entries[i];
      if (entry.key == key || entry.key.isAbsent()) return entry;
      if (key.isOnHeap() && equal(entry.key, key)) return entry;
    }
  }
  Entry& vacancyFor(Value key) const;
  Entry& place(const Entry& entry);
  Value insert(Value key, Value value);
  void erase(Entry& entry);
  void rehash(size_t capacity, uint64_t newMultiplier);

  Heap& heap_;

  size_t mask_ = 0;
  size_t size_ = 0;
  /// The bits in which keys have differed from the first.
  uint64_t differences_ = 0;
  uint64_t firstKey_ = 0;
  /// The slots that insertions have had to pass since the last rehash.
  size_t detours_ = 0;
};

}  // namespace lockstep::core

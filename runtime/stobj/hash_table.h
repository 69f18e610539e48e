#pragma once

#include <span>

#include "value/heap.h"

namespace lockstep::core {

/// A map under EQUAL, with linear probing. The guards of a field leave no key on which EQ or EQL differs.
class HashTable {
 public:
  /// An empty slot has an absent key.
  struct Entry {
    Value key;
    Value value;
  };

  explicit HashTable(Heap& heap);
  HashTable(const HashTable&) = delete;
  HashTable& operator=(const HashTable&) = delete;
  ~HashTable();

  /// Each returns the value that the key had, or an absent one.
  Value get(Value key) const { return find(key).value; }
  Value put(Value key, Value value) {
    Entry& entry = find(key);
    holdsHeapData_ |= value.isOnHeap();
    if (entry.key.isAbsent()) return insert(key, value);
    const Value old = entry.value;
    entry.value = value;
    return old;
  }
  Value remove(Value key);

  size_t size() const { return size_; }
  std::span<const Entry> slots() const { return {entries_, mask_ + 1}; }
  void mark() const;

 private:
  size_t home(Value key) const {
    const uint64_t hash = key.isOnHeap() ? structuralHash(key) : key.bits();
    return hash * 0x9E3779B97F4A7C15 >> shift_;
  }
  Entry& find(Value key) const {
    for (size_t i = home(key);; i = (i + 1) & mask_) {
      Entry& entry = entries_[i];
      if (entry.key == key || entry.key.isAbsent()) return entry;
      if (key.isOnHeap() && equal(entry.key, key)) return entry;
    }
  }
  Value insert(Value key, Value value);
  void rehash(size_t capacity);

  Heap& heap_;
  Entry* entries_ = nullptr;
  size_t mask_ = 0;
  size_t size_ = 0;
  int shift_ = 0;
  /// While false, the collector need not look.
  bool holdsHeapData_ = false;
};

}  // namespace lockstep::core

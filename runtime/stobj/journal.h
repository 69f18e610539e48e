#pragma once

#include <vector>

#include "stobj/store.h"

namespace lockstep::core {

/// Updates to live stobjs that can be undone. Outside a transaction they are simply made. Inside one, what an
/// update displaces (a child, a table, the end of an array) is kept until the transaction ends.
///
/// An update gets the memory for its record first, so one that throws has changed nothing. Ending a
/// transaction needs no memory.
class Journal {
 public:
  static constexpr size_t kDefaultLimit = size_t{128} << 20;

  explicit Journal(Store& store) : store_(store) {}

  /// Once the records would take more than `bytes`, the transaction goes on without them.
  void setLimit(size_t bytes) { limit_ = bytes; }

  /// `serial` is not zero, and differs from that of every other transaction on the store.
  void begin(uint64_t serial);
  void commit();
  /// False if the records were given up, so that nothing could be undone.
  bool rollBack();

  /// Called before compiled code writes a scalar (at index 0) or an element.
  void saveElement(Instance& instance, const Field& field, uint64_t index);
  void resize(Instance& instance, const Field& field, uint64_t length);
  /// An absent `value` removes the key.
  void put(Instance& instance, const Field& field, Value key, Value value) {
    if (recording_) return putRecorded(instance, field, key, value);
    HashTable& table = *instance.slot<HashTable*>(field);
    dropIfChild(value.isAbsent() ? table.remove(key) : table.put(key, value));
  }
  void clear(Instance& instance, const Field& field);
  void swap(Instance& a, Instance& b);
  /// Frees an instance that has no parent, once no record refers to it.
  void discard(Instance& instance);

  void mark() const;

 private:
  enum class Change : uint8_t { Element, Growth, Shrinkage, Binding, Clearing, Swap, Discard };
  struct Record {
    Change change;
    Instance* instance;
    const Field* field;
    /// An index, a key, or the old length.
    uint64_t where;
    /// The old element, value or capacity, or the index of the dropped elements in `tails_`, or a pointer.
    uint64_t old;
  };

  /// Whether to record a change to `instance` that takes `extraBytes` besides the record, which then has
  /// room.
  bool admits(const Instance& instance, size_t extraBytes = 0);
  void putRecorded(Instance& instance, const Field& field, Value key, Value value);
  void dropIfChild(Value value) {
    if (value.isStobj()) store_.destroy(Instance::of(value));
  }
  void undo(Record& record);
  void end();

  Store& store_;
  std::vector<Record> records_;
  std::vector<std::vector<std::byte>> tails_;
  size_t bytes_ = 0;
  size_t limit_ = kDefaultLimit;
  uint64_t serial_ = 0;
  bool recording_ = false;
};

}  // namespace lockstep::core

#include "stobj/journal.h"

#include <algorithm>
#include <bit>
#include <cstring>
#include <utility>

namespace lockstep::core {

void Journal::begin(uint64_t serial) {
  serial_ = serial;
  store_.setTransaction(serial);
  recording_ = true;
}

void Journal::end() {
  records_.clear();
  tails_.clear();
  bytes_ = 0;
  recording_ = false;
}

void Journal::commit() {
  // First, as a record may be of an instance that an earlier one frees.
  for (const Record& record : records_) {
    if (record.change == Change::Shrinkage) store_.trim(*record.instance, *record.field);
  }
  for (const Record& record : records_) {
    if (record.change == Change::Shrinkage) {
      const std::vector<std::byte>& tail = tails_[record.old];
      store_.destroyChildren(*record.field, tail.data(), tail.size() / sizeof(Value));
    } else if (record.change == Change::Binding) {
      dropIfChild(Value::fromBits(record.old));
    } else if (record.change == Change::Clearing) {
      store_.destroy(std::bit_cast<HashTable*>(record.old), *record.field);
    } else if (record.change == Change::Discard) {
      store_.destroy(*record.instance);
    }
  }
  end();
}

bool Journal::rollBack() {
  if (!recording_) return false;
  recording_ = false;
  for (size_t i = records_.size(); i > 0; --i) undo(records_[i - 1]);
  for (const Record& record : records_) {
    if (record.change == Change::Discard) store_.destroy(*record.instance);
  }
  end();
  return true;
}

void Journal::undo(Record& record) {
  Instance& instance = *record.instance;
  const Field* field = record.field;
  switch (record.change) {
    case Change::Element:
      storeElement(instance.elements(*field).data, field->storage, record.where, record.old);
      break;
    case Change::Growth:
      store_.resize(instance, *field, record.where);
      store_.trim(instance, *field, record.old);
      break;
    case Change::Shrinkage: {
      const std::vector<std::byte>& tail = tails_[record.old];
      store_.setLength(instance, *field, record.where);
      std::byte* end = instance.elements(*field).data + record.where * widthOf(field->storage);
      std::memcpy(end - tail.size(), tail.data(), tail.size());
      break;
    }
    case Change::Binding: {
      const Value newer = instance.slot<HashTable*>(*field)->restore(
          {Value::fromBits(record.where), Value::fromBits(record.old)});
      // Earlier records may refer to a child that was written before it was put.
      if (newer.isStobj()) record = {Change::Discard, &Instance::of(newer)};
      break;
    }
    case Change::Clearing:
      store_.destroy(std::exchange(instance.slot<HashTable*>(*field), std::bit_cast<HashTable*>(record.old)),
                     *field);
      break;
    case Change::Swap: Store::swap(instance, *std::bit_cast<Instance*>(record.old)); break;
    case Change::Discard: break;
  }
}

bool Journal::admits(const Instance& instance, size_t extraBytes) {
  if (!recording_ || instance.bornIn == serial_) return false;
  if (records_.size() == records_.capacity()) records_.reserve(2 * records_.size() + 1);
  bytes_ += sizeof(Record) + extraBytes;
  if (bytes_ > limit_) commit();
  return recording_;
}

void Journal::saveElement(Instance& instance, const Field& field, uint64_t index) {
  if (!admits(instance)) return;
  const uint64_t old = loadElement(instance.elements(field).data, field.storage, index);
  records_.push_back({Change::Element, &instance, &field, index, old});
}

void Journal::resize(Instance& instance, const Field& field, uint64_t length) {
  const ArrayHeader old = instance.elements(field);
  const size_t width = widthOf(field.storage);
  if (!admits(instance, (old.length - std::min(length, old.length)) * width)) {
    store_.resize(instance, field, length);
    store_.trim(instance, field);
  } else if (length >= old.length) {
    store_.resize(instance, field, length);
    records_.push_back({Change::Growth, &instance, &field, old.length, old.capacity});
  } else {
    tails_.emplace_back(old.data + length * width, old.data + old.length * width);
    store_.setLength(instance, field, length);
    records_.push_back({Change::Shrinkage, &instance, &field, old.length, tails_.size() - 1});
  }
}

void Journal::putRecorded(Instance& instance, const Field& field, Value key, Value value) {
  const bool recorded = admits(instance);
  const HashTable::Entry old = instance.slot<HashTable*>(field)->exchange(key, value);
  if (!recorded) return dropIfChild(old.value);
  records_.push_back({Change::Binding, &instance, &field, old.key.bits(), old.value.bits()});
}

void Journal::clear(Instance& instance, const Field& field) {
  const bool recorded = admits(instance);
  HashTable* old = std::exchange(instance.slot<HashTable*>(field), new HashTable(store_.heap()));
  if (!recorded) return store_.destroy(old, field);
  records_.push_back({Change::Clearing, &instance, &field, 0, std::bit_cast<uint64_t>(old)});
}

void Journal::swap(Instance& a, Instance& b) {
  // A new instance may now hold old contents, and be part of another new one: nothing counts as new any more.
  if (recording_) serial_ = ~uint64_t{0};
  if (admits(a)) records_.push_back({Change::Swap, &a, nullptr, 0, std::bit_cast<uint64_t>(&b)});
  Store::swap(a, b);
}

void Journal::discard(Instance& instance) {
  if (admits(instance)) {
    records_.push_back({Change::Discard, &instance});
  } else {
    store_.destroy(instance);
  }
}

void Journal::mark() const {
  Heap& heap = store_.heap();
  for (const Record& record : records_) {
    const uint64_t words[] = {record.where, record.old};
    if (record.change == Change::Element || record.change == Change::Binding) heap.mark(words);
    if (record.change == Change::Clearing) std::bit_cast<HashTable*>(record.old)->mark();
    if (record.change == Change::Shrinkage && record.field->storage == Storage::Tagged) {
      const std::vector<std::byte>& tail = tails_[record.old];
      heap.mark({reinterpret_cast<const uint64_t*>(tail.data()), tail.size() / sizeof(uint64_t)});
    }
  }
}

}  // namespace lockstep::core

#include "stobj/store.h"

#include <algorithm>
#include <cstring>
#include <new>
#include <vector>

#include "stobj/buffer.h"
#include "value/error.h"
#include "value/numbers.h"
#include "value/stack_guard.h"

namespace lockstep::core {
namespace {

constexpr uint64_t kMaxArrayLength = uint64_t{1} << 40;

/// Calls `visit` on each child in a field. A half-built instance has zeros where children are still to come.
template <typename Visit>
void forEachChild(Instance& instance, const Field& field, Visit visit) {
  if (field.storage != Storage::Child) return;
  auto visitWord = [&](Value word) {
    if (word.isStobj()) visit(Instance::of(word));
  };
  if (field.shape != Shape::Table) {
    const ArrayHeader array = instance.elements(field);
    std::for_each_n(reinterpret_cast<const Value*>(array.data), array.length, visitWord);
  } else if (const HashTable* table = instance.slot<HashTable*>(field)) {
    for (const HashTable::Entry& entry : table->slots()) visitWord(entry.value);
  }
}

}  // namespace

Store::Store(Heap& heap) : heap_(heap) { heap_.addRootSource(*this); }

Store::~Store() {
  while (Instance* instance = newest_) {
    unlink(*instance);
    release(*instance);
  }
  heap_.removeRootSource(*this);
}

Instance& Store::allocate(const Layout& layout) {
  checkStack("making a stobj");
  auto* instance =
      new (growBuffer(heap_, nullptr, 0, layout.size)) Instance{&layout, newest_, nullptr, transaction_};
  if (newest_) newest_->newer = instance;
  newest_ = instance;
  return *instance;
}

void Store::unlink(Instance& instance) {
  (instance.newer ? instance.newer->older : newest_) = instance.older;
  if (instance.older) instance.older->newer = instance.newer;
}

void Store::release(Instance& instance) {
  for (const Field& field : instance.layout->fields) {
    if (field.shape == Shape::Table) delete instance.slot<HashTable*>(field);
    if (field.shape != Shape::Array) continue;
    const ArrayHeader array = instance.elements(field);
    freeBuffer(heap_, array.data, array.capacity * widthOf(field.storage));
  }
  freeBuffer(heap_, &instance, instance.layout->size);
}

void Store::initialize(const Field& field, std::byte* data, uint64_t from, uint64_t to) {
  if (field.storage == Storage::Child) {
    for (uint64_t i = from; i < to; ++i)
      storeElement(data, field.storage, i, create(*field.child).value().bits());
    return;
  }
  const uint64_t word = isRaw(field.storage) ? num::lowWord(field.initial) : field.initial.get().bits();
  if (word == 0) return;
  for (uint64_t i = from; i < to; ++i) storeElement(data, field.storage, i, word);
}

Instance& Store::create(const Layout& layout) {
  Instance& instance = allocate(layout);
  try {
    for (const Field& field : layout.fields) {
      if (field.shape == Shape::Table) {
        instance.slot<HashTable*>(field) = new HashTable(heap_);
        continue;
      }
      if (field.shape == Shape::Array) setLength(instance, field, field.length);
      const ArrayHeader array = instance.elements(field);
      initialize(field, array.data, 0, array.length);
    }
  } catch (...) {
    destroy(instance);
    throw;
  }
  return instance;
}

void Store::copyField(Instance& to, Instance& from, const Field& field) {
  auto copyOf = [&](Value word) { return word.isStobj() ? clone(Instance::of(word)).value() : word; };
  if (field.shape == Shape::Table) {
    HashTable* table = to.slot<HashTable*>(field) = new HashTable(heap_);
    for (const HashTable::Entry& entry : from.slot<HashTable*>(field)->slots()) {
      if (entry.key.isAbsent()) continue;
      table->put(entry.key, kNil);  // makes room first, so that a failure cannot strand a child
      table->put(entry.key, copyOf(entry.value));
    }
    return;
  }
  const ArrayHeader source = from.elements(field);
  if (field.shape == Shape::Array) setLength(to, field, source.length);
  std::byte* data = to.elements(field).data;
  if (field.storage == Storage::Child) {
    const auto* children = reinterpret_cast<const Value*>(source.data);
    std::transform(children, children + source.length, reinterpret_cast<Value*>(data), copyOf);
  } else {
    copySparsely(data, source.data, source.length * widthOf(field.storage));
  }
}

Instance& Store::clone(Instance& original) {
  Instance& copy = allocate(*original.layout);
  try {
    for (const Field& field : original.layout->fields) copyField(copy, original, field);
  } catch (...) {
    destroy(copy);
    throw;
  }
  copy.brokenBy = original.brokenBy;
  copy.shadow = original.shadow;
  return copy;
}

// Stobj-tables can nest to any depth, so this and `brokenBy` keep their own stacks.
void Store::destroy(Instance& instance) {
  Instance* pending = nullptr;
  const auto condemn = [&](Instance& next) {
    unlink(next);
    next.older = std::exchange(pending, &next);
  };
  condemn(instance);
  while (pending) {
    Instance& next = *std::exchange(pending, pending->older);
    for (const Field& field : next.layout->fields) forEachChild(next, field, condemn);
    release(next);
  }
}

Value Store::brokenBy(Instance& instance) {
  std::vector<Instance*> pending = {&instance};
  while (!pending.empty()) {
    Instance& next = *pending.back();
    pending.pop_back();
    if (next.brokenBy.isTrue()) return next.brokenBy;
    for (const Field& field : next.layout->fields) {
      forEachChild(next, field, [&](Instance& child) { pending.push_back(&child); });
    }
  }
  return kNil;
}

void Store::destroy(HashTable* table, const Field& field) {
  if (field.storage == Storage::Child) {
    for (const HashTable::Entry& entry : table->slots()) {
      if (entry.value.isStobj()) destroy(Instance::of(entry.value));
    }
  }
  delete table;
}

void Store::destroyChildren(const Field& field, const std::byte* data, uint64_t count) {
  if (field.storage != Storage::Child) return;
  for (uint64_t i = 0; i < count; ++i) {
    const Value word = Value::fromBits(loadElement(data, field.storage, i));
    if (word.isStobj()) destroy(Instance::of(word));
  }
}

void Store::swap(Instance& a, Instance& b) {
  std::swap(a.shadow, b.shadow);
  if (&a != &b)
    std::swap_ranges(a.bytes() + sizeof(Instance), a.bytes() + a.layout->size, b.bytes() + sizeof(Instance));
}

void Store::replace(Instance& instance, Instance& source) {
  swap(instance, source);
  instance.brokenBy = source.brokenBy;
  destroy(source);
}

void Store::setLength(Instance& instance, const Field& field, uint64_t length) {
  if (length > kMaxArrayLength) throw Error(ErrorKind::Limit, "a stobj array may have at most 2^40 elements");
  auto& array = instance.slot<ArrayHeader>(field);
  const size_t width = widthOf(field.storage);
  const uint64_t reused = std::min(length, array.capacity);
  if (length > array.capacity) {
    array.data = growBuffer(heap_, array.data, array.capacity * width, length * width);
    array.capacity = length;
  }
  if (reused > array.length)
    std::memset(array.data + array.length * width, 0, (reused - array.length) * width);
  array.length = length;
}

void Store::trim(Instance& instance, const Field& field, uint64_t capacity) {
  auto& array = instance.slot<ArrayHeader>(field);
  const size_t width = widthOf(field.storage);
  capacity = std::max(capacity, array.length);
  if (capacity < array.capacity && shrinkBuffer(heap_, array.data, array.capacity * width, capacity * width))
    array.capacity = capacity;
}

void Store::resize(Instance& instance, const Field& field, uint64_t length) {
  const ArrayHeader old = instance.slot<ArrayHeader>(field);
  if (length < old.length)
    destroyChildren(field, old.data + length * widthOf(field.storage), old.length - length);
  setLength(instance, field, length);
  try {
    initialize(field, instance.slot<ArrayHeader>(field).data, old.length, length);
  } catch (...) {
    resize(instance, field, old.length);
    trim(instance, field, old.capacity);
    throw;
  }
}

std::unordered_set<const Layout*> Store::layoutsInUse() const {
  std::unordered_set<const Layout*> layouts;
  for (const Instance* instance = newest_; instance; instance = instance->older)
    layouts.insert(instance->layout);
  return layouts;
}

void Store::markRoots(Heap& heap) {
  for (Instance* instance = newest_; instance; instance = instance->older) {
    if (instance->shadow.isOnHeap()) heap.mark({reinterpret_cast<const uint64_t*>(&instance->shadow), 1});
    for (const Field& field : instance->layout->fields) {
      if (field.shape == Shape::Table) {
        instance->slot<HashTable*>(field)->mark();
      } else if (field.storage == Storage::Tagged) {
        const ArrayHeader array = instance->elements(field);
        heap.mark({reinterpret_cast<const uint64_t*>(array.data), array.length});
      }
    }
  }
}

}  // namespace lockstep::core

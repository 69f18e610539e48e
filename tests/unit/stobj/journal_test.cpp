#include "stobj/journal.h"

#include <doctest/doctest.h>

#include <map>
#include <random>

#include "value/error.h"
#include "value/printer.h"

using namespace lockstep::core;

namespace {

/// A parent with a field of every shape, and ways to look at it and to change it at random.
struct Family {
  Family() {
    child.add({.shape = Shape::Scalar, .initial = Root(heap, Value::fixnum(7))});
    const Root zero(heap, Value::fixnum(0));
    parent.add({Shape::Scalar, Storage::S64, Root(heap, Value::fixnum(-3))});
    parent.add({Shape::Array, Storage::S8, Root(heap, Value::fixnum(-1)), 5});
    parent.add({Shape::Array, Storage::U16, zero, 4, true});
    parent.add({Shape::Array, Storage::Tagged, Root(heap, kT), 2, true});
    parent.add({Shape::Array, Storage::Child, {}, 2, true, &child});
    parent.add({Shape::Table, Storage::Tagged});
    parent.add({Shape::Table, Storage::Child, {}, 0, false, &child});
  }

  std::string show(Value x) { return x.isStobj() ? show(Instance::of(x)) : print(heap.symbols(), x); }

  std::string show(Instance& instance) {
    std::string text = "(";
    for (const Field& field : instance.layout->fields) {
      if (field.shape == Shape::Table) {
        std::map<std::string, std::string> sorted;
        for (const HashTable::Entry& entry : instance.slot<HashTable*>(field)->slots()) {
          if (!entry.key.isAbsent()) sorted[show(entry.key)] = show(entry.value);
        }
        for (const auto& [key, value] : sorted) text += key + "=" + value + " ";
      } else {
        const ArrayHeader array = instance.elements(field);
        for (uint64_t i = 0; i < array.length; ++i) {
          text += show(valueOfElement(heap, field.storage, loadElement(array.data, field.storage, i))) + " ";
        }
      }
      text += "|";
    }
    return text + ")";
  }

  Value datum() { return heap.cons(Value::fixnum(static_cast<int64_t>(random() % 12)), kNil); }

  void change(Instance& instance) {
    const Field& field = instance.layout->fields[random() % instance.layout->fields.size()];
    const bool holdsChildren = field.storage == Storage::Child;
    const unsigned choice = random() % 8;
    if (field.shape == Shape::Table) {
      if (choice == 0) return journal.clear(instance, field);
      if (choice < 3) return journal.put(instance, field, datum(), Value::absent());
      return journal.put(instance, field, datum(), holdsChildren ? store.create(child).value() : datum());
    }
    if (field.resizable && choice < 3) return journal.resize(instance, field, random() % 9);
    const ArrayHeader array = instance.elements(field);
    if (array.length == 0) return;
    const uint64_t index = random() % array.length;
    if (holdsChildren)
      return change(Instance::of(Value::fromBits(loadElement(array.data, field.storage, index))));
    journal.saveElement(instance, field, index);
    storeElement(array.data, field.storage, index, isRaw(field.storage) ? random() : datum().bits());
  }

  Heap heap;
  Layout child;
  Layout parent;
  Store store{heap};
  Journal journal{store};
  std::mt19937 random{1};
};

}  // namespace

TEST_CASE("rolling back undoes any mixture of changes, and nothing leaks") {
  Family family;
  Instance& instance = family.store.create(family.parent);
  for (uint64_t round = 1; round <= 400; ++round) {
    const std::string before = family.show(instance);
    family.journal.begin(round);
    Instance& local = family.store.create(family.parent);
    for (int i = 0; i < 30; ++i) {
      family.change(i % 3 == 0 ? local : instance);
      if (family.random() % 20 == 0) family.journal.swap(instance, local);
    }
    family.journal.discard(local);
    const std::string after = family.show(instance);
    if (round % 2 == 0) {
      family.journal.commit();
    } else {
      REQUIRE(family.journal.rollBack());
    }
    REQUIRE(family.show(instance) == (round % 2 == 0 ? after : before));
  }
  family.store.destroy(instance);
  family.heap.collectAll();
  CHECK(family.heap.bytesInUse() == 0);
}

TEST_CASE("a journal that outgrows its limit says that it cannot roll back") {
  Family family;
  Instance& instance = family.store.create(family.parent);
  family.journal.setLimit(200);
  family.journal.begin(1);
  for (int i = 0; i < 50; ++i) family.change(instance);
  CHECK_FALSE(family.journal.rollBack());
}

TEST_CASE("a clone shares nothing with its original") {
  Family family;
  Instance& original = family.store.create(family.parent);
  for (int i = 0; i < 100; ++i) family.change(original);
  const std::string before = family.show(original);
  Instance& copy = family.store.clone(original);
  for (int i = 0; i < 100; ++i) family.change(original);
  family.store.destroy(original);
  family.heap.setStress(true);
  family.heap.collectAll();
  CHECK(family.show(copy) == before);
}

TEST_CASE("elements dropped from a mapped array come back as zero") {
  Family family;
  Instance& instance = family.store.create(family.parent);
  const Field& field = family.parent.fields[2];
  family.store.resize(instance, field, 100001);
  storeElement(instance.elements(field).data, field.storage, 100000, 9);
  family.store.resize(instance, field, 100000);
  family.store.resize(instance, field, 1000000000);
  CHECK(loadElement(instance.elements(field).data, field.storage, 100000) == 0);
  CHECK_THROWS_AS(family.store.resize(instance, field, uint64_t{1} << 39), Error);
  CHECK(instance.elements(field).length == 1000000000);
}

TEST_CASE("a hash table agrees with a map through puts and removals") {
  Heap heap;
  HashTable table(heap);
  std::map<int64_t, Value> model;
  std::mt19937 random(2);
  for (int64_t i = 0; i < 50000; ++i) {
    const auto key = static_cast<int64_t>(random() % 700) << 13;
    const Value old = model.contains(key) ? model[key] : Value::absent();
    const bool removes = random() % 2 == 0;
    REQUIRE((removes ? table.remove(Value::fixnum(key)) : table.put(Value::fixnum(key), Value::fixnum(i))) ==
            old);
    model[key] = Value::fixnum(i);
    if (removes) model.erase(key);
    REQUIRE(table.size() == model.size());
  }
}

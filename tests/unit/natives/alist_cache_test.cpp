#include "natives/alist_cache.h"

#include <doctest/doctest.h>

#include <random>

#include "value/lists.h"

namespace lockstep::core {

namespace {

Value linearFind(Value key, Value alist) {
  for (Value element : Elements(alist)) {
    if (element.isCons() && equal(key, car(element))) return element;
  }
  return kNil;
}

Value countingAlist(Heap& heap, int64_t length) {
  Value alist;
  for (int64_t i = 0; i < length; ++i) alist = heap.cons(heap.cons(Value::fixnum(i), kT), alist);
  return alist;
}

void searchOften(AlistCache& cache, Value alist) {
  for (int i = 0; i < 40; ++i) cache.find(kT, alist);
}

}  // namespace

TEST_CASE("the cache agrees with a linear search while old and new versions of an alist are mixed") {
  Heap heap;
  AlistCache cache(heap);
  std::mt19937 random(7);
  const auto randomKey = [&] {
    const Value n = Value::fixnum(static_cast<int64_t>(random() % 300));
    return random() % 3 == 0 ? heap.cons(n, heap.string("key")) : n;
  };
  std::vector<Value> versions{kNil};
  for (int step = 0; step < 6000; ++step) {
    const Value base = random() % 50 == 0 ? versions[random() % versions.size()] : versions.back();
    const Value element = random() % 20 == 0 ? kNil : heap.cons(randomKey(), Value::fixnum(step));
    versions.push_back(heap.cons(element, base));
    const Value asked = random() % 4 == 0 ? versions[random() % versions.size()] : versions.back();
    const Value key = randomKey();
    REQUIRE(cache.find(key, asked) == linearFind(key, asked));
    REQUIRE(cache.shape(asked).length == lengthOf(asked));
  }
  CHECK(cache.indexCount() > 0);
}

TEST_CASE("an alist is indexed only once searching it has cost as much, and keeps its index as it grows") {
  Heap heap;
  AlistCache cache(heap);
  Value alist = countingAlist(heap, 1000);
  cache.find(kT, alist);
  CHECK(cache.indexCount() == 0);
  for (int64_t i = 1000; i < 3000; ++i) {
    alist = heap.cons(heap.cons(Value::fixnum(i), kT), alist);
    cache.find(kT, alist);
  }
  CHECK(cache.indexCount() == 1);
  CHECK(cache.shape(alist).lastRow == 2999);
  CHECK(cache.shape(alist).indexKeys);
  CHECK_FALSE(cache.shape(heap.cons(heap.cons(Value::fixnum(-1), kT), alist)).indexKeys);
}

TEST_CASE("the number of indexes is bounded") {
  Heap heap;
  AlistCache cache(heap);
  for (size_t i = 0; i < 2 * AlistCache::kMaxIndexes; ++i) searchOften(cache, countingAlist(heap, 50));
  CHECK(cache.indexCount() == AlistCache::kMaxIndexes);
}

TEST_CASE("an index keeps its alist alive, and is dropped when it is no longer used") {
  Heap heap;
  AlistCache cache(heap);
  const Value alist = countingAlist(heap, 100);
  searchOften(cache, alist);
  heap.setStress(true);
  heap.collectAll();
  CHECK(car(cache.find(Value::fixnum(3), alist)) == Value::fixnum(3));
  CHECK(lengthOf(alist) == 100);
  for (int i = 0; i < 20; ++i) heap.collectAll();
  CHECK(cache.indexCount() == 0);
}

}  // namespace lockstep::core

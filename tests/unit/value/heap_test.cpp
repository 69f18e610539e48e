#include <optional>
#include <random>

#include "fixture.h"

namespace lockstep::core {
namespace {

constexpr size_t kMiB = size_t{1} << 20;

/// Stands in for the VM's registers.
struct Machine : WithHeap, RootSource {
  std::vector<uint64_t> words = std::vector<uint64_t>(32, kNil.bits());

  Machine() { heap.addRootSource(*this); }
  void markRoots(Heap& marker) override { marker.mark(words); }
  Value get(size_t slot) const { return Value::fromBits(words[slot]); }
  void push(size_t slot, Value x) { words[slot] = heap.cons(x, get(slot)).bits(); }
  void safePoint() {
    if ((heap.allocator().attention & Heap::kCollectionDue) != 0) heap.collect();
  }
};

}  // namespace

TEST_CASE_FIXTURE(Machine, "garbage is collected, whether it dies young or old") {
  size_t peak = 0;
  for (int64_t i = 0; i < 6'000'000; ++i) {
    if (i % 200'000 == 0) words[0] = kNil.bits();
    push(0, i % 64 == 0 ? heap.string("a payload") : Value::fixnum(i));
    safePoint();
    if (i % 1024 == 0) peak = std::max(peak, heap.bytesInUse());
  }
  CHECK(lengthOf(get(0)) == 200'000);
  CHECK(peak < 32 * kMiB);
}

TEST_CASE_FIXTURE(Machine, "what was made before the pin needs no root") {
  heap.setStress(true);
  const Value held = makeList(heap, {heap.string("text"), number("1/100000000000000000000000000000000")});
  heap.pin();
  const Value lost = heap.cons(kT, kT);
  heap.collect();
  CHECK(show(held) == "(\"text\" 1/100000000000000000000000000000000)");
  CHECK(car(lost).isAbsent());
  heap.collectAll();
  CHECK(heap.bytesInUse() == 0);
}

TEST_CASE_FIXTURE(Machine, "old cells above the cursor survive a major collection without a root") {
  for (int i = 0; i < 1000; ++i) heap.cons(kT, kT);
  push(0, heap.string("old"));
  heap.collectAll();
  const Value held = Value::fromBits(std::exchange(words[0], 0));
  heap.pin();
  for (int i = 0; i < 1'000'000; ++i) {
    push(1, kT);
    safePoint();
  }
  CHECK(show(held) == "(\"old\")");
}

TEST_CASE_FIXTURE(Machine, "random work never damages what is reachable") {
  heap.setStress(true);
  std::mt19937_64 random(1);
  std::vector<Root> roots(8);
  std::vector<std::string> expected(roots.size(), "NIL");
  for (int step = 0; step < 20'000; ++step) {
    const size_t slot = random() % roots.size();
    switch (random() % 16) {
      case 0: heap.collectAll(); break;
      case 1: heap.pin(); break;
      case 2: words[random() % words.size()] = random(); break;
      // A stale or made-up pointer near the cursor, with any tag.
      case 3: words[slot] = reinterpret_cast<uint64_t>(heap.allocator().next) + random() % 4096 - 2048; break;
      case 4:
        roots[slot] = roots[0];
        expected[slot] = expected[0];
        break;
      default:
        const Value atom =
            step % 2 == 0 ? heap.string(std::to_string(step)) : number(std::to_string(random()) + "1/7");
        roots[slot] =
            Root(heap, heap.cons(atom, random() % 4 == 0 ? kNil : roots[random() % roots.size()].get()));
        expected[slot] = show(roots[slot]);
        heap.collect();
    }
    const size_t checked = random() % roots.size();
    REQUIRE(show(roots[checked]) == expected[checked]);
  }
}

TEST_CASE_FIXTURE(Machine, "deep and shared data need no C stack") {
  const auto deep = [&] {
    Value x = kNil;
    for (int i = 0; i < 300'000; ++i) x = heap.cons(x, heap.cons(kT, kNil));
    return Root(heap, x);
  };
  const Root a = deep();
  const Root b = deep();
  heap.collectAll();
  CHECK(equal(a, b));
  CHECK(structuralHash(a) == structuralHash(b));
  CHECK(show(a).size() == 4 * 300'000 + 3);

  Value left = kNil;
  Value right = kNil;
  for (int i = 0; i < 100; ++i) {
    left = heap.cons(left, left);
    right = heap.cons(right, right);
  }
  CHECK(equal(left, right));
  CHECK_FALSE(equal(heap.cons(left, kT), heap.cons(right, kNil)));
  CHECK(structuralHash(left) == structuralHash(right));
  CHECK(print(heap.symbols(), left, {.maxLength = 4}) == "((((...");
}

TEST_CASE_FIXTURE(Machine, "past its limit the heap refuses, and then recovers") {
  heap.setLimit(8 * kMiB);
  for (const bool collecting : {true, false}) {
    CHECK(failureOf([&] {
            for (int i = 0; i < 4'000'000; ++i) {
              push(0, kT);
              if (collecting) safePoint();
            }
          }) == "limit");
    words[0] = kNil.bits();
    CHECK(heap.fullCollectionDue());
    heap.collectAll();
    CHECK(heap.bytesInUse() == 0);
  }
  heap.charge(6 * kMiB);
  CHECK(failureOf([&] { heap.charge(6 * kMiB); }) == "limit");
  CHECK(failureOf([&] { heap.charge(~size_t{0}); }) == "limit");
  CHECK(failureOf([&] { heap.boxWithPayload(BoxKind::String, 0, 64 * kMiB); }) == "limit");
  heap.refund(6 * kMiB);
  CHECK(heap.bytesInUse() == 0);
}

TEST_CASE("a root may outlive its heap") {
  std::optional<Heap> heap(std::in_place);
  const Root root(*heap, heap->cons(kT, kT));
  heap.reset();
  CHECK(Root(root).get().isNil());
}

}  // namespace lockstep::core

#include "value/natives.h"

#include <algorithm>

#include "fixture.h"

namespace lockstep::core {
namespace {

struct Natives : WithHeap {
  std::string call(std::string_view name, std::initializer_list<Value> arguments) {
    const auto native = std::ranges::find(valueNatives(), name, &Native::name);
    REQUIRE(native != valueNatives().end());
    REQUIRE(native->arity == arguments.size());
    return show(native->body(heap, arguments.begin(), nullptr));
  }

  /// One of each kind, in ACL2's order.
  std::vector<Value> samples() {
    return {number("-99999999999999999999999"),
            number("0"),
            number("1/2"),
            number("300"),
            num::complex(heap, number("-1"), number("1")),
            Value::character('a'),
            heap.string(""),
            heap.string("ACL2"),
            heap.string("\xFF"),
            heap.symbols().intern("A"),
            heap.symbols().keyword("A"),
            kNil,
            heap.cons(number("1"), kT),
            heap.cons(kNil, kNil)};
  }
};

}  // namespace

TEST_CASE_FIXTURE(Natives, "a native's domain is its guard") {
  const Value text = heap.string("ab");
  CHECK(call("CAR", {kNil}) == "NIL");
  CHECK(call("CAR", {kT}) == "<absent>");
  CHECK(call("<", {number("1"), num::complex(heap, number("1"), number("1"))}) == "<absent>");
  CHECK(call("MOD", {number("1"), number("0")}) == "<absent>");
  CHECK(call("EXPT", {number("0"), number("-1")}) == "<absent>");
  CHECK(call("EXPT", {number("0"), number("0")}) == "1");
  CHECK(call("CODE-CHAR", {number("256")}) == "<absent>");
  CHECK(call("CHAR", {text, number("1")}) == "#\\b");
  CHECK(call("CHAR", {text, number("2")}) == "<absent>");
  CHECK(call("CHAR", {text, number("-1")}) == "<absent>");
  CHECK(call("LENGTH", {heap.cons(kT, kT)}) == "<absent>");
  CHECK(call("COERCE", {text, heap.symbols().intern("LIST")}) == "(#\\a #\\b)");
  CHECK(call("COERCE", {makeList(heap, {kT}), heap.symbols().intern("STRING")}) == "<absent>");
  CHECK(call("STRING-APPEND", {text, text}) == "\"abab\"");
  CHECK(call("UNSIGNED-BYTE-P", {number("0"), number("0")}) == "T");
  CHECK(call("SIGNED-BYTE-P", {number("0"), number("0")}) == "NIL");
  CHECK(call("SIGNED-BYTE-P", {number("8"), number("-128")}) == "T");
  CHECK(call("SIGNED-BYTE-P", {number("8"), number("128")}) == "NIL");
}

TEST_CASE_FIXTURE(Natives, "no native is upset by any kind of argument") {
  for (const Native& native : valueNatives()) {
    for (const Value a : samples()) {
      for (const Value b : samples()) {
        const Value arguments[] = {a, b};
        const std::string failure = failureOf([&] { show(native.body(heap, arguments, nullptr)); });
        REQUIRE((failure == "none" || failure == (native.name.starts_with("PKG") ? "runtime" : "limit")));
      }
    }
  }
}

TEST_CASE_FIXTURE(Natives, "the order of values is ACL2's") {
  const std::vector<Value> left = samples();
  const std::vector<Value> right = samples();
  for (size_t i = 0; i < left.size(); ++i) {
    for (size_t j = 0; j < right.size(); ++j) {
      REQUIRE((lexicalOrder(heap.symbols(), left[i], right[j]) < 0) == (i < j));
      REQUIRE(equal(left[i], right[j]) == (i == j));
      REQUIRE((structuralHash(left[i]) == structuralHash(right[j])) == (i == j));
    }
  }
}

}  // namespace lockstep::core

#include "natives/format.h"

#include <doctest/doctest.h>

#include "value/error.h"
#include "value/lists.h"

namespace lockstep::core {

namespace {

Value bindZero(Heap& heap, Value value) { return makeList(heap, {heap.cons(Value::character('0'), value)}); }

ErrorKind failureOf(Heap& heap, std::string_view directives, Value argument) {
  try {
    formatMessage(heap.symbols(), heap.string(directives), bindZero(heap, argument));
  } catch (const Error& error) {
    return error.kind;
  }
  FAIL("no error from ", directives);
  return {};
}

}  // namespace

TEST_CASE("a malformed directive is a runtime error") {
  Heap heap;
  for (const char* directives : {"~", "~x", "~x1", "~z0", "~#0", "~#0~[a~/b", "~#0~[a~", "~#0~[only~]", "~@0",
                                 "~t0", "~c0", "~n0", "~*0", "~]"}) {
    CAPTURE(directives);
    CHECK(failureOf(heap, directives, kT) == ErrorKind::Runtime);
  }
}

TEST_CASE("a message that never ends or is too long is a limit error") {
  Heap heap;
  CHECK(failureOf(heap, "~@0", heap.string("~@0")) == ErrorKind::Limit);
  CHECK(failureOf(heap, "~_0", Value::fixnum(Value::kMaxFixnum)) == ErrorKind::Limit);
  Value doubling = heap.string("");
  for (int i = 0; i < 60; ++i) doubling = heap.cons(heap.string("~@0~@0"), bindZero(heap, doubling));
  CHECK(failureOf(heap, "~@0", doubling) == ErrorKind::Limit);
}

TEST_CASE("lines are broken only when filling is on") {
  Heap heap;
  const std::string words = std::string(70, 'a') + " b";
  const Value text = heap.string(words);
  CHECK(formatMessage(heap.symbols(), text, kNil) == std::string(70, 'a') + "\nb");
  CHECK(formatMessage(heap.symbols(), text, kNil, {.fill = false}) == words);
}

}  // namespace lockstep::core

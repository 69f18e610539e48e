#include "syntax/pretty_printer.h"

#include "fixture.h"

namespace lockstep::core {

TEST_CASE_FIXTURE(Reading, "code is laid out as code") {
  const std::string theorem = R"((DEFTHM UPDATE{PRESERVED}
  (IMPLIES (AND (ST$AP ST)
                (NATP I)
                (< I '100))
           (ST$AP (UPDATE$A I V ST)))
  :RULE-CLASSES NIL))";
  CHECK(prettyPrint(heap.symbols(), read(theorem), {.width = 40}) == theorem);
  CHECK(prettyPrint(heap.symbols(), read("(1 2 3 4 5 6 7 . 8)"), {.width = 8}) == "(1 2 3 4\n 5 6 7\n . 8)");
}

TEST_CASE_FIXTURE(Reading, "pretty output reads back at any width") {
  const Value form = read(R"x((let ((a '(1 . 2)) (|b c| ''#\( )) (quote) (quote a b) (a quote b)
                               ((lambda (x) "s\"") :k (f #\Space) '(long list of atoms) . 1/2)))x");
  for (size_t width = 0; width < 100; ++width) {
    CHECK(equal(read(prettyPrint(heap.symbols(), form, {.width = width})), form));
  }
}

TEST_CASE_FIXTURE(Reading, "pretty output stays linear in the depth") {
  constexpr size_t kDepth = 100'000;
  std::string text;
  for (size_t i = 0; i < kDepth; ++i) text += "(f x ";
  const Value form = read(text + std::string(kDepth, ')'));
  const std::string pretty = prettyPrint(heap.symbols(), form);
  CHECK(pretty.size() < 150 * kDepth);
  CHECK(equal(read(pretty), form));
}

}  // namespace lockstep::core

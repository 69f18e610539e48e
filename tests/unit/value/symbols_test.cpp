#include "fixture.h"

namespace lockstep::core {

TEST_CASE("the initial packages") {
  SymbolTable symbols;
  CHECK(symbols.intern("NIL") == kNil);
  CHECK(symbols.intern("CONS") == sym::kCons);
  CHECK(symbols.intern("STATE") == sym::kState);
  CHECK(symbols.packageName(symbols.intern("CAR")) == "COMMON-LISP");
  CHECK(symbols.packageName(symbols.intern("CAR", "LOCKSTEP")) == "LOCKSTEP");
  CHECK(symbols.imports("ACL2").size() == 978);
  CHECK(symbols.imports("ACL2-USER").size() == 2336);
  CHECK(symbols.intern("X", "NOWHERE").isAbsent());
  CHECK(symbols.find("NEVER-SEEN").isAbsent());
}

TEST_CASE("a package keeps its imports, even across an undo") {
  SymbolTable symbols;
  const Value a = symbols.intern("A");
  symbols.definePackage("P", {kT, a, a});
  CHECK(symbols.imports("P") == std::vector{a, kT});
  const Value own = symbols.intern("B", "P");
  CHECK(symbols.internBeside("A", own) == a);
  CHECK(print(symbols, own) == "P::B");
  CHECK(print(symbols, kNil, {.package = "P"}) == "COMMON-LISP::NIL");

  symbols.hidePackage("P");
  CHECK_FALSE(symbols.hasPackage("P"));
  CHECK(failureOf([&] { symbols.definePackage("P", {a}); }) == "event");
  symbols.definePackage("P", {a, kT});
  CHECK(symbols.intern("B", "P") == own);
  CHECK(failureOf([&] { symbols.definePackage("Q", {a, symbols.keyword("A")}); }) == "event");
}

}  // namespace lockstep::core

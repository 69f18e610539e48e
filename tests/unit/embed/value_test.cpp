#include "fixture.h"

using namespace lockstep;

namespace {

struct Point {
  int x;
  int y;
};

}  // namespace

template <>
struct lockstep::Converter<Point> {
  static Value toLisp(Session& session, const Point& point) { return session.list(point.x, point.y); }
  static Point fromLisp(const Value& value) { return {value.car().as<int>(), value.cdr().car().as<int>()}; }
};

TEST_CASE("integers cross in both directions at the edges of a word") {
  Session session;
  const Function identity = session.function("identity");
  for (int64_t n : {INT64_MIN, -(int64_t{1} << 62) - 1, -(int64_t{1} << 62), int64_t{-1}, int64_t{0},
                    (int64_t{1} << 62) - 1, int64_t{1} << 62, INT64_MAX}) {
    CHECK(identity.call<int64_t>(n) == n);
    CHECK(identity(n) == session.eval(std::to_string(n)));
  }
  CHECK(identity(UINT64_MAX).print() == "18446744073709551615");
  CHECK(session.eval("(1- (expt 2 64))").as<uint64_t>() == UINT64_MAX);
}

TEST_CASE("a value that does not fit its C++ type is an error, not a truncation") {
  Session session;
  CHECK_FAILS("runtime", session.eval("256").as<uint8_t>());
  CHECK_FAILS("runtime", session.eval("-1").as<uint64_t>());
  CHECK_FAILS("runtime", session.eval("(expt 2 63)").as<int64_t>());
  CHECK_FAILS("runtime", session.eval("1/2").as<int>());
  CHECK_FAILS("runtime", session.eval("'a").as<std::string>());
  CHECK_FAILS("runtime", session.eval("7").as<Symbol>());
  CHECK_FAILS("runtime", session.eval("7").as<char>());
  CHECK_FAILS("runtime", session.eval("'(1 . 2)").as<std::vector<int>>());
  CHECK_FAILS("runtime", session.eval("'(1 2 3)").as<std::tuple<int, int>>());
  CHECK_FAILS("runtime", session.eval("nil").as<std::pair<bool, bool>>());
}

TEST_CASE("containers become lists and come back") {
  Session session;
  using Table = std::vector<std::pair<Symbol, std::optional<std::string>>>;
  const Table table{{{"A"}, "x"}, {{"B", "KEYWORD"}, std::nullopt}};
  CHECK(session.value(table).print() == "((A . \"x\") (:B))");
  CHECK(session.value(table).as<Table>() == table);
  CHECK(session.list(true, 'c', "s", std::vector<uint8_t>{1, 2}).print() == "(T #\\c \"s\" (1 2))");
  CHECK(session.function("reverse").call<Point>(Point{1, 2}).x == 2);

  const std::string bytes("a\0\xff", 3);
  CHECK(session.function("length").call<int>(bytes) == 3);
  CHECK(session.value(bytes).as<std::string>() == bytes);
}

TEST_CASE("each value has a type") {
  Session session;
  using enum Value::Type;
  std::vector<Value::Type> types;
  for (const Value& item : session.read("(1 1/2 #c(1 2) #\\a \"s\" nil (1))").elements())
    types.push_back(item.type());
  CHECK(types == std::vector{Integer, Ratio, Complex, Character, String, Symbol, Cons});
  CHECK(Value::character(' ').print() == "#\\Space");
  CHECK_FAILS("syntax", session.read("1 2"));
  CHECK_FAILS("syntax", session.read(""));
}

TEST_CASE("a value survives collections, and is freed with its last handle") {
  Session session;
  const Value kept = session.eval("(list \"text\" (expt 7 100))");
  const std::string before = kept.print();
  Value large = session.eval("(make-list 500000 :initial-element 1)");
  const size_t withLarge = session.collectGarbage();
  large = {};
  CHECK(session.collectGarbage() + 7'000'000 < withLarge);
  session.eval("(len (make-list 1000000 :initial-element \"overwrite\"))");
  CHECK(kept.print() == before);
}

TEST_CASE("the garbage of host calls does not pile up") {
  Session session({.memoryBudget = 64 << 20});
  session.eval("(defun litter (n) (make-list n))");
  const Function litter = session.function("litter");
  for (int i = 0; i < 1000; ++i) REQUIRE(litter(20'000).isCons());
}

TEST_CASE("handles are safe after their Session has moved or gone") {
  auto first = std::make_unique<Session>();
  const Value list = first->eval("(defstobj st field) '(a b)");
  const Value symbol = list.car();
  const Function length = first->function("length");
  const Stobj stobj = first->create("st");

  std::optional<Session> second(std::move(*first));
  CHECK_FAILS("runtime", first->eval("1"));
  first.reset();
  CHECK(length.call<int>("abc") == 3);

  second.reset();
  CHECK_FAILS("runtime", list.car());
  CHECK_FAILS("runtime", symbol.print());
  CHECK_FAILS("runtime", length(list));
  CHECK_FAILS("runtime", stobj.snapshot());
}

TEST_CASE("handles of another Session, and empty ones, are refused") {
  Session one;
  Session other;
  CHECK_FAILS("runtime", other.function("car")(one.read("(1)")));
  CHECK_FAILS("runtime", other.list(one.symbol("A")));
  CHECK(one.symbol("A") != other.symbol("A"));
  CHECK_FAILS("runtime", Function()(1));
  CHECK_FAILS("runtime", Stobj().snapshot());
}

TEST_CASE("a Value that was moved from is NIL, and a null pointer is no string") {
  Session session;
  std::vector<Value> values{session.list(1, 2)};
  CHECK(Value(std::move(values[0])).print() == "(1 2)");
  session.collectGarbage();
  CHECK(values[0].isNil());
  CHECK_FAILS("runtime", session.value(static_cast<const char*>(nullptr)));
}

TEST_CASE("text decodes the same whatever pieces it arrives in") {
  using namespace std::string_view_literals;
  for (const std::string_view bytes :
       {"\xEF\xBB\xBF(\r\n\xF0\x9F\x98\x80\r)\x1A"sv, "\xFF\xFE(\0\r\0\n\0\x3D\xD8\0\xDE\r\0)\0"sv}) {
    for (size_t size = 1; size <= bytes.size(); ++size) {
      TextDecoder decoder;
      std::string text;
      for (size_t at = 0; at < bytes.size(); at += size) decoder.decode(bytes.substr(at, size), text);
      decoder.finish(text);
      CHECK(text == "(\n\U0001F600\n)");
    }
  }
}

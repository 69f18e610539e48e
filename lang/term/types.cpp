#include "term/types.h"

#include <array>

#include "term/forms.h"
#include "value/numbers.h"
#include "value/rebind.h"
#include "value/stack_guard.h"

namespace lockstep::core {
namespace {

constexpr std::array<std::pair<std::string_view, std::string_view>, 12> kRecognizers{{
    {"ATOM", "ATOM"},
    {"CHARACTER", "CHARACTERP"},
    {"COMPLEX", "COMPLEX-RATIONALP"},
    {"CONS", "CONSP"},
    {"INTEGER", "INTEGERP"},
    {"LIST", "LISTP"},
    {"NUMBER", "ACL2-NUMBERP"},
    {"RATIONAL", "RATIONALP"},
    {"REAL", "RATIONALP"},
    {"SIGNED-BYTE", "INTEGERP"},
    {"STRING", "STRINGP"},
    {"SYMBOL", "SYMBOLP"},
}};

/// Wider types than this are stored as unbounded ones are.
constexpr int64_t kWidestBoundedType = 128;
/// A small value that shares its parts can stand for a vast type.
constexpr size_t kLargestType = 100'000;

std::string_view typeName(const World& world, Value x) {
  return x.isSymbol() && world.symbols().packageName(x) == "COMMON-LISP" ? world.symbols().name(x) : "";
}

bool isPositive(Value x) { return x.isInteger() && num::sign(x) > 0; }

class TypeTest {
 public:
  TypeTest(World& world, const Form& whole, Value subject, ErrorKind kind)
      : world_(world), whole_(whole), x_(subject), kind_(kind) {}

  Value of(Value type) {
    checkStack("reading a type");
    if (++parts_ > kLargestType) {
      throw Error(ErrorKind::Limit, "this type has more than " + std::to_string(kLargestType) + " parts",
                  whole_.where);
    }
    const Value test = type.isCons() ? compound(typeName(world_, car(type)), cdr(type)) : simple(type);
    if (test.isAbsent()) throw Error(kind_, world_.show(type) + " is not a type specification", whole_.where);
    return test;
  }

 private:
  Value call(std::string_view head, std::initializer_list<Value> args) {
    return callForm(world_, head, args);
  }

  Value ofPart(std::string_view selector, Value type) {
    const Rebind subject(x_, call(selector, {x_}));
    return of(type);
  }

  Value simple(Value type) {
    if (type == kT || type == kNil) return type;
    const std::string_view name = typeName(world_, type);
    for (const auto& [known, recognizer] : kRecognizers) {
      if (name == known) return call(recognizer, {x_});
    }
    if (name == "BIT")
      return call("OR", {call("EQUAL", {x_, Value::fixnum(1)}), call("EQUAL", {x_, Value::fixnum(0)})});
    if (name == "NULL") return call("EQ", {x_, kNil});
    if (name == "RATIO") return call("AND", {call("RATIONALP", {x_}), call("NOT", {call("INTEGERP", {x_})})});
    if (name == "STANDARD-CHAR")
      return call("AND", {call("CHARACTERP", {x_}), call("STANDARD-CHAR-P", {x_})});
    if (name == "UNSIGNED-BYTE") return interval("INTEGERP", Value::fixnum(0), world_.symbol("*"));
    return Value::absent();
  }

  Value compound(std::string_view name, Value args) {
    if (!isTrueList(args)) return Value::absent();
    if (name == "MEMBER") return call("MEMBER", {x_, quoted(world_.heap(), args)});
    if (name == "AND" || name == "OR") {
      std::vector<Value> tests{world_.symbol(name)};
      for (Value part : Elements(args)) tests.push_back(of(part));
      return makeList(world_.heap(), tests);
    }
    const Value first = car(args);
    if (lengthOf(args) == 2) {
      if (name == "INTEGER") return interval("INTEGERP", first, nth(1, args));
      if (name == "RATIONAL" || name == "REAL") return interval("RATIONALP", first, nth(1, args));
    }
    if (lengthOf(args) != 1) return Value::absent();
    if (name == "NOT") return call("NOT", {of(first)});
    if (name == "SATISFIES" && first.isSymbol()) return makeList(world_.heap(), {first, x_});
    if (name == "COMPLEX") {
      return call("AND",
                  {call("COMPLEX-RATIONALP", {x_}), ofPart("REALPART", first), ofPart("IMAGPART", first)});
    }
    if (name == "STRING" && first.isInteger() && num::sign(first) >= 0) {
      return call("AND", {call("STRINGP", {x_}), call("EQUAL", {call("LENGTH", {x_}), first})});
    }
    if (!isPositive(first)) return Value::absent();
    if (name == "MOD")
      return interval("INTEGERP", Value::fixnum(0), num::add(world_.heap(), first, Value::fixnum(-1)));
    if (name == "SIGNED-BYTE") return call("SIGNED-BYTE-P", {first, x_});
    if (name == "UNSIGNED-BYTE") return call("UNSIGNED-BYTE-P", {first, x_});
    return Value::absent();
  }

  /// A bound is *, a number, or a number in a list, which excludes it.
  Value interval(std::string_view recognizer, Value low, Value high) {
    std::vector<Value> tests{world_.symbol("AND"), call(recognizer, {x_})};
    for (const bool upper : {false, true}) {
      const Value bound = upper ? high : low;
      if (isSymbol(world_, bound, "*")) continue;
      const bool open = bound.isCons() && cdr(bound).isNil();
      const Value limit = open ? car(bound) : bound;
      if (recognizer == "INTEGERP" ? !limit.isInteger() : !limit.isRational()) return Value::absent();
      tests.push_back(call(open ? "<" : "<=", {upper ? x_ : limit, upper ? limit : x_}));
    }
    return makeList(world_.heap(), tests);
  }

  World& world_;
  const Form& whole_;
  Value x_;
  ErrorKind kind_;
  size_t parts_ = 0;
};

/// The lower of two bounds if `wanted` is negative, else the higher. NIL, no bound, wins if `nilWins`.
Value pickBound(Value a, Value b, int wanted, bool nilWins) {
  if (a.isNil() || b.isNil()) return nilWins ? kNil : a.isNil() ? b : a;
  return num::compare(a, b) * wanted > 0 ? a : b;
}

}  // namespace

Value typeTest(World& world, const Form& type, Value subject, ErrorKind kind) {
  return TypeTest(world, type, subject, kind).of(type.value);
}

std::optional<IntegerBounds> integerBoundsOf(World& world, Value type) {
  checkStack("reading a type");
  Heap& heap = world.heap();
  const auto between = [&](Value low, Value high) {
    return IntegerBounds{Root(heap, low), Root(heap, high)};
  };
  const auto plus = [&](Value n, int64_t step) { return num::add(heap, n, Value::fixnum(step)); };
  const Value zero = Value::fixnum(0);
  const Value first = nth(1, type);
  const std::string_view name = typeName(world, type.isCons() ? car(type) : type);

  if (name == "BIT") return between(zero, Value::fixnum(1));
  if (name == "MOD") return between(zero, plus(first, -1));
  if (name == "INTEGER") {
    const auto bound = [&](Value x, int64_t inward) {
      return x.isCons() ? plus(car(x), inward) : x.isSymbol() ? kNil : x;
    };
    return between(bound(first, 1), bound(nth(2, type), -1));
  }
  if (name == "UNSIGNED-BYTE" || name == "SIGNED-BYTE") {
    const bool isSigned = name == "SIGNED-BYTE";
    if (!first.isFixnum() || first.asFixnum() > kWidestBoundedType)
      return between(isSigned ? kNil : zero, kNil);
    const Value size = num::shift(heap, Value::fixnum(1), plus(first, isSigned ? -1 : 0));
    return between(isSigned ? num::negate(heap, size) : zero, plus(size, -1));
  }
  if (name != "AND" && name != "OR" && name != "MEMBER") return std::nullopt;

  const bool isUnion = name != "AND";
  std::optional<IntegerBounds> all;
  for (Value part : Elements(cdr(type))) {
    std::optional<IntegerBounds> one;
    if (name != "MEMBER") {
      one = integerBoundsOf(world, part);
    } else if (part.isInteger()) {
      one = between(part, part);
    }
    if (!one && isUnion) return std::nullopt;
    if (!one) continue;
    const int outward = isUnion ? 1 : -1;
    all = !all ? *one
               : between(pickBound(all->low, one->low, -outward, isUnion),
                         pickBound(all->high, one->high, outward, isUnion));
  }
  return all;
}

}  // namespace lockstep::core

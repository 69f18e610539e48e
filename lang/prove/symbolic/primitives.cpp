#include "prove/symbolic/primitives.h"

#include <algorithm>
#include <bit>

#include "value/natives.h"
#include "value/numbers.h"

namespace lockstep::core::symbolic {
namespace {

using Arguments = Primitive::Arguments;

constexpr Value kZero = Value::fixnum(0);
constexpr Value kOne = Value::fixnum(1);
constexpr Value kTwo = Value::fixnum(2);
constexpr unsigned kFirst = 1;
constexpr unsigned kSecond = 2;
constexpr unsigned kBoth = kFirst | kSecond;

/// An integer compared with this many constants is being looked up, as an address is.
constexpr int kComparisonsOfAnAddress = 6;
constexpr unsigned kMaxDerivation = 8;

/// Records a use of `object`, which is also one of what it was computed from: a comparison with `constant`,
/// or without one a use as an index.
void noteUse(Algebra& algebra, Object object, Object constant = {}) {
  Integer* integer = object.as<Integer>();
  if (constant && !constant.value().isFixnum()) return;
  for (unsigned distance = 0; integer != nullptr && integer->merged && distance < kMaxDerivation;
       ++distance) {
    integer->comparedWith |=
        constant ? uint64_t{1} << (constant.value().bits() + distance) % 61 : ~uint64_t{0};
    if (!integer->examined && std::popcount(integer->comparedWith) >= kComparisonsOfAnAddress) {
      integer->examined = true;
      algebra.onAddress(*integer);
    }
    integer = integer->source;
  }
}

void noteDerivation(Object result, std::span<const Object> arguments) {
  Integer* derived = result.as<Integer>();
  if (derived == nullptr || std::ranges::find(arguments, result) != arguments.end()) return;
  derived->merged = true;
  for (Object argument : arguments) {
    if (argument.isConcrete()) continue;
    derived->source = argument.as<Integer>();
    derived->merged = derived->merged && derived->source->merged;
  }
}

/// For a function whose value on a symbolic integer or cons depends only on that type.
template <bool (*kTest)(Value)>
Object recognize(Algebra& algebra, const Arguments& x) {
  const auto test = [](Object one) {
    return Value::boolean(one.isConcrete() ? kTest(one.value()) : one.isInteger() && kTest(kZero));
  };
  return x[0].hasAlternatives() ? algebra.objects.map(x[0], test) : test(x[0]);
}

bool isInteger(Value x) { return x.isInteger(); }
bool isRational(Value x) { return x.isRational(); }
bool isNumber(Value x) { return x.isNumber(); }
bool isComplex(Value x) { return x.isNumber() && !x.isRational(); }
bool isCharacter(Value x) { return x.isCharacter(); }
bool isString(Value x) { return x.isString(); }
bool isSymbol(Value x) { return x.isSymbol(); }

/// `object` with 0 for what is not a number; no object if it may be a number that is not an integer.
Object asInteger(Algebra& algebra, Object object) {
  if (object.isInteger()) return object;
  for (const Alternative& one : Objects::alternatives(object)) {
    if (one.object.isConcrete() && one.object.value().isNumber() && !one.object.isInteger()) return {};
  }
  return algebra.objects.map(object, [](Object one) { return one.isInteger() ? one : kZero; });
}

Object equalObjects(Algebra& algebra, const Arguments& x) {
  if (x[0].isConcrete() && x[1].isConcrete()) return Value::boolean(equal(x[0].value(), x[1].value()));
  noteUse(algebra, x[0], x[1]);
  noteUse(algebra, x[1], x[0]);
  return Object::boolean(algebra.lists.equal(x[0], x[1]));
}

Object lessThan(Algebra& algebra, const Arguments& x) {
  // Against an integer, a fraction can be rounded.
  const auto operand = [&](size_t i, auto round) -> Object {
    const bool rounds =
        !x[i].isInteger() && x[i].isConcrete() && x[i].value().isRational() && x[1 - i].isInteger();
    return rounds ? round(algebra.objects.heap(), x[i].value(), kOne) : asInteger(algebra, x[i]);
  };
  const Object a = operand(0, num::floor);
  const Object b = operand(1, num::ceiling);
  return a && b ? Object::boolean(algebra.integers.less(a, b)) : Object();
}

Object isNotPositive(Algebra& algebra, const Arguments& x) {
  noteUse(algebra, x[0], kZero);
  return Object::boolean(!algebra.integers.less(kZero, x[0]));
}

Object power(Algebra& algebra, const Arguments& x) {
  if (x[0] != kTwo || algebra.paths.settle(algebra.integers.isNegative(x[1])) != kFalse) return {};
  return algebra.integers.shift(kOne, algebra.integers.natural(x[1]));
}

Object inOrder(Algebra& algebra, const Arguments& x) {
  if (x[0].isInteger() && x[1].isInteger()) return Object::boolean(!algebra.integers.less(x[1], x[0]));
  if (!x[0].isConcrete() || !x[1].isConcrete()) return {};
  return Value::boolean(lexicalOrder(algebra.objects.heap().symbols(), x[0].value(), x[1].value()) <= 0);
}

Object nthElement(Algebra& algebra, const Arguments& x) {
  noteUse(algebra, x[0]);
  return algebra.lists.nth(x[0], x[1]);
}

Object updateElement(Algebra& algebra, const Arguments& x) {
  noteUse(algebra, x[0]);
  return algebra.lists.updateNth(x[0], x[1], x[2]);
}

template <bool kSkipAtoms>
Object lookUp(Algebra& algebra, const Arguments& x) {
  if (x[0].isConcrete() && x[1].isConcrete()) return {};
  noteUse(algebra, x[0]);
  return algebra.lists.assoc(x[0], x[1], kSkipAtoms);
}

template <Bitwise kOperation>
Object bitwise(Algebra& algebra, const Arguments& x) {
  return algebra.integers.bitwise(kOperation, x[0], x[1]);
}

template <Rounding kRounding>
Object quotient(Algebra& algebra, const Arguments& x) {
  return algebra.integers.quotient(x[0], x[1], kRounding);
}

template <Rounding kRounding>
Object remainder(Algebra& algebra, const Arguments& x) {
  return algebra.integers.remainder(x[0], x[1], kRounding);
}

template <Object (Integers::*kOperation)(Object)>
Object unary(Algebra& algebra, const Arguments& x) {
  return (algebra.integers.*kOperation)(x[0]);
}

template <Object (Integers::*kOperation)(Object, Object)>
Object binary(Algebra& algebra, const Arguments& x) {
  return (algebra.integers.*kOperation)(x[0], x[1]);
}

Object itself(Algebra&, const Arguments& x) { return x[0]; }

constexpr Primitive kPrimitives[] = {
    {"NOT", 0, [](Algebra&, const Arguments& x) { return Object::boolean(!Objects::truth(x[0])); }},
    {"EQUAL", 0, equalObjects},
    {"EQL", 0, equalObjects},
    {"EQ", 0, equalObjects},
    {"=", 0, equalObjects},
    {"LEXORDER", 0, inOrder},

    {"INTEGERP", 0, recognize<isInteger>},
    {"RATIONALP", 0, recognize<isRational>},
    {"ACL2-NUMBERP", 0, recognize<isNumber>},
    {"COMPLEX-RATIONALP", 0, recognize<isComplex>},
    {"CHARACTERP", 0, recognize<isCharacter>},
    {"STRINGP", 0, recognize<isString>},
    {"SYMBOLP", 0, recognize<isSymbol>},

    {"CONSP", 0, [](Algebra& a, const Arguments& x) { return Object::boolean(a.lists.isCons(x[0])); }},
    {"CONS", 0, [](Algebra& a, const Arguments& x) { return a.objects.cons(x[0], x[1]); }},
    {"CAR", 0, [](Algebra& a, const Arguments& x) { return a.lists.car(x[0]); }},
    {"CDR", 0, [](Algebra& a, const Arguments& x) { return a.lists.cdr(x[0]); }},
    {"LEN", 0, [](Algebra& a, const Arguments& x) { return a.lists.length(x[0]); }},
    {"NTH", kFirst, nthElement},
    {"MV-NTH", kFirst, nthElement},
    {"UPDATE-NTH", kFirst, updateElement},
    {"RESIZE-LIST", kSecond, [](Algebra& a, const Arguments& x) { return a.lists.resize(x[0], x[1], x[2]); }},
    {"MAKE-LIST-AC", kFirst,
     [](Algebra& a, const Arguments& x) {
       return x[2] == kNil ? a.lists.resize(kNil, x[0], x[1]) : Object();
     }},
    {"ASSOC-EQUAL", 0, lookUp<false>},
    {"HONS-ASSOC-EQUAL", 0, lookUp<true>},

    {"<", 0, lessThan},
    {"ZP", kFirst, isNotPositive},
    {"BINARY-+", kBoth, binary<&Integers::add>},
    {"BINARY-*", kBoth, binary<&Integers::multiply>},
    {"UNARY--", kFirst, unary<&Integers::negate>},
    {"NUMERATOR", kFirst, itself},
    {"REALPART", kFirst, itself},
    {"DENOMINATOR", kFirst, [](Algebra&, const Arguments&) { return Object(kOne); }},
    {"IMAGPART", kFirst, [](Algebra&, const Arguments&) { return Object(kZero); }},
    {"EXPT", kBoth, power},
    {"FLOOR", kBoth, quotient<Rounding::Down>},
    {"MOD", kBoth, remainder<Rounding::Down>},
    {"TRUNCATE", kBoth, quotient<Rounding::TowardZero>},
    {"REM", kBoth, remainder<Rounding::TowardZero>},
    {"NONNEGATIVE-INTEGER-QUOTIENT", kBoth,
     [](Algebra& a, const Arguments& x) {
       return a.integers.quotient(a.integers.natural(x[0]), a.integers.natural(x[1]), Rounding::Down);
     }},

    {"BINARY-LOGAND", kBoth, bitwise<Bitwise::And>},
    {"BINARY-LOGIOR", kBoth, bitwise<Bitwise::Or>},
    {"BINARY-LOGXOR", kBoth, bitwise<Bitwise::Xor>},
    {"LOGNOT", kFirst, unary<&Integers::complement>},
    {"ASH", kBoth, binary<&Integers::shift>},
    {"LOGCOUNT", kFirst, unary<&Integers::bitCount>},
    {"INTEGER-LENGTH", kFirst, unary<&Integers::bitLength>},
    {"EVENP", kFirst,
     [](Algebra& a, const Arguments& x) { return Object::boolean(!a.integers.bitAt(kZero, x[0])); }},
    {"LOGBITP", kBoth,
     [](Algebra& a, const Arguments& x) {
       return Object::boolean(a.integers.bitAt(a.integers.natural(x[0]), x[1]));
     }},
};

}  // namespace

std::span<const Primitive> allPrimitives() { return kPrimitives; }

const Primitive* primitiveFor(World& world, const Function& function) {
  if (!function.builtIn) return nullptr;
  const std::string_view name = world.symbols().name(function.name);
  const auto* found = std::ranges::find(kPrimitives, name, &Primitive::name);
  return found != std::end(kPrimitives) && world.symbol(name) == function.name ? found : nullptr;
}

Object apply(const Primitive& primitive, Algebra& algebra, std::span<const Object> arguments) {
  Arguments fixed;
  for (size_t i = 0; i < arguments.size(); ++i) {
    fixed[i] = (primitive.integerArguments >> i & 1) != 0 ? asInteger(algebra, arguments[i]) : arguments[i];
    if (!fixed[i]) return {};
  }
  const Object result = primitive.body(algebra, fixed);
  const bool arithmetic = primitive.integerArguments + 1 == 1U << arguments.size();
  if (arithmetic) noteDerivation(result, std::span(fixed).first(arguments.size()));
  return result;
}

}  // namespace lockstep::core::symbolic

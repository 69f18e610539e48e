#include "value/natives.h"

#include <string>

#include "value/error.h"
#include "value/lists.h"
#include "value/numbers.h"

namespace lockstep::core {
namespace {

constexpr Value kOutside = Value::absent();
constexpr Value kZero = Value::fixnum(0);

// Domains.
bool anything(Value /*x*/) { return true; }
bool isCons(Value x) { return x.isCons(); }
bool isAtom(Value x) { return !x.isCons(); }
bool isList(Value x) { return x.isCons() || x.isNil(); }
bool isNumber(Value x) { return x.isNumber(); }
bool isRational(Value x) { return x.isRational(); }
bool isInteger(Value x) { return x.isInteger(); }
bool isComplex(Value x) { return x.isNumber() && !x.isRational(); }
bool isCharacter(Value x) { return x.isCharacter(); }
bool isString(Value x) { return x.isString(); }
bool isSymbol(Value x) { return x.isSymbol(); }
bool isNonzeroNumber(Value x) { return x.isNumber() && x != kZero; }
bool isDivisor(Value x) { return x.isRational() && x != kZero; }
bool isNatural(Value x) { return x.isInteger() && num::sign(x) >= 0; }
bool isPositive(Value x) { return x.isInteger() && num::sign(x) > 0; }
bool isCode(Value x) { return x.isFixnum() && x.asFixnum() >= 0 && x.asFixnum() < 256; }
bool isSequence(Value x) { return x.isString() || isTrueList(x); }
bool isNonemptyString(Value x) { return x.isString() && !stringOf(x).empty(); }

Value toValue(Value x) { return x; }
Value toValue(bool truth) { return Value::boolean(truth); }
Value toValue(uint64_t count) { return Value::fixnum(static_cast<int64_t>(count)); }

/// Calls `function`, with the heap first if it takes one.
template <auto function, typename... Values>
Value invoke(Heap& heap, Values... values) {
  if constexpr (std::is_invocable_v<decltype(function), Heap&, Values...>) {
    return toValue(function(heap, values...));
  } else {
    return toValue(function(values...));
  }
}

template <auto function, auto domain = anything>
constexpr Native unary(std::string_view name) {
  return {name, 1, [](Heap& heap, const Value* arguments, void*) {
            return domain(arguments[0]) ? invoke<function>(heap, arguments[0]) : kOutside;
          }};
}

template <auto function, auto firstDomain = anything, auto secondDomain = firstDomain>
constexpr Native binary(std::string_view name) {
  return {name, 2, [](Heap& heap, const Value* arguments, void*) {
            const bool inside = firstDomain(arguments[0]) && secondDomain(arguments[1]);
            return inside ? invoke<function>(heap, arguments[0], arguments[1]) : kOutside;
          }};
}

Value cons(Heap& heap, Value head, Value tail) { return heap.cons(head, tail); }
bool lessThan(Value a, Value b) { return num::compare(a, b) < 0; }
bool isEven(Value integer) { return num::lowWord(integer) % 2 == 0; }

Value expt(Heap& heap, Value base, Value exponent) {
  return base == kZero && num::sign(exponent) < 0 ? kOutside : num::power(heap, base, exponent);
}

bool isUnsignedByte(Value bits, Value x) {
  return bits.isInteger() && isNatural(x) && num::compare(toValue(num::bitLength(x)), bits) <= 0;
}

bool isSignedByte(Value bits, Value x) {
  return bits.isInteger() && x.isInteger() && num::compare(toValue(num::bitLength(x)), bits) < 0;
}

uint64_t charCode(Value character) { return character.asCharacter(); }
Value codeChar(Value code) { return Value::character(static_cast<uint8_t>(code.asFixnum())); }
uint64_t length(Value sequence) {
  return sequence.isString() ? stringOf(sequence).size() : lengthOf(sequence);
}

Value charAt(Value string, Value index) {
  const std::string_view text = stringOf(string);
  if (!index.isFixnum() || static_cast<uint64_t>(index.asFixnum()) >= text.size()) return kOutside;
  return Value::character(static_cast<uint8_t>(text[static_cast<size_t>(index.asFixnum())]));
}

Value stringAppend(Heap& heap, Value a, Value b) {
  const std::string_view left = stringOf(a);
  const std::string_view right = stringOf(b);
  const Value result = heap.unwrittenString(left.size() + right.size());
  char* bytes = bytesOfNewString(result);
  right.copy(bytes + left.copy(bytes, left.size()), right.size());
  return result;
}

Value coerce(Heap& heap, Value x, Value type) {
  if (x.isString()) {
    if (type != heap.symbols().find("LIST")) return kOutside;
    const std::string_view text = stringOf(x);
    Value list = kNil;
    for (size_t i = text.size(); i > 0; --i)
      list = heap.cons(Value::character(static_cast<uint8_t>(text[i - 1])), list);
    return list;
  }
  if (type != heap.symbols().find("STRING")) return kOutside;
  std::string text;
  for (; car(x).isCharacter(); x = cdr(x)) text += static_cast<char>(car(x).asCharacter());
  return x.isNil() ? heap.string(text) : kOutside;
}

Value symbolName(Heap& heap, Value symbol) { return heap.string(heap.symbols().name(symbol)); }
Value symbolPackageName(Heap& heap, Value symbol) { return heap.string(heap.symbols().packageName(symbol)); }

Value internBeside(Heap& heap, Value name, Value sibling) {
  return heap.symbols().internBeside(stringOf(name), sibling);
}

std::string_view knownPackage(Heap& heap, Value name) {
  if (heap.symbols().hasPackage(stringOf(name))) return stringOf(name);
  throw Error(ErrorKind::Runtime, "there is no package named \"" + std::string(stringOf(name)) + "\"");
}

Value packageImports(Heap& heap, Value name) {
  return makeList(heap, heap.symbols().imports(knownPackage(heap, name)));
}

Value packageWitness(Heap& heap, Value name) {
  return heap.symbols().intern("ACL2-PKG-WITNESS", knownPackage(heap, name));
}

Value commonLispSymbols(Heap& heap, const Value* /*arguments*/, void* /*context*/) {
  return makeList(heap, heap.symbols().imports("ACL2"));
}

bool inOrder(Heap& heap, Value a, Value b) { return lexicalOrder(heap.symbols(), a, b) <= 0; }

constexpr Native kNatives[] = {
    binary<cons>("CONS"),
    unary<car, isList>("CAR"),
    unary<cdr, isList>("CDR"),
    unary<isCons>("CONSP"),
    binary<equal>("EQUAL"),
    unary<isNumber>("ACL2-NUMBERP"),
    unary<isRational>("RATIONALP"),
    unary<isInteger>("INTEGERP"),
    unary<isComplex>("COMPLEX-RATIONALP"),
    unary<isCharacter>("CHARACTERP"),
    unary<isString>("STRINGP"),
    unary<isSymbol>("SYMBOLP"),

    binary<num::add, isNumber>("BINARY-+"),
    binary<num::multiply, isNumber>("BINARY-*"),
    unary<num::negate, isNumber>("UNARY--"),
    unary<num::reciprocal, isNonzeroNumber>("UNARY-/"),
    binary<lessThan, isRational>("<"),
    unary<num::numerator, isRational>("NUMERATOR"),
    unary<num::denominator, isRational>("DENOMINATOR"),
    binary<num::complex, isRational>("COMPLEX"),
    unary<num::realPart, isNumber>("REALPART"),
    unary<num::imaginaryPart, isNumber>("IMAGPART"),
    binary<num::floor, isRational, isDivisor>("FLOOR"),
    binary<num::ceiling, isRational, isDivisor>("CEILING"),
    binary<num::truncate, isRational, isDivisor>("TRUNCATE"),
    binary<num::round, isRational, isDivisor>("ROUND"),
    binary<num::mod, isRational, isDivisor>("MOD"),
    binary<num::rem, isRational, isDivisor>("REM"),
    binary<num::floor, isNatural, isPositive>("NONNEGATIVE-INTEGER-QUOTIENT"),
    binary<expt, isNumber, isInteger>("EXPT"),

    binary<num::shift, isInteger>("ASH"),
    binary<num::bitAnd, isInteger>("BINARY-LOGAND"),
    binary<num::bitOr, isInteger>("BINARY-LOGIOR"),
    binary<num::bitXor, isInteger>("BINARY-LOGXOR"),
    unary<num::bitNot, isInteger>("LOGNOT"),
    binary<num::bit, isNatural, isInteger>("LOGBITP"),
    unary<num::bitCount, isInteger>("LOGCOUNT"),
    unary<num::bitLength, isInteger>("INTEGER-LENGTH"),
    unary<isEven, isInteger>("EVENP"),
    binary<isUnsignedByte>("UNSIGNED-BYTE-P"),
    binary<isSignedByte>("SIGNED-BYTE-P"),

    unary<lengthOf>("LEN"),
    unary<isTrueList>("TRUE-LISTP"),
    unary<length, isSequence>("LENGTH"),
    unary<charCode, isCharacter>("CHAR-CODE"),
    unary<codeChar, isCode>("CODE-CHAR"),
    binary<charAt, isString, anything>("CHAR"),
    binary<stringAppend, isString>("STRING-APPEND"),
    binary<coerce>("COERCE"),
    binary<inOrder>("LEXORDER"),
    binary<inOrder, isAtom>("ALPHORDER"),

    unary<symbolName, isSymbol>("SYMBOL-NAME"),
    unary<symbolPackageName, isSymbol>("SYMBOL-PACKAGE-NAME"),
    binary<internBeside, isString, isSymbol>("INTERN-IN-PACKAGE-OF-SYMBOL"),
    unary<packageImports, isString>("PKG-IMPORTS"),
    unary<packageWitness, isNonemptyString>("PKG-WITNESS"),
    {"LOCKSTEP::COMMON-LISP-SYMBOLS", 0, commonLispSymbols},
};

}  // namespace

std::span<const Native> valueNatives() { return kNatives; }

}  // namespace lockstep::core

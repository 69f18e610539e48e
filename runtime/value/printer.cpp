#include "value/printer.h"

#include <algorithm>
#include <vector>

#include "value/error.h"
#include "value/numbers.h"

namespace lockstep::core {
namespace {

/// Shared structure can be exponentially longer in print than in memory.
constexpr size_t kLongestOutput = size_t{128} << 20;

bool isDigit(char c) { return c >= '0' && c <= '9'; }
bool isCapital(char c) { return c >= 'A' && c <= 'Z'; }
bool isOneOf(char c, std::string_view set) { return set.find(c) != std::string_view::npos; }

/// Whether Common Lisp reserves `name` for numbers.
bool isPotentialNumber(std::string_view name) {
  if (!isDigit(name.front()) && !isOneOf(name.front(), "+-.^_")) return false;
  if (isOneOf(name.back(), "+-") || std::ranges::none_of(name, isDigit)) return false;
  const auto bothLetters = [](char a, char b) { return isCapital(a) && isCapital(b); };
  return std::ranges::all_of(name,
                             [](char c) { return isDigit(c) || isCapital(c) || isOneOf(c, "+-.^_/"); }) &&
         std::ranges::adjacent_find(name, bothLetters) == name.end();
}

/// Whether some Lisp reader would end a token at `c`, change it or refuse it. Above ASCII the text is
/// Latin-1.
bool needsEscape(char c) {
  const auto code = static_cast<uint8_t>(c);
  if (isCapital(c) || c == '-') return false;
  if (code <= ' ' || (code >= 127 && code <= 160) || (code >= 224 && code != 247)) return true;
  return (c >= 'a' && c <= 'z') ||
         isOneOf(c, "\"#'(),:;\\`|\xA8\xAA\xAD\xAF\xB2\xB3\xB4\xB5\xB8\xB9\xBA\xBC\xBD\xBE");
}

void writeQuoted(std::string& out, std::string_view text, char delimiter) {
  out += delimiter;
  for (const char c : text) {
    if (c == delimiter || c == '\\') out += '\\';
    out += c;
  }
  out += delimiter;
}

void writeName(std::string& out, std::string_view name) {
  const bool onlyDots = name.find_first_not_of('.') == std::string_view::npos;
  if (onlyDots || std::ranges::any_of(name, needsEscape) || isPotentialNumber(name)) {
    writeQuoted(out, name, '|');
  } else {
    out += name;
  }
}

void writeSymbol(std::string& out, const SymbolTable& symbols, Value symbol, std::string_view package) {
  if (symbols.isKeyword(symbol)) {
    out += ':';
  } else if (symbols.packageName(symbol) != package &&
             symbols.find(symbols.name(symbol), package) != symbol) {
    writeName(out, symbols.packageName(symbol));
    out += "::";
  }
  writeName(out, symbols.name(symbol));
}

void writeCharacter(std::string& out, char c) {
  out += "#\\";
  const auto* named = std::ranges::find(kCharacterNames, c, &CharacterName::character);
  out += named != std::end(kCharacterNames) ? named->name : std::string_view(&c, 1);
}

void writeAtom(std::string& out, const SymbolTable& symbols, Value x, const PrintOptions& options) {
  if (x.isSymbol()) {
    writeSymbol(out, symbols, x, options.package);
  } else if (x.isRational()) {
    out += num::toString(x);
  } else if (x.isString()) {
    writeQuoted(out, stringOf(x).substr(0, options.maxLength), '"');
  } else if (x.isNumber()) {
    out += "#C(" + num::toString(num::realPart(x)) + ' ' + num::toString(num::imaginaryPart(x)) + ')';
  } else if (x.isCharacter()) {
    writeCharacter(out, static_cast<char>(x.asCharacter()));
  } else {
    out += x.isStobj() ? "<stobj>" : "<absent>";
  }
}

}  // namespace

void checkPrintedLength(size_t length) {
  if (length > kLongestOutput) {
    throw Error(ErrorKind::Limit, "the value is too large to print: its text passes " +
                                      std::to_string(kLongestOutput >> 20) + " MiB");
  }
}

std::string print(const SymbolTable& symbols, Value x, const PrintOptions& options) {
  std::string out;
  std::vector<Value> tails;
  for (;;) {
    for (; x.isCons() && out.size() <= options.maxLength; x = car(x)) {
      out += '(';
      tails.push_back(cdr(x));
    }
    if (!x.isCons()) writeAtom(out, symbols, x, options);
    for (; !tails.empty() && !tails.back().isCons(); tails.pop_back()) {
      if (!tails.back().isNil()) {
        out += " . ";
        writeAtom(out, symbols, tails.back(), options);
      }
      out += ')';
    }
    if (out.size() > options.maxLength) return out.substr(0, options.maxLength) + "...";
    if (tails.empty()) return out;
    checkPrintedLength(out.size());
    out += ' ';
    x = car(tails.back());
    tails.back() = cdr(tails.back());
  }
}

}  // namespace lockstep::core

#include "syntax/atoms.h"

#include <algorithm>
#include <charconv>

#include "syntax/lookalikes.h"
#include "syntax/tokens.h"
#include "value/numbers.h"
#include "value/printer.h"

namespace lockstep::core {
namespace {

constexpr size_t kNone = std::string_view::npos;

char upcase(char c) { return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c; }
bool isDigit(char c) { return c >= '0' && c <= '9'; }

/// Absent if `token` is a symbol.
Value readDecimal(Heap& heap, std::string_view token) {
  const char first = token.front();
  if (!isDigit(first) && first != '-' && first != '+' && first != '.') return Value::absent();
  const size_t slash = token.find('/');
  const bool endsInPoint = token.ends_with('.') && slash == kNone;
  const Value number = num::parse(heap, endsInPoint ? token.substr(0, token.size() - 1) : token);
  if (!number.isAbsent()) return number;

  if (isFloatSyntax(token)) {
    throw BadToken{"floating-point numbers such as " + excerpt(token) +
                   " are not supported; write a ratio such as 3/2, or #f1.5 for the same"};
  }
  if (slash != kNone && token.ends_with('0') && token.find_first_not_of('0', slash + 1) == kNone &&
      !num::parse(heap, token.substr(0, slash)).isAbsent()) {
    throw BadToken{"the ratio " + excerpt(token) + " divides by zero"};
  }
  if (token.find_first_not_of('.') == kNone)
    throw BadToken{"a symbol of dots alone must be written in |bars|"};
  return number;
}

/// A symbol's text with its escapes and package marker taken out.
struct Spelling {
  std::string text;
  /// Where the package's name ends and the symbol's begins.
  size_t split = 0;
  size_t colons = 0;
};

Spelling spell(std::string_view token) {
  Spelling spelling;
  std::string& text = spelling.text;
  text.resize(token.size());
  size_t size = 0;
  bool inBars = false;
  for (size_t i = 0; i < token.size(); ++i) {
    const char c = token[i];
    if (c == '\\') {
      text[size++] = token[++i];
    } else if (c == '|') {
      inBars = !inBars;
    } else if (inBars) {
      text[size++] = c;
    } else if (c == ':') {
      const bool misplaced = spelling.colons == 2 || (spelling.colons == 1 && token[i - 1] != ':');
      if (misplaced) throw BadToken{"too many colons in the symbol " + excerpt(token), i};
      if (i + 1 == token.size()) throw BadToken{"a symbol's name must follow " + excerpt(token), i};
      ++spelling.colons;
      spelling.split = size;
    } else if (c > ' ' && c < '\x7F') {
      text[size++] = upcase(c);
    } else {
      const size_t length = checkUnusualCharacter(token, i);
      size += token.copy(&text[size], length, i);
      i += length - 1;
    }
  }
  text.resize(size);
  return spelling;
}

int radixOf(char letter) {
  switch (upcase(letter)) {
    case 'B': return 2;
    case 'O': return 8;
    case 'X': return 16;
    default: return 0;
  }
}

/// The exact value of "1.5e3" in radix 10, or of "1.8p3", whose exponent is of 2, in radix 16.
Value parseFraction(Heap& heap, std::string_view text, int radix) {
  const size_t marker = text.find_first_of(radix == 10 ? "eE" : "pP");
  const Value exponent = marker == kNone ? Value::fixnum(0) : num::parse(heap, text.substr(marker + 1));
  std::string digits(text.substr(0, marker));
  const size_t point = std::min(digits.find('.'), digits.size());
  digits.erase(point, 1);
  const Value mantissa = num::parse(heap, digits, radix);
  if (mantissa.isAbsent() || exponent.isAbsent() || text.find('/') != kNone) return Value::absent();

  const Value places = Value::fixnum(-static_cast<int64_t>(digits.size() - point));
  const Value scale = num::multiply(heap, num::power(heap, Value::fixnum(radix), places),
                                    num::power(heap, Value::fixnum(radix == 10 ? 10 : 2), exponent));
  return num::multiply(heap, mantissa, scale);
}

/// The number after #u or #f, in which underscores are ignored.
Value parseGrouped(Heap& heap, char letter, std::string_view rest) {
  std::string text(rest);
  std::erase(text, '_');
  const int prefixed = text.empty() ? 0 : radixOf(text.front());
  const std::string_view digits = std::string_view(text).substr(prefixed != 0 ? 1 : 0);
  const int radix = prefixed != 0 ? prefixed : 10;
  if (letter == 'U') return num::parse(heap, digits, radix);
  return radix >= 10 ? parseFraction(heap, digits, radix) : Value::absent();
}

}  // namespace

bool equalIgnoringCase(std::string_view a, std::string_view b) {
  return std::ranges::equal(a, b, {}, upcase, upcase);
}

std::string excerpt(std::string_view text) {
  constexpr size_t kLongest = 60;
  return text.size() <= kLongest ? std::string(text) : std::string(text.substr(0, kLongest)) + "...";
}

std::string unknownPackageMessage(std::string_view package) {
  return "there is no package named \"" + excerpt(package) + "\"; define it first with DEFPKG";
}

Value readWord(Heap& heap, std::string_view token, std::string_view package) {
  if (const Value number = readDecimal(heap, token); !number.isAbsent()) return number;
  const Spelling spelling = spell(token);
  const std::string_view name = std::string_view(spelling.text).substr(spelling.split);
  SymbolTable& symbols = heap.symbols();
  if (token.front() == ':') return symbols.keyword(name);

  if (spelling.colons > 0) package = std::string_view(spelling.text).substr(0, spelling.split);
  if (package == "CL" && !symbols.hasPackage(package)) package = "COMMON-LISP";
  const Value symbol = symbols.intern(name, package);
  if (symbol.isAbsent()) throw BadToken{unknownPackageMessage(package)};
  const bool exported = package == "KEYWORD" || package == "COMMON-LISP";
  if (spelling.colons == 1 && !exported) {
    throw BadToken{"packages export nothing, so " + excerpt(token) + " must be written with two colons"};
  }
  return symbol;
}

Value readSharpWord(Heap& heap, std::string_view token) {
  int radix = 0;
  const auto at =
      static_cast<size_t>(std::from_chars(token.begin() + 1, token.end(), radix).ptr - token.begin());
  const char letter = at < token.size() ? upcase(token[at]) : ' ';
  const std::string_view rest = token.substr(std::min(at + 1, token.size()));

  Value number;
  if (letter == 'R' && radix >= 2 && radix <= 36) {
    number = num::parse(heap, rest, radix);
  } else if (at == 1 && radixOf(letter) != 0) {
    number = num::parse(heap, rest, radixOf(letter));
  } else if (at == 1 && (letter == 'U' || letter == 'F')) {
    number = parseGrouped(heap, letter, rest);
  } else if (letter == 'R') {
    throw BadToken{"the radix in " + excerpt(token) + " must be from 2 to 36"};
  } else if (letter == ':') {
    throw BadToken{"every symbol has a package, so " + excerpt(token) + " cannot be read"};
  } else {
    throw BadToken{"the syntax " + excerpt(token) + " is not supported"};
  }
  if (number.isAbsent()) throw BadToken{excerpt(token) + " is not a rational number in that radix"};
  return number;
}

Value readString(Heap& heap, std::string_view token) {
  const std::string_view body = token.substr(1, token.size() - 2);
  if (body.find('\\') == kNone) return heap.string(body);
  std::string text;
  for (size_t i = 0; i < body.size(); ++i) text += body[body[i] == '\\' ? ++i : i];
  return heap.string(text);
}

Value readCharacter(std::string_view token) {
  const std::string_view name = token.substr(2);
  if (name.size() == 1) return Value::character(static_cast<uint8_t>(name.front()));
  std::string known;
  for (const CharacterName& each : kCharacterNames) {
    if (equalIgnoringCase(name, each.name)) return Value::character(static_cast<uint8_t>(each.character));
    known += ", " + std::string(each.name);
  }
  throw BadToken{excerpt(token) + " is not a character: #\\ must be followed by a single byte or one of" +
                 known.substr(1)};
}

}  // namespace lockstep::core

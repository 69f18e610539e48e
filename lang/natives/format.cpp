#include "natives/format.h"

#include <array>
#include <cctype>
#include <optional>

#include "natives/text_filler.h"
#include "syntax/pretty_printer.h"
#include "value/error.h"
#include "value/lists.h"
#include "value/printer.h"
#include "value/stack_guard.h"

namespace lockstep::core {

namespace {

/// Messages can share parts, so a small one may take exponentially long to print nothing.
constexpr size_t kMaxDirectives = 10'000'000;
constexpr size_t kUnlimitedWidth = size_t{1} << 30;
/// Right of this column, a value that does not fit starts a new line but stays on one line if it can.
constexpr size_t kCrowdedColumn = 40;

constexpr std::array<std::string_view, 14> kCardinals{"zero", "one",    "two",    "three",   "four",
                                                      "five", "six",    "seven",  "eight",   "nine",
                                                      "ten",  "eleven", "twelve", "thirteen"};
constexpr std::array<std::string_view, 14> kOrdinals{"zeroth", "first",    "second",  "third",     "fourth",
                                                     "fifth",  "sixth",    "seventh", "eighth",    "ninth",
                                                     "tenth",  "eleventh", "twelfth", "thirteenth"};

[[noreturn]] void reject(const std::string& problem) {
  throw Error(ErrorKind::Runtime, "bad format string: " + problem);
}

/// The variables in force: those of one message, then those of the messages around it.
struct Scope {
  Value alist;
  const Scope* outer = nullptr;
  /// The value of the variable * while a list is being printed.
  std::optional<Value> element;

  Value lookUp(char name) const {
    for (const Scope* scope = this; scope != nullptr; scope = scope->outer) {
      if (name == '*' && scope->element) return *scope->element;
      for (Value binding : Elements(scope->alist)) {
        if (car(binding) == Value::character(static_cast<uint8_t>(name))) return cdr(binding);
      }
    }
    reject(std::string("no argument is given for the variable ") + name);
  }
};

char takeCharacter(std::string_view& text) {
  if (text.empty()) reject("it ends in the middle of a directive");
  const char c = text.front();
  text.remove_prefix(1);
  return c;
}

void skipAny(std::string_view& text, std::string_view characters) {
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(characters)));
}

/// Takes `~[A~/B~]` from the front of `text` and returns the alternatives, which may hold more of the same.
std::vector<std::string_view> takeAlternatives(std::string_view& text) {
  if (!text.starts_with("~[")) reject("~# and its variable must be followed by ~[");
  std::vector<std::string_view> alternatives;
  size_t depth = 0;
  size_t start = 2;
  for (size_t at = text.find('~', 2); at < text.size() - 1; at = text.find('~', at + 2)) {
    const char directive = text[at + 1];
    if (depth == 0 && (directive == '/' || directive == ']')) {
      alternatives.push_back(text.substr(start, at - start));
      start = at + 2;
    }
    if (directive == '[') ++depth;
    if (directive == ']' && depth-- == 0) {
      text.remove_prefix(start);
      return alternatives;
    }
  }
  reject("~[ has no matching ~]");
}

std::string_view ordinalSuffix(int64_t n) {
  if (n % 100 / 10 == 1) return "th";
  switch (n % 10) {
    case 1: return "st";
    case 2: return "nd";
    case 3: return "rd";
    default: return "th";
  }
}

class Formatter {
 public:
  Formatter(const SymbolTable& symbols, const FormatOptions& options)
      : symbols_(symbols), package_(options.package), out_(options.column, options.fill) {}

  std::string take() { return out_.take(); }

  void run(Value text, const Scope& scope) {
    if (!text.isString()) reject(brief(text) + " is not a string");
    run(stringOf(text), scope);
  }

 private:
  void run(std::string_view text, const Scope& scope) {
    checkStack("formatting a message");
    while (!text.empty()) {
      const char c = takeCharacter(text);
      if (c == '~') {
        directive(text, scope);
      } else if (out_.prose(c)) {
        skipAny(text, " ");
      }
    }
  }

  void directive(std::string_view& text, const Scope& scope) {
    if (++directives_ > kMaxDirectives) throw Error(ErrorKind::Limit, "a message has too many directives");
    const char letter = takeCharacter(text);
    const auto argument = [&] { return scope.lookUp(takeCharacter(text)); };
    // The second variable of the upper-case printing directives says how to abbreviate, which we never do.
    const auto unabbreviated = [&] {
      const Value x = argument();
      if (std::isupper(letter) != 0) argument();
      return x;
    };
    switch (letter) {
      case 'x':
      case 'X':
      case 'p':
      case 'P': return value(unabbreviated());
      case 'y':
      case 'Y':
      case 'q':
      case 'Q': return block(unabbreviated());
      case 'f':
      case 'F': return out_.verbatim(flat(argument()));
      case 's': return word(argument(), true);
      case 'S': return word(argument(), false);
      case '@': return message(argument(), scope);
      case '#': return choice(argument(), text, scope);
      case '*': return iterate(argument(), scope);
      case '&': return enumerate(argument(), " and ");
      case 'v': return enumerate(argument(), " or ");
      case 'n': return number(argument(), false);
      case 'N': return number(argument(), true);
      case 't': return tab(width(argument()));
      case 'c': return rightJustify(argument());
      case '_': return out_.spaces(width(argument()));
      case ' ': return out_.spaces(1);
      case '~': return out_.verbatim("~");
      case '%': return out_.verbatim("\n");
      case '|': return out_.freshLine();
      case '\n': return skipAny(text, " \t\n");
      case '-': return softHyphen(text);
      default: reject(std::string("~") + letter + " is not a directive");
    }
  }

  std::string brief(Value x) const { return print(symbols_, x, {.package = package_, .maxLength = 60}); }

  std::string flat(Value x) const {
    return prettyPrint(symbols_, x, {.package = package_, .width = kUnlimitedWidth});
  }

  size_t width(Value x) const {
    if (!x.isFixnum() || x.asFixnum() < 0) reject(brief(x) + " is not a column or a width");
    return static_cast<size_t>(x.asFixnum());
  }

  void value(Value x) {
    const std::string text = flat(x);
    if (!out_.fills() || out_.column() + text.size() < TextFiller::kHardMargin) return out_.verbatim(text);
    const bool crowded = out_.column() > kCrowdedColumn;
    out_.freshLine();
    if (crowded && text.size() < TextFiller::kHardMargin) return out_.verbatim(text);
    block(x);
  }

  void block(Value x) {
    const size_t column = std::min(out_.column(), TextFiller::kHardMargin);
    out_.verbatim(prettyPrint(symbols_, x, {package_, column, TextFiller::kHardMargin}));
    out_.verbatim("\n");
  }

  void word(Value x, bool breakable) {
    if (!x.isString() && !x.isSymbol() && !x.isNumber()) reject("~s cannot print " + brief(x));
    const std::string text = x.isString() ? std::string(stringOf(x)) : flat(x);
    if (!breakable || x.isNumber()) return out_.verbatim(text);
    for (std::string_view rest = text; !rest.empty();) {
      if (out_.prose(takeCharacter(rest), TextFiller::kSoftMargin + 1)) skipAny(rest, " ");
    }
  }

  void message(Value x, const Scope& scope) {
    if (x.isCons()) return run(car(x), Scope{cdr(x), &scope});
    run(x, scope);
  }

  /// A number picks its alternative; a list picks the first if it has one element, and else the second.
  void choice(Value selector, std::string_view& text, const Scope& scope) {
    const std::vector<std::string_view> alternatives = takeAlternatives(text);
    size_t chosen = selector.isCons() && !cdr(selector).isCons() ? 0 : 1;
    if (selector.isFixnum()) chosen = static_cast<size_t>(selector.asFixnum());
    if (chosen >= alternatives.size()) reject("~# has no alternative for " + brief(selector));
    run(alternatives[chosen], scope);
  }

  /// `x` is (FOR-NONE FOR-LAST FOR-NEXT-TO-LAST FOR-OTHERS ELEMENTS . ALIST).
  void iterate(Value x, const Scope& outer) {
    Scope scope{nthCdr(5, x), &outer};
    const Value elements = nth(4, x);
    size_t left = lengthOf(elements);
    if (left == 0) return run(car(x), scope);
    for (Value element : Elements(elements)) {
      scope.element = element;
      run(nth(std::min<size_t>(left--, 3), x), scope);
    }
  }

  void enumerate(Value elements, std::string_view conjunction) {
    size_t left = lengthOf(elements);
    for (Value element : Elements(elements)) {
      value(element);
      if (--left > 0) run(left == 1 ? conjunction : ", ", Scope{});
    }
  }

  /// A number in a list stands for its ordinal.
  void number(Value x, bool capital) {
    const Value n = x.isCons() ? car(x) : x;
    if (!n.isInteger()) reject("~n cannot print " + brief(x));
    std::string text = flat(n);
    if (n.isFixnum() && n.asFixnum() >= 0 && static_cast<size_t>(n.asFixnum()) < kCardinals.size()) {
      text = (x.isCons() ? kOrdinals : kCardinals)[static_cast<size_t>(n.asFixnum())];
    } else if (x.isCons()) {
      text += ordinalSuffix(n.isFixnum() ? n.asFixnum() : 0);
    }
    if (capital) text[0] = static_cast<char>(std::toupper(text[0]));
    out_.verbatim(text);
  }

  void tab(size_t column) {
    if (out_.column() >= column) out_.freshLine();
    out_.spaces(column - out_.column());
  }

  /// `x` is (VALUE . WIDTH).
  void rightJustify(Value x) {
    const std::string text = flat(car(x));
    out_.spaces(std::max(width(cdr(x)), text.size()) - text.size());
    out_.verbatim(text);
  }

  void softHyphen(std::string_view& text) {
    if (!out_.fills() || out_.column() <= TextFiller::kSoftMargin) return;
    out_.verbatim("-\n");
    skipAny(text, " ");
  }

  const SymbolTable& symbols_;
  std::string_view package_;
  TextFiller out_;
  size_t directives_ = 0;
};

}  // namespace

std::string formatMessage(const SymbolTable& symbols, Value directives, Value alist,
                          const FormatOptions& options) {
  Formatter formatter(symbols, options);
  formatter.run(directives, Scope{alist});
  return formatter.take();
}

}  // namespace lockstep::core

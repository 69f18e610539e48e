#include "parser.h"

#include <fmt/core.h>

#include <charconv>
#include <limits>

#include "tokens.h"

namespace lockstep::y86 {
namespace {

using Kind = Token::Kind;

struct Mistake {
  std::size_t column;
  std::string message;
};

bool endsLine(const Token& token) { return token.kind == Kind::End || token.kind == Kind::Comment; }

std::string describe(const Token& token) {
  if (endsLine(token)) return "the end of the line";
  const auto first = static_cast<unsigned char>(token.text.front());
  if (first < ' ' || first > '~') return fmt::format("byte 0x{:02x}", first);
  return fmt::format("'{}'", token.text);
}

class LineParser {
 public:
  LineParser(TextFile& source, std::size_t line, const Vocabularies& vocabularies, unsigned bits)
      : source_(source),
        line_(line),
        words_(vocabularies.of(bits)),
        otherWords_(vocabularies.otherThan(bits)),
        tokens_(tokenize(source.lines()[line])) {}

  void parseInto(std::vector<Item>& items) {
    try {
      if (isLabel(peek()) && tokens_[1].text == ":") {
        items.push_back({here(), std::string(peek().text), true});
        next_ = 2;
      }
      rejectForeignTokens();
      if (!endsLine(peek())) items.push_back(statement());
      warnOfIgnoredText();
    } catch (const Mistake& mistake) {
      const Place place{line_, mistake.column};
      if (!source_.rejectLookalike(place)) source_.error(place, mistake.message);
    }
  }

 private:
  const Token& peek() const { return tokens_[next_]; }
  const Token& take() { return tokens_[next_++]; }
  Place here() const { return {line_, peek().column}; }
  bool isLabel(const Token& token) const { return token.kind == Kind::Name && !words_.knows(token.text); }

  [[noreturn]] void expected(std::string_view what) const {
    throw Mistake{peek().column, fmt::format("expected {}, found {}", what, describe(peek()))};
  }

  [[noreturn]] void unknown(std::string_view what, const Token& token) const {
    std::string message = fmt::format("unknown {} {}", what, describe(token));
    if (otherWords_.knows(token.text)) {
      message += fmt::format(": it belongs to {}, and this program is read as {} (see --isa)",
                             otherWords_.name(), words_.name());
    }
    throw Mistake{token.column, message};
  }

  void expect(std::string_view punctuation) {
    if (peek().text != punctuation) expected(fmt::format("'{}'", punctuation));
    take();
  }

  void rejectForeignTokens() const {
    for (const Token& token : tokens_) {
      if (token.kind == Kind::Stray) throw Mistake{token.column, "unexpected " + describe(token)};
      if (words_.knows(token.text)) continue;
      if (token.kind == Kind::Register) unknown("register", token);
      if (token.kind == Kind::Directive) unknown("directive", token);
    }
  }

  Item statement() {
    const auto operation = words_.operations.find(peek().text);
    if (operation == words_.operations.end()) {
      if (peek().kind != Kind::Name) expected("an instruction or a directive");
      if (tokens_[next_ + 1].text == ":") throw Mistake{peek().column, "a line can have only one label"};
      unknown("instruction", peek());
    }
    Item item{here(), std::string(take().text)};
    if (peek().text == ":" && !operation->second.empty()) {
      throw Mistake{item.place.column,
                    fmt::format("'{}' is a reserved word and cannot be a label", item.name)};
    }
    for (const OperandKind kind : operation->second) {
      if (!item.operands.empty()) expect(",");
      item.operands.push_back(operand(kind));
    }
    return item;
  }

  Operand operand(OperandKind kind) {
    Operand result{kind, here()};
    switch (kind) {
      case OperandKind::Register: result.reg = registerName(); break;
      case OperandKind::Number:
        if (peek().kind != Kind::Number) expected("a number");
        number(result);
        break;
      case OperandKind::Value:
        if (!value(result)) expected("a number or a label");
        break;
      case OperandKind::Memory: memoryReference(result); break;
    }
    return result;
  }

  std::string registerName() {
    if (peek().kind != Kind::Register) expected("a register");
    return std::string(take().text);
  }

  bool value(Operand& result) {
    if (isLabel(peek())) {
      result.label = take().text;
    } else if (peek().kind == Kind::Number) {
      number(result);
    } else {
      return false;
    }
    return true;
  }

  void memoryReference(Operand& result) {
    const bool displaced = value(result);
    if (peek().text == "(") {
      take();
      result.reg = registerName();
      expect(")");
    } else if (!displaced) {
      if (peek().text != "," && !endsLine(peek())) expected("a memory reference such as 8(%reg)");
      source_.warn(here(), "the memory reference is missing; address 0 is used");
    }
  }

  // A number beyond 64 bits saturates, as in the textbook's assembler.
  void number(Operand& result) {
    const Place place = here();
    std::string_view digits = take().text;
    result.negative = digits.starts_with('-');
    if (result.negative) digits.remove_prefix(1);
    const bool hex = digits.starts_with("0x") || digits.starts_with("0X");
    if (hex) digits.remove_prefix(2);
    constexpr std::uint64_t kSignBit = std::uint64_t{1} << 63;
    const std::uint64_t limit = result.negative ? kSignBit
                                : hex           ? std::numeric_limits<std::uint64_t>::max()
                                                : kSignBit - 1;
    const auto parsed = std::from_chars(digits.begin(), digits.end(), result.magnitude, hex ? 16 : 10);
    if (parsed.ec != std::errc() || result.magnitude > limit) {
      result.magnitude = limit;
      source_.warn(place, fmt::format("the number is out of range; {}0x{:x} is used",
                                      result.negative ? "-" : "", limit));
    }
  }

  void warnOfIgnoredText() {
    if (!endsLine(peek()))
      source_.warn(here(), fmt::format("{} and the rest of the line are ignored", describe(peek())));
    const Token& comment = tokens_.back();
    const std::size_t close =
        comment.text.starts_with("/*") ? comment.text.find("*/", 2) : std::string_view::npos;
    if (close == std::string_view::npos) return;
    const Token after = tokenize(comment.text.substr(close + 2)).front();
    if (!endsLine(after)) {
      source_.warn({line_, comment.column + close + 2 + after.column},
                   "text after */ is still part of the comment");
    }
  }

  TextFile& source_;
  std::size_t line_;
  const Vocabulary& words_;
  const Vocabulary& otherWords_;
  std::vector<Token> tokens_;
  std::size_t next_ = 0;
};

}  // namespace

std::vector<Item> parseAssembly(TextFile& source, const Vocabularies& vocabularies, unsigned bits) {
  std::vector<Item> items;
  for (std::size_t line = 0; line < source.lines().size(); ++line) {
    LineParser(source, line, vocabularies, bits).parseInto(items);
  }
  return items;
}

}  // namespace lockstep::y86

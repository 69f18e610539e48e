#pragma once

#include <cstdint>
#include <string_view>

namespace lockstep::core {

enum class TokenKind : uint8_t {
  End,
  Open,
  Close,
  // Whole forms.
  Word,  // a symbol, a decimal number or a dot
  String,
  RawString,  // #{"""..."""}
  Character,
  LabelUse,   // #1#
  SharpWord,  // #xFF, and any other # that is not listed here
  // Prefixes of a form.
  Quote,
  Backquote,
  Comma,
  CommaAt,
  CommaDot,
  Function,           // #'
  Constant,           // #.
  Complex,            // #c
  Label,              // #1=
  UnsupportedPrefix,  // the # of #(1 2), the #p of #p"file"
  // Prefixes of two forms.
  InPackage,      // #!
  IfFeature,      // #+
  UnlessFeature,  // #-
  /// A string, comment or |name| that the text ends in.
  Unfinished,
};

struct Token {
  TokenKind kind = TokenKind::End;
  uint32_t begin = 0;
  uint32_t end = 0;
};

/// Splits a text into tokens, passing over blanks and comments. It accepts any text.
class Tokens {
 public:
  Tokens(std::string_view text, uint32_t offset) : text_(text), offset_(offset) {}

  Token next();
  uint32_t offset() const { return offset_; }
  bool atEnd() const { return offset_ >= text_.size(); }
  std::string_view textOf(Token token) const { return text_.substr(token.begin, token.end - token.begin); }

 private:
  std::string_view text_;
  uint32_t offset_;
};

/// Whether `word` is a floating-point number in Common Lisp.
bool isFloatSyntax(std::string_view word);

}  // namespace lockstep::core

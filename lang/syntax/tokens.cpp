// The lexical grammar. No rule is recursive: nesting is counted, here and in the reader.

#include "syntax/tokens.h"

#include <algorithm>
#include <tao/pegtl/ascii.hpp>
#include <tao/pegtl/memory_input.hpp>
#include <tao/pegtl/parse.hpp>
#include <tao/pegtl/rules.hpp>

namespace lockstep::core {
namespace {

namespace grammar {
using namespace tao::pegtl;

struct LineComment : seq<one<';'>, star<not_one<'\n', '\r'>>> {};
struct Blanks : star<sor<space, LineComment, string<'\xEF', '\xBB', '\xBF'>>> {};
struct OpenComment : string<'#', '|'> {};
struct CloseComment : string<'|', '#'> {};
struct CommentText : star<sor<not_one<'#', '|'>, seq<not_at<OpenComment>, not_at<CloseComment>, any>>> {};

struct Escaped : seq<one<'\\'>, any> {};
template <char Delimiter>
struct Delimited : seq<one<Delimiter>, star<sor<not_one<Delimiter, '\\'>, Escaped>>, one<Delimiter>> {};

struct Terminator : sor<space, one<'(', ')', '"', '\'', ';', '`', ','>> {};
struct Plain : sor<ranges<'a', 'z', '-', ':', 'A', 'Z'>, seq<not_at<Terminator>, not_one<'|', '\\'>>> {};
struct WordText : seq<plus<sor<Plain, Escaped, Delimited<'|'>>>, not_at<one<'|', '\\'>>> {};

struct RawOpen : string<'#', '{', '"', '"', '"'> {};
struct RawClose : string<'"', '"', '"', '}'> {};

template <TokenKind Kind, typename... Rules>
struct Is : seq<Rules...> {};
template <TokenKind Kind, typename... Rules>
using Sharp = Is<Kind, one<'#'>, Rules...>;

using enum TokenKind;
// clang-format off
struct SharpToken : sor<
    Sharp<Character, Escaped, star<not_at<Terminator>, any>>,
    Sharp<IfFeature, one<'+'>>,
    Sharp<UnlessFeature, one<'-'>>,
    Sharp<Constant, one<'.'>>,
    Sharp<InPackage, one<'!'>>,
    Sharp<Function, one<'\''>>,
    Sharp<Complex, one<'c', 'C'>, at<sor<space, one<'('>>>>,
    Sharp<Label, plus<digit>, one<'='>>,
    Sharp<LabelUse, plus<digit>, one<'#'>>,
    Is<RawString, RawOpen, until<RawClose>>,
    Is<Unfinished, RawOpen, star<any>>,
    Sharp<UnsupportedPrefix, star<digit>, opt<alpha>, at<one<'(', '"'>>>,
    Is<SharpWord, WordText>> {};

struct AnyToken : sor<
    Is<Open, one<'('>>,
    Is<Close, one<')'>>,
    seq<at<one<'#'>>, SharpToken>,
    Is<Word, WordText>,
    Is<Quote, one<'\''>>,
    Is<String, Delimited<'"'>>,
    Is<Backquote, one<'`'>>,
    Is<CommaAt, string<',', '@'>>,
    Is<CommaDot, string<',', '.'>>,
    Is<Comma, one<','>>,
    Is<Unfinished, plus<any>>> {};
// clang-format on

template <typename Rule>
struct NoteKind : nothing<Rule> {};
template <TokenKind Kind, typename... Rules>
struct NoteKind<Is<Kind, Rules...>> {
  static void apply0(TokenKind& kind) { kind = Kind; }
};

struct Sign : opt<one<'+', '-'>> {};
struct Exponent : seq<one<'e', 'E', 'd', 'D', 'f', 'F', 's', 'S', 'l', 'L'>, Sign, plus<digit>> {};
struct WithFraction : seq<star<digit>, one<'.'>, plus<digit>, opt<Exponent>> {};
struct Float : seq<Sign, sor<WithFraction, seq<plus<digit>, opt<one<'.'>>, Exponent>>, eof> {};
}  // namespace grammar

using Input = tao::pegtl::memory_input<tao::pegtl::tracking_mode::lazy, tao::pegtl::eol::lf, const char*>;
using tao::pegtl::parse;

/// Passes over the rest of a #| comment; false if the text ends first.
bool finishComment(Input& input) {
  for (size_t depth = 1; depth > 0;) {
    parse<grammar::CommentText>(input);
    if (parse<grammar::OpenComment>(input)) {
      ++depth;
    } else if (parse<grammar::CloseComment>(input)) {
      --depth;
    } else {
      return false;
    }
  }
  return true;
}

}  // namespace

[[gnu::flatten]] Token Tokens::next() {
  Input input(text_.data() + std::min<size_t>(offset_, text_.size()), text_.data() + text_.size(), "");
  const auto here = [&] { return static_cast<uint32_t>(input.current() - text_.data()); };
  Token token;
  for (;;) {
    parse<grammar::Blanks>(input);
    token.begin = here();
    if (!parse<grammar::OpenComment>(input)) {
      parse<grammar::AnyToken, grammar::NoteKind>(input, token.kind);
      break;
    }
    if (!finishComment(input)) {
      token.kind = TokenKind::Unfinished;
      break;
    }
  }
  token.end = offset_ = here();
  return token;
}

bool isFloatSyntax(std::string_view word) {
  return parse<grammar::Float>(Input(word.data(), word.size(), ""));
}

}  // namespace lockstep::core

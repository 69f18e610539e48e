// The grammars of .ys tokens and .yo lines. Which operands a mnemonic takes is the book's knowledge, so
// statements are put together from these tokens by a table (parser.cpp).
#include "tokens.h"

#include <tao/pegtl/ascii.hpp>
#include <tao/pegtl/memory_input.hpp>
#include <tao/pegtl/parse.hpp>
#include <tao/pegtl/rules.hpp>

namespace lockstep::y86 {
namespace {

namespace peg = tao::pegtl;
using Kind = Token::Kind;

template <Kind K, typename... Rules>
struct Is : peg::seq<Rules...> {};

struct HexPrefix : peg::seq<peg::one<'0'>, peg::one<'x', 'X'>> {};
struct Digits : peg::sor<peg::seq<HexPrefix, peg::plus<peg::xdigit>>, peg::plus<peg::digit>> {};
struct CommentStart : peg::sor<peg::one<'#'>, peg::string<'/', '/'>, peg::string<'/', '*'>> {};

// As in the textbook's assembler, `$` only separates tokens, and /* ends with its line.
struct SourceLine
    : peg::star<peg::sor<peg::space, peg::one<'$'>, Is<Kind::Comment, CommentStart, peg::star<peg::any>>,
                         Is<Kind::Name, peg::alpha, peg::star<peg::identifier_other>>,
                         Is<Kind::Directive, peg::one<'.'>, peg::plus<peg::alpha>>,
                         Is<Kind::Register, peg::one<'%'>, peg::plus<peg::alnum>>,
                         Is<Kind::Number, peg::opt<peg::one<'-'>>, Digits>,
                         Is<Kind::Punctuation, peg::one<':', ',', '(', ')'>>, Is<Kind::Stray, peg::any>>> {};

template <typename Rule>
struct Collect : peg::nothing<Rule> {};

template <Kind K, typename... Rules>
struct Collect<Is<K, Rules...>> {
  template <typename Input>
  static void apply(const Input& in, std::string_view line, std::vector<Token>& tokens) {
    tokens.push_back({K, in.string_view(), static_cast<std::size_t>(in.begin() - line.data())});
  }
};

struct Spaces : peg::star<peg::space> {};
struct Address : peg::seq<HexPrefix, peg::star<peg::xdigit>> {};
struct Code : peg::star<peg::xdigit> {};
struct ImageLine : peg::seq<Spaces, Address, Spaces, peg::one<':'>, Spaces, Code> {};

template <typename Rule>
struct Split : peg::nothing<Rule> {};

template <>
struct Split<Address> {
  template <typename Input>
  static void apply(const Input& in, ObjectLine& parts) {
    parts.address = in.string_view();
  }
};

template <>
struct Split<Code> {
  template <typename Input>
  static void apply(const Input& in, ObjectLine& parts) {
    parts.code = in.string_view();
  }
};

using LineInput = peg::memory_input<peg::tracking_mode::lazy, peg::eol::lf, const char*>;

}  // namespace

std::vector<Token> tokenize(std::string_view line) {
  std::vector<Token> tokens;
  peg::parse<SourceLine, Collect>(LineInput(line, ""), line, tokens);
  if (tokens.empty() || tokens.back().kind != Kind::Comment) tokens.push_back({Kind::End, {}, line.size()});
  return tokens;
}

ObjectLine splitObjectLine(std::string_view line) {
  ObjectLine parts;
  parts.hasColon = peg::parse<ImageLine, Split>(LineInput(line, ""), parts);
  return parts;
}

}  // namespace lockstep::y86

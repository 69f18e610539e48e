#include "syntax/lookalikes.h"

#include <algorithm>
#include <bit>
#include <string>

#include "syntax/atoms.h"

namespace lockstep::core {
namespace {

struct Lookalike {
  std::string_view utf8;
  /// The same character in Windows-1252, if it has one.
  std::string_view legacy;
  std::string_view name;
  std::string_view advice;
};

constexpr Lookalike kLookalikes[] = {
    {"\u2018", "\x91", "a typographic quote (U+2018)", "write ' or `"},
    {"\u2019", "\x92", "a typographic quote (U+2019)", "write '"},
    {"\u201C", "\x93", "a typographic quote (U+201C)", "write \""},
    {"\u201D", "\x94", "a typographic quote (U+201D)", "write \""},
    {"\u201E", "\x84", "a typographic quote (U+201E)", "write \""},
    {"\u00B4", "\xB4", "an acute accent (U+00B4)", "write '"},
    {"\u2032", "", "a prime (U+2032)", "write '"},
    {"\u00A0", "\xA0", "a no-break space (U+00A0)", "write a plain space"},
    {"\u202F", "", "a narrow no-break space (U+202F)", "write a plain space"},
    {"\u2002", "", "an en space (U+2002)", "write a plain space"},
    {"\u2003", "", "an em space (U+2003)", "write a plain space"},
    {"\u2009", "", "a thin space (U+2009)", "write a plain space"},
    {"\u3000", "", "an ideographic space (U+3000)", "write a plain space"},
    {"\u2028", "", "a line separator (U+2028)", "write a newline"},
    {"\u200B", "", "a zero-width space (U+200B)", "delete it"},
    {"\uFEFF", "", "a zero-width no-break space (U+FEFF)", "delete it"},
    {"\u00AD", "\xAD", "a soft hyphen (U+00AD)", "write - or delete it"},
    {"\u2010", "", "a typographic hyphen (U+2010)", "write -"},
    {"\u2011", "", "a non-breaking hyphen (U+2011)", "write -"},
    {"\u2013", "\x96", "an en dash (U+2013)", "write -"},
    {"\u2014", "\x97", "an em dash (U+2014)", "write -"},
    {"\u2212", "", "a minus sign (U+2212)", "write -"},
    {"\u2217", "", "an asterisk operator (U+2217)", "write *"},
    {"\uFB00", "", "a ligature (U+FB00)", "write ff"},
    {"\uFB01", "", "a ligature (U+FB01)", "write fi"},
    {"\uFB02", "", "a ligature (U+FB02)", "write fl"},
    {"\uFF08", "", "a full-width parenthesis (U+FF08)", "write ("},
    {"\uFF09", "", "a full-width parenthesis (U+FF09)", "write )"},
};

/// One character of UTF-8, or else one byte.
std::string_view firstCharacter(std::string_view text) {
  const auto length = static_cast<size_t>(std::countl_one(static_cast<uint8_t>(text.front())));
  const auto continues = [](char c) { return (c & 0xC0) == 0x80; };
  const bool valid = length >= 2 && length <= std::min<size_t>(4, text.size()) &&
                     std::ranges::all_of(text.substr(1, length - 1), continues);
  return text.substr(0, valid ? length : 1);
}

}  // namespace

std::optional<std::string> describeLookalike(std::string_view text) {
  if (text.empty()) return std::nullopt;
  const std::string_view character = firstCharacter(text);
  for (const Lookalike& each : kLookalikes) {
    if (character == each.utf8 || character == each.legacy)
      return std::string(each.name) + "; " + std::string(each.advice);
  }
  return std::nullopt;
}

size_t checkUnusualCharacter(std::string_view token, size_t offset) {
  const std::string_view character = firstCharacter(token.substr(offset));
  if (const auto code = static_cast<uint8_t>(character.front()); code < 0x80) {
    throw BadToken{"found a control character (code " + std::to_string(code) + "); is this a text file?",
                   offset};
  }
  if (const auto lookalike = describeLookalike(character)) throw BadToken{"found " + *lookalike, offset};
  return character.size();
}

}  // namespace lockstep::core

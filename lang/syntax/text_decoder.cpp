#include "syntax/text_decoder.h"

#include <locale>
#include <utility>

#include "value/error.h"

namespace lockstep::core {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kByteOrderMark = "\uFEFF";
/// DOS ends a file with it.
constexpr char kCtrlZ = '\x1A';

}  // namespace

void TextDecoder::decode(std::string_view bytes, std::string& text) {
  if (encoding_ == Encoding::Bytes) return append(bytes, text);
  held_ += bytes;
  if (encoding_ == Encoding::Unknown) detectEncoding(/*atEnd=*/false);
  decodeHeld(text);
}

void TextDecoder::finish(std::string& text) {
  if (encoding_ == Encoding::Unknown) detectEncoding(/*atEnd=*/true);
  decodeHeld(text);
  if (!held_.empty()) failInvalid();
}

/// Source text starts with ASCII, so even without a byte-order mark the first zeros give the encoding away.
void TextDecoder::detectEncoding(bool atEnd) {
  const std::string_view start = std::string_view(held_).substr(0, 4);
  const bool big = start.size() >= 2 && (start.starts_with("\xFE\xFF") || start[0] == '\0');
  const bool little = start.size() >= 2 && (start.starts_with("\xFF\xFE") || start[1] == '\0');
  const size_t needed = big || little ? 4 : start == kByteOrderMark.substr(0, 2) ? 3 : 2;
  if (start.size() < needed && !atEnd) return;
  bigEndian_ = big;
  encoding_ = !big && !little ? Encoding::Bytes
              : start.substr(big ? 0 : 2, 2) == "\0\0"sv ? Encoding::Utf32
                                                         : Encoding::Utf16;
}

void TextDecoder::decodeHeld(std::string& text) {
  switch (encoding_) {
    case Encoding::Unknown: return;
    case Encoding::Bytes: return append(std::exchange(held_, {}), text);
    case Encoding::Utf16: return decodeUnits<char16_t>(text);
    case Encoding::Utf32: return decodeUnits<char32_t>(text);
  }
}

template <typename Unit>
void TextDecoder::decodeUnits(std::string& text) {
  std::basic_string<Unit> units(held_.size() / sizeof(Unit), 0);
  for (size_t i = 0; i < units.size() * sizeof(Unit); ++i) {
    const size_t place = bigEndian_ ? sizeof(Unit) - 1 - i % sizeof(Unit) : i % sizeof(Unit);
    units[i / sizeof(Unit)] |= static_cast<Unit>(Unit{static_cast<uint8_t>(held_[i])} << (8 * place));
  }
  std::u8string utf8(2 * held_.size(), 0);
  std::mbstate_t state{};
  const Unit* read = nullptr;
  char8_t* written = nullptr;
  const auto result = std::use_facet<std::codecvt<Unit, char8_t, std::mbstate_t>>(std::locale::classic())
                          .out(state, units.data(), units.data() + units.size(), read, utf8.data(),
                               utf8.data() + utf8.size(), written);
  const size_t used = static_cast<size_t>(read - units.data()) * sizeof(Unit);
  held_.erase(0, used);
  offset_ += used;
  append(std::string(utf8.data(), written), text);
  if (result == std::codecvt_base::error) failInvalid();
}

void TextDecoder::append(std::string_view decoded, std::string& text) {
  if (decoded.empty()) return;
  if (std::exchange(atStart_, false) && decoded.starts_with(kByteOrderMark))
    decoded.remove_prefix(kByteOrderMark.size());
  if (std::exchange(afterReturn_, decoded.ends_with('\r')) && decoded.starts_with('\n'))
    decoded.remove_prefix(1);
  if (std::exchange(afterCtrlZ_, decoded.ends_with(kCtrlZ))) text += kCtrlZ;
  if (afterCtrlZ_) decoded.remove_suffix(1);
  for (size_t end = 0; (end = decoded.find('\r')) != std::string_view::npos;) {
    text.append(decoded, 0, end) += '\n';
    decoded.remove_prefix(end + (decoded.substr(end).starts_with("\r\n") ? 2 : 1));
  }
  text += decoded;
}

void TextDecoder::failInvalid() const {
  throw Error(ErrorKind::Syntax, std::string("the text starts as UTF-") +
                                     (encoding_ == Encoding::Utf16 ? "16" : "32") +
                                     " but is not valid at byte " + std::to_string(offset_));
}

std::string decodeText(std::string_view bytes) {
  TextDecoder decoder;
  std::string text;
  decoder.decode(bytes, text);
  decoder.finish(text);
  return text;
}

}  // namespace lockstep::core

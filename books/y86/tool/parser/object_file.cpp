#include "object_file.h"

#include <fmt/format.h>

#include <charconv>

#include "tokens.h"

namespace lockstep::y86 {
namespace {

std::string prefix(unsigned bits, std::uint64_t address, const std::vector<std::uint8_t>& bytes) {
  const std::string code = fmt::format("{:02x}", fmt::join(bytes, ""));
  if (bits == 32) return fmt::format("  0x{:03x}: {:12} ", address, code);
  if (address <= 0xfff) return fmt::format("0x{:03x}: {:20} ", address, code);
  return fmt::format("0x{:04x}:{:22}", address, code);
}

template <typename Number>
bool parseHex(std::string_view digits, Number& number) {
  return std::from_chars(digits.begin(), digits.end(), number, 16).ec == std::errc();
}

std::optional<Chunk> readChunk(TextFile& source, std::size_t line) {
  const std::string& text = source.lines()[line];
  // A line that does not parse is a comment, so a pasted character could silently drop bytes.
  const std::string_view head = std::string_view(text).substr(0, text.find_first_of("|#"));
  const bool hasAddress = head.find("0x") != std::string_view::npos;
  for (std::size_t column = 0; hasAddress && column < head.size(); ++column) {
    if (head[column] & 0x80 && source.rejectLookalike({line, column})) return std::nullopt;
  }
  const ObjectLine parts = splitObjectLine(text);
  if (parts.address.empty()) return std::nullopt;
  const auto placeOf = [&](const char* at) {
    return Place{line, static_cast<std::size_t>(at - text.data())};
  };
  Chunk chunk{line, 0, std::vector<std::uint8_t>(parts.code.size() / 2)};
  if (!parseHex(parts.address.substr(2), chunk.address)) {
    source.error(placeOf(parts.address.begin()), "expected an address of 1 to 16 hexadecimal digits");
    return std::nullopt;
  }
  if (!parts.hasColon) source.error(placeOf(parts.address.end()), "expected ':' after the address");
  if (parts.code.size() % 2 != 0) source.warn(placeOf(&parts.code.back()), "half a byte is ignored");
  for (std::size_t i = 0; i < chunk.bytes.size(); ++i) parseHex(parts.code.substr(2 * i, 2), chunk.bytes[i]);
  return chunk;
}

}  // namespace

std::string formatObjectFile(const Image& image, const TextFile& source) {
  std::string text;
  auto chunk = image.chunks.begin();
  std::uint64_t address = 0;
  for (std::size_t line = 0; line < source.lines().size(); ++line) {
    if (chunk != image.chunks.end() && chunk->line == line) {
      text += prefix(image.bits, chunk->address, chunk->bytes);
      address = chunk->address + chunk->bytes.size();
      ++chunk;
    } else {
      text.append(prefix(image.bits, address, {}).size(), ' ');
    }
    text += "| " + source.lines()[line] + "\n";
  }
  return text;
}

Image readObjectFile(TextFile& source, const Vocabularies& vocabularies, std::optional<unsigned> bits) {
  Image image;
  std::vector<std::string> quoted;
  for (std::size_t line = 0; line < source.lines().size(); ++line) {
    std::optional<Chunk> chunk = readChunk(source, line);
    if (!chunk) continue;
    const std::string& text = source.lines()[line];
    if (const std::size_t bar = text.find('|'); bar != std::string::npos) {
      const std::vector<Token> tokens = tokenize(quoted.emplace_back(text.substr(bar + 1)));
      // A label before .pos or .align stands for the address before the move, which its line does not show.
      const bool labelled = tokens.size() > 2 && tokens[0].kind == Token::Kind::Name && tokens[1].text == ":";
      if (labelled && (!chunk->bytes.empty() || tokens.size() == 3)) {
        image.labels.emplace(tokens[0].text, chunk->address);
      }
    }
    image.chunks.push_back(std::move(*chunk));
  }
  // Only the 32-bit assembler indents its addresses.
  const bool indented = !image.chunks.empty() && source.lines()[image.chunks.front().line].starts_with("  0");
  image.bits = bits.value_or(vocabularies.detectWidth(quoted, indented ? 32 : 64));
  return image;
}

}  // namespace lockstep::y86

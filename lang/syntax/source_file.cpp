// Reads a file and undoes what editors and operating systems do to text. Other bytes are left as they are,
// since a Lisp character is a byte.

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <locale>
#include <system_error>

#include "syntax/reader.h"

namespace lockstep::core {
namespace {

using namespace std::string_view_literals;

constexpr size_t kLargestFile = size_t{256} << 20;

[[noreturn]] void failToRead(const std::filesystem::path& path, const std::string& cause,
                             ErrorKind kind = ErrorKind::Event) {
  throw Error(kind, "cannot read " + path.string() + ": " + cause);
}

std::string readBytes(const std::filesystem::path& path) {
  const auto close = [](std::FILE* open) { std::fclose(open); };
  const std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(path.c_str(), "rbe"));
  if (file == nullptr) failToRead(path, std::generic_category().message(errno));
  std::string bytes;
  char block[1 << 14];
  while (const size_t size = std::fread(block, 1, sizeof block, file.get())) {
    if (bytes.size() + size > kLargestFile)
      failToRead(path, "a source file is limited to 256 MiB", ErrorKind::Limit);
    bytes.append(block, size);
  }
  if (std::ferror(file.get()) != 0) failToRead(path, std::generic_category().message(errno));
  return bytes;
}

/// UTF-16 or UTF-32 as UTF-8.
template <typename Unit>
std::string decode(const std::filesystem::path& path, std::string_view bytes, bool bigEndian) {
  std::basic_string<Unit> units(bytes.size() / sizeof(Unit), 0);
  for (size_t i = 0; i < units.size() * sizeof(Unit); ++i) {
    const size_t place = bigEndian ? sizeof(Unit) - 1 - i % sizeof(Unit) : i % sizeof(Unit);
    units[i / sizeof(Unit)] |= static_cast<Unit>(Unit{static_cast<uint8_t>(bytes[i])} << (8 * place));
  }
  std::u8string text(2 * bytes.size(), 0);
  std::mbstate_t state{};
  const Unit* read = nullptr;
  char8_t* written = nullptr;
  const Unit* end = units.data() + units.size();
  std::use_facet<std::codecvt<Unit, char8_t, std::mbstate_t>>(std::locale::classic())
      .out(state, units.data(), end, read, text.data(), text.data() + text.size(), written);
  if (read != end || bytes.size() % sizeof(Unit) != 0) {
    failToRead(path, "it starts as UTF-" + std::to_string(8 * sizeof(Unit)) + " but is not valid at byte " +
                         std::to_string(static_cast<size_t>(read - units.data()) * sizeof(Unit)));
  }
  return {text.data(), written};
}

/// Lisp starts with ASCII, so even without a byte-order mark the first zeros give the encoding away.
std::string toUtf8(const std::filesystem::path& path, std::string bytes) {
  const std::string_view start = std::string_view(bytes).substr(0, 4);
  if (start.size() < 2) return bytes;
  if (start.starts_with("\0\0"sv)) return decode<char32_t>(path, bytes, true);
  if (start.substr(2) == "\0\0"sv) return decode<char32_t>(path, bytes, false);
  if (start.starts_with("\xFE\xFF") || start[0] == '\0') return decode<char16_t>(path, bytes, true);
  if (start.starts_with("\xFF\xFE") || start[1] == '\0') return decode<char16_t>(path, bytes, false);
  return bytes;
}

void normalizeLineEnds(std::string& text) {
  size_t size = std::min(text.find('\r'), text.size());
  for (size_t i = size; i < text.size(); ++i) {
    if (text[i] == '\r' && text[i + 1] == '\n') continue;
    text[size++] = text[i] == '\r' ? '\n' : text[i];
  }
  text.resize(size);
  // DOS ends a file with Ctrl-Z.
  if (text.ends_with('\x1A')) text.pop_back();
  if (!text.empty() && text.back() != '\n') text += '\n';
}

}  // namespace

std::shared_ptr<const SourceText> readSourceFile(const std::filesystem::path& path) {
  std::string text = toUtf8(path, readBytes(path));
  if (text.starts_with("\uFEFF")) text.erase(0, 3);
  normalizeLineEnds(text);
  return std::make_shared<const SourceText>(SourceText{path.string(), std::move(text)});
}

}  // namespace lockstep::core

#include "text_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <system_error>
#include <utility>

namespace lockstep::y86 {
namespace {

constexpr std::size_t kLongestQuotedLine = 200;

// The line, then a caret under the column. Control characters are blanked so that they cannot reach a
// terminal.
std::string quote(std::string line, std::size_t column) {
  if (line.size() > kLongestQuotedLine) return "";
  std::ranges::replace_if(
      line, [](unsigned char c) { return (c < ' ' && c != '\t') || c == 0x7f; }, ' ');
  std::string margin = line.substr(0, column);
  std::ranges::replace_if(
      margin, [](char c) { return c != '\t'; }, ' ');
  return fmt::format("\n  {}\n  {}^", line, margin);
}

}  // namespace

TextFile::TextFile(std::string path, std::string_view text) : path_(std::move(path)) {
  if (text.starts_with("\xEF\xBB\xBF")) text.remove_prefix(3);
  while (!text.empty()) {
    const std::size_t end = std::min(text.find_first_of("\r\n"), text.size());
    lines_.emplace_back(text.substr(0, end));
    text.remove_prefix(end);
    if (text.starts_with('\r')) text.remove_prefix(1);
    if (text.starts_with('\n')) text.remove_prefix(1);
  }
}

TextFile TextFile::read(const std::string& path) {
  std::error_code ignored;
  if (std::filesystem::is_directory(path, ignored))
    throw Failure("cannot read " + path + ": it is a directory");
  std::ifstream file(path, std::ios::binary);
  if (!file) throw Failure("cannot read " + path + ": " + std::generic_category().message(errno));
  return {path, std::string(std::istreambuf_iterator<char>(file), {})};
}

void TextFile::error(Place place, std::string message) {
  diagnostics_.push_back({place, true, std::move(message)});
}

void TextFile::warn(Place place, std::string message) {
  diagnostics_.push_back({place, false, std::move(message)});
}

bool TextFile::failed() const { return std::ranges::any_of(diagnostics_, &Diagnostic::isError); }

std::vector<std::string> TextFile::diagnostics() const {
  std::vector<Diagnostic> sorted = diagnostics_;
  std::ranges::stable_sort(sorted, {},
                           [](const Diagnostic& d) { return std::pair(d.place.line, d.place.column); });
  std::vector<std::string> texts;
  for (const auto& [place, isError, message] : sorted) {
    texts.push_back(fmt::format("{}:{}:{}: {}: {}{}", path_, place.line + 1, place.column + 1,
                                isError ? "error" : "warning", message,
                                quote(lines_[place.line], place.column)));
  }
  return texts;
}

}  // namespace lockstep::y86

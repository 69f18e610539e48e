#include "text_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "lockstep/text.h"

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
  while (!text.empty()) {
    lines_.emplace_back(text.substr(0, text.find('\n')));
    text.remove_prefix(std::min(lines_.back().size() + 1, text.size()));
  }
}

TextFile TextFile::read(const std::string& path) {
  try {
    return {path, readTextFile(path)};
  } catch (const Error& error) {
    throw Failure(error.message);
  }
}

bool TextFile::rejectLookalike(Place place) {
  const auto lookalike = describeLookalike(std::string_view(lines_[place.line]).substr(place.column));
  if (lookalike) error(place, "found " + *lookalike);
  return lookalike.has_value();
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

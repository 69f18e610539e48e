#include "value/error.h"

#include <algorithm>

namespace lockstep::core {
namespace {

std::string_view textBefore(const SourcePosition& position) {
  return std::string_view(position.source->text).substr(0, position.offset);
}

size_t lineStart(const SourcePosition& position) {
  const size_t newline = textBefore(position).rfind('\n');
  return newline == std::string_view::npos ? 0 : newline + 1;
}

}  // namespace

std::string_view nameOf(ErrorKind kind) {
  switch (kind) {
    case ErrorKind::Syntax: return "syntax";
    case ErrorKind::Translate: return "translate";
    case ErrorKind::SingleThreadedness: return "single-threadedness";
    case ErrorKind::Event: return "event";
    case ErrorKind::Obligations: return "obligations";
    case ErrorKind::Atomicity: return "atomicity";
    case ErrorKind::Guard: return "guard";
    case ErrorKind::Refuted: return "refuted";
    case ErrorKind::Unproved: return "unproved";
    case ErrorKind::Runtime: return "runtime";
    case ErrorKind::Limit: return "limit";
    case ErrorKind::Interrupt: return "interrupt";
  }
  return "unknown";
}

uint32_t SourcePosition::line() const {
  if (!known()) return 0;
  const auto to = static_cast<uint32_t>(textBefore(*this).size());
  const uint32_t from = std::exchange(source->countedTo, to);
  const auto start = source->text.begin();
  const auto between =
      static_cast<uint32_t>(std::count(start + std::min(from, to), start + std::max(from, to), '\n'));
  source->newlines = to >= from ? source->newlines + between : source->newlines - between;
  return source->firstLine + source->newlines;
}

uint32_t SourcePosition::column() const {
  if (!known()) return 0;
  const size_t start = lineStart(*this);
  const std::string_view before = textBefore(*this).substr(start);
  // Editors count characters, so the continuation bytes of UTF-8 take no column.
  const auto characters = std::ranges::count_if(before, [](char c) { return (c & 0xC0) != 0x80; });
  return (start == 0 ? source->firstColumn : 1) + static_cast<uint32_t>(characters);
}

std::string_view SourcePosition::lineText() const {
  if (!known()) return {};
  const std::string_view rest = std::string_view(source->text).substr(lineStart(*this));
  return rest.substr(0, rest.find('\n'));
}

}  // namespace lockstep::core

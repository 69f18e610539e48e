#include "cli/form_stream.h"

namespace lockstep::cli {
namespace {

constexpr size_t kUnfinished = std::string_view::npos;

size_t blockCommentLength(std::string_view text) {
  size_t depth = 0;
  for (size_t i = 0; i + 1 < text.size(); ++i) {
    const std::string_view pair = text.substr(i, 2);
    if (pair != "#|" && pair != "|#") continue;
    depth = pair == "#|" ? depth + 1 : depth - 1;
    if (depth == 0) return i + 2;
    ++i;
  }
  return kUnfinished;
}

/// The length of the white space and finished comments that start `text`.
size_t blankLength(std::string_view text) {
  size_t length = 0;
  for (;;) {
    length = std::min(text.find_first_not_of(" \t\n\f", length), text.size());
    const std::string_view rest = text.substr(length);
    const size_t comment = rest.starts_with(';')    ? rest.find('\n')
                           : rest.starts_with("#|") ? blockCommentLength(rest)
                                                    : kUnfinished;
    if (comment == kUnfinished) return length;
    length += comment;
  }
}

}  // namespace

std::optional<Source> FormStream::next(bool midForm) {
  for (;;) {
    advance(blankLength(pending()));
    std::optional<size_t> length = completeFormLength(pending());
    if (!length && fetch(midForm || !pending().empty())) continue;
    if (!length && undecodable_) std::rethrow_exception(std::exchange(undecodable_, nullptr));
    if (pending().empty()) return std::nullopt;

    Source source{std::string(pending().substr(0, length.value_or(kUnfinished))), name_, line_, column_};
    advance(source.text.size());
    return source;
  }
}

bool FormStream::moreOnLine() {
  do {
    const size_t first = pending().find_first_not_of(" \t");
    if (first != std::string_view::npos) return pending()[first] != '\n' && pending()[first] != ';';
  } while (fetch(/*midForm=*/true));
  return false;
}

bool FormStream::fetch(bool midForm) {
  if (ended_) return false;
  const std::optional<std::string> piece = supplier_(midForm);
  ended_ = !piece;
  buffer_.erase(0, std::exchange(taken_, 0));
  try {
    piece ? decoder_.decode(*piece, buffer_) : decoder_.finish(buffer_);
  } catch (const Error&) {
    undecodable_ = std::current_exception();
    ended_ = true;
  }
  return true;
}

void FormStream::advance(size_t length) {
  for (char byte : pending().substr(0, length)) {
    if (byte == '\n') {
      ++line_;
      column_ = 1;
    } else if ((static_cast<uint8_t>(byte) & 0xc0) != 0x80) {
      ++column_;
    }
  }
  taken_ += length;
}

}  // namespace lockstep::cli

#include "natives/text_filler.h"

#include "value/error.h"

namespace lockstep::core {

namespace {

constexpr size_t kMaxText = size_t{64} << 20;

}  // namespace

void TextFiller::reserve(size_t count) const {
  if (count > kMaxText - text_.size()) throw Error(ErrorKind::Limit, "formatted text is longer than 64 MiB");
}

void TextFiller::verbatim(std::string_view text) {
  reserve(text.size());
  text_ += text;
  const size_t lineBreak = text.rfind('\n');
  column_ = lineBreak == std::string_view::npos ? column_ + text.size() : text.size() - lineBreak - 1;
}

void TextFiller::spaces(size_t count) {
  reserve(count);
  text_.append(count, ' ');
  column_ += count;
}

void TextFiller::freshLine() {
  if (column_ != 0) verbatim("\n");
}

bool TextFiller::prose(char c, size_t firstBreakingHyphen) {
  const bool breaks =
      fill_ && ((c == ' ' && column_ > kSoftMargin) || (c == '-' && column_ >= firstBreakingHyphen));
  if (!breaks || c != ' ') verbatim({&c, 1});
  if (breaks) verbatim("\n");
  return breaks;
}

}  // namespace lockstep::core

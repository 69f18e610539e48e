#pragma once

#include <string>
#include <string_view>

namespace lockstep::core {

/// Collects text and keeps track of its column. Throws a `limit` error if the text grows unreasonably long.
class TextFiller {
 public:
  /// Past the soft margin a line ends at the next space or hyphen; values are laid out within the hard one.
  static constexpr size_t kSoftMargin = 65;
  static constexpr size_t kHardMargin = 77;

  TextFiller(size_t column, bool fill) : column_(column), fill_(fill) {}

  size_t column() const { return column_; }
  bool fills() const { return fill_; }
  std::string take() { return std::move(text_); }

  void verbatim(std::string_view text);
  void spaces(size_t count);
  void freshLine();
  /// Adds a character of running text, and says whether the line was broken at it.
  bool prose(char c, size_t firstBreakingHyphen = kSoftMargin);

 private:
  void reserve(size_t count) const;

  std::string text_;
  size_t column_;
  bool fill_;
};

}  // namespace lockstep::core

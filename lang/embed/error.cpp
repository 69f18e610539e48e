#include "lockstep/error.h"

#include <algorithm>

namespace lockstep {
namespace {

/// How much of a very long line is shown on each side of the caret, in bytes.
constexpr size_t kExcerptReach = 100;

bool continuesCharacter(char byte) { return (static_cast<uint8_t>(byte) & 0xc0) == 0x80; }

class Renderer {
 public:
  explicit Renderer(bool colour) : colour_(colour) {}

  void entry(const Location& where, std::string_view label, std::string_view style,
             std::string_view message) {
    if (where.known()) {
      styled(kBold,
             where.file + ":" + std::to_string(where.line) + ":" + std::to_string(where.column) + ": ");
    }
    styled(style, label);
    text_ += ' ';
    while (message.ends_with('\n')) message.remove_suffix(1);
    // What follows a blank line is an appendix, such as forms to paste, and would bury the source line.
    const size_t appendix = std::min(message.find("\n\n"), message.size());
    plain(message.substr(0, appendix));
    text_ += '\n';
    if (where.known() && !where.excerpt.empty()) excerpt(where);
    if (appendix == message.size()) return;
    plain(message.substr(appendix + 1));
    text_ += '\n';
  }

  std::string take() { return std::move(text_); }

  static constexpr std::string_view kBold = "\033[1m";
  static constexpr std::string_view kRed = "\033[1;31m";
  static constexpr std::string_view kGreen = "\033[1;32m";
  static constexpr std::string_view kCyan = "\033[1;36m";

 private:
  void excerpt(const Location& where) {
    const std::string_view line = where.excerpt;
    const size_t caret = std::min(where.excerptOffset, line.size());
    size_t begin = caret - std::min(caret, kExcerptReach);
    size_t end = std::min(line.size(), begin + 2 * kExcerptReach);
    while (begin > 0 && begin < caret && continuesCharacter(line[begin])) ++begin;
    while (end < line.size() && end > caret && continuesCharacter(line[end])) --end;

    std::string number = std::to_string(where.line);
    number.insert(0, 5 - std::min<size_t>(number.size(), 4), ' ');
    const std::string_view cut = begin > 0 ? "..." : "";
    text_ += number + " | " + std::string(cut);
    plain(line.substr(begin, end - begin));
    text_ += end < line.size() ? "...\n" : "\n";

    text_ += std::string(number.size(), ' ') + " | " + std::string(cut.size(), ' ');
    for (char byte : line.substr(begin, caret - begin)) {
      if (!continuesCharacter(byte)) text_ += byte == '\t' ? '\t' : ' ';
    }
    styled(kGreen, "^");
    text_ += '\n';
  }

  /// The user's text must not drive the terminal.
  void plain(std::string_view text) {
    for (char byte : text) {
      const bool control = static_cast<uint8_t>(byte) < ' ' || byte == '\x7f';
      text_ += control && byte != '\n' && byte != '\t' ? '?' : byte;
    }
  }

  void styled(std::string_view style, std::string_view text) {
    if (colour_) text_ += style;
    plain(text);
    if (colour_) text_ += "\033[0m";
  }

  bool colour_;
  std::string text_;
};

}  // namespace

std::string Error::render(bool colour) const {
  Renderer renderer(colour);
  renderer.entry(where, "error[" + std::string(nameOf(kind)) + "]:", Renderer::kRed, message);
  const Location* shown = &where;
  for (const Note& note : notes) {
    // A recursion puts many calls at one place, which is worth showing only once.
    const bool repeated = note.where.line == shown->line && note.where.column == shown->column &&
                          note.where.file == shown->file;
    renderer.entry(repeated ? Location() : note.where, "note:", Renderer::kCyan, note.text);
    if (note.where.known()) shown = &note.where;
  }
  return renderer.take();
}

}  // namespace lockstep

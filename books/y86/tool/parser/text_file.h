#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace lockstep::y86 {

/// The user's input is at fault, and the message says how.
class Failure : public std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// A place in a file, counted from 0.
struct Place {
  std::size_t line = 0;
  std::size_t column = 0;
};

/// A text file as lines, and what was found wrong with it.
class TextFile {
 public:
  TextFile(std::string path, std::string_view text);
  /// Decodes the file as a book is decoded.
  static TextFile read(const std::string& path);

  const std::string& path() const { return path_; }
  const std::vector<std::string>& lines() const { return lines_; }
  bool isObjectFile() const { return path_.ends_with(".yo"); }

  void error(Place place, std::string message);
  void warn(Place place, std::string message);
  /// Whether a typographic quote, a no-break space or the like stands at `place`. If so, it is an error.
  bool rejectLookalike(Place place);
  bool failed() const;
  /// Each diagnostic in file order, with its line and a caret.
  std::vector<std::string> diagnostics() const;

 private:
  struct Diagnostic {
    Place place;
    bool isError;
    std::string message;
  };

  std::string path_;
  std::vector<std::string> lines_;
  std::vector<Diagnostic> diagnostics_;
};

}  // namespace lockstep::y86

#pragma once

#include <filesystem>
#include <memory>
#include <optional>

#include "lockstep/error.h"

/// Text as a Session takes it in, for a host that reads a stream of forms or files of its own.
namespace lockstep {

/// Undoes what editors and operating systems do to text, as its bytes arrive: UTF-16 and UTF-32 become
/// UTF-8, each line ends in LF, and a byte-order mark and a final Ctrl-Z are dropped.
class LOCKSTEP_API TextDecoder {
 public:
  TextDecoder();
  ~TextDecoder();

  /// Appends to `text` as much as is now certain. If the bytes are not valid in the encoding that they
  /// started in, appends what precedes the fault and throws a `syntax` Error.
  void decode(std::string_view bytes, std::string& text);
  /// Appends the rest, at the end of the input.
  void finish(std::string& text);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// A whole file, so decoded, with its last line ended too. It is limited in size as a book is.
LOCKSTEP_API std::string readTextFile(const std::filesystem::path& file);

/// If `text` starts with a character that word processors put in the place of an ASCII one, its name and
/// the cure: "an en dash (U+2013); write -".
LOCKSTEP_API std::optional<std::string> describeLookalike(std::string_view text);

}  // namespace lockstep

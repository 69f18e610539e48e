#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace lockstep::core {

/// Undoes what editors and operating systems do to text, as its bytes arrive: UTF-16 and UTF-32 become
/// UTF-8, each line ends in LF, and a byte-order mark and a final Ctrl-Z are dropped. Other bytes are left as
/// they are, since a Lisp character is a byte.
class TextDecoder {
 public:
  /// Appends to `text` as much as is now certain. If the bytes are not valid in the encoding that they
  /// started in, appends what precedes the fault and throws a `syntax` error.
  void decode(std::string_view bytes, std::string& text);
  /// Appends the rest, at the end of the input.
  void finish(std::string& text);

 private:
  enum class Encoding : uint8_t { Unknown, Bytes, Utf16, Utf32 };

  void detectEncoding(bool atEnd);
  void decodeHeld(std::string& text);
  template <typename Unit>
  void decodeUnits(std::string& text);
  void append(std::string_view decoded, std::string& text);
  [[noreturn]] void failInvalid() const;

  Encoding encoding_ = Encoding::Unknown;
  bool bigEndian_ = false;
  /// Bytes that mean nothing until more arrive, and how many came before them.
  std::string held_;
  uint64_t offset_ = 0;
  bool atStart_ = true;
  bool afterReturn_ = false;
  bool afterCtrlZ_ = false;
};

/// All of a text at once.
std::string decodeText(std::string_view bytes);

}  // namespace lockstep::core

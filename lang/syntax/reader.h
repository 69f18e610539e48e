#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string_view>

#include "syntax/positions.h"
#include "value/error.h"
#include "value/heap.h"

namespace lockstep::core {

/// What reading needs to know of the world.
class ReaderContext {
 public:
  virtual ~ReaderContext() = default;
  virtual std::string_view currentPackage() const = 0;
  /// The value for `#.*name*`; absent if there is no such constant.
  virtual Value constantValue(Value name) = 0;
};

struct Form {
  Value value;
  SourcePosition where;
};

/// Reads a text one form at a time, since each form may change how the next one reads.
class Reader {
 public:
  Reader(Heap& heap, PositionTable& positions, ReaderContext& context,
         std::shared_ptr<const SourceText> source, uint32_t offset = 0);
  ~Reader();

  /// Empty at the end of the text. After a `syntax` error, reading goes on past the faulty form.
  std::optional<Form> next();

 private:
  struct Parser;
  std::unique_ptr<Parser> parser_;
};

/// The length of the first complete form of `text`, with what precedes it; empty if more text is needed.
/// An atom that touches the end of the text may go on, so it is not complete.
std::optional<size_t> completeFormLength(std::string_view text);

/// A file's text, without byte-order mark, with UTF-16 decoded and every line ended by LF.
/// Throws an `event` error if it cannot be read.
std::shared_ptr<const SourceText> readSourceFile(const std::filesystem::path& path);

}  // namespace lockstep::core

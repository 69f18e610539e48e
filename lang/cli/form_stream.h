#pragma once

#include <functional>
#include <optional>

#include "lockstep/session.h"
#include "lockstep/text.h"

namespace lockstep::cli {

/// Cuts text that arrives in pieces into top-level forms, and never waits for more than a form needs.
class FormStream {
 public:
  /// Gives the next piece, or nothing at the end of input. `midForm` says whether a form is unfinished.
  using Supplier = std::function<std::optional<std::string>(bool midForm)>;

  FormStream(std::string name, Supplier supplier) : name_(std::move(name)), supplier_(std::move(supplier)) {}

  /// The text of the next form, which may be unreadable; nothing at the end of input. `midForm` is for a
  /// command's arguments.
  std::optional<Source> next(bool midForm = false);
  /// Whether another form starts on the current line.
  bool moreOnLine();
  /// What has arrived and not been taken.
  std::string_view pending() const { return std::string_view(buffer_).substr(taken_); }
  /// Drops it.
  void discard() { advance(pending().size()); }

 private:
  bool fetch(bool midForm);
  void advance(size_t length);

  std::string name_;
  Supplier supplier_;
  TextDecoder decoder_;
  /// Thrown once the forms before the fault have been taken.
  std::exception_ptr undecodable_;
  std::string buffer_;
  size_t taken_ = 0;
  uint32_t line_ = 1;
  uint32_t column_ = 1;
  bool ended_ = false;
};

}  // namespace lockstep::cli

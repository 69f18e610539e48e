#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace lockstep::cli {

/// Reads lines from the terminal, with editing, history and completion.
class LineEditor {
 public:
  /// Thrown by `read` when the user presses Ctrl-C.
  struct Cancelled {};
  /// The words that start with `prefix`, sorted.
  using Completer = std::function<std::vector<std::string>(std::string_view prefix)>;

  explicit LineEditor(Completer completer);
  ~LineEditor();

  /// A line with its newline, or nothing after Ctrl-D.
  std::optional<std::string> read(std::string prompt);
  /// Makes the lines read since the last call one entry of the history, so a form comes back whole.
  void endEntry();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace lockstep::cli

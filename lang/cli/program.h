#pragma once

#include <optional>
#include <string_view>

#include "lockstep/lockstep.h"

namespace lockstep::cli {

/// What every subcommand works with: the Session that the common options describe, and the two streams.
class Program {
 public:
  explicit Program(Options options);
  Program(const Program&) = delete;
  ~Program();

  /// May be changed until `session` is first called.
  Options& options() { return options_; }
  /// Made on first use. Its output goes to `print`, its progress to `say`, and Ctrl-C interrupts it.
  Session& session();
  /// Keeps a third Ctrl-C from killing the process, for a REPL whose state would be lost.
  static void outlastCtrlC();

  /// Writes to standard output.
  void print(std::string_view text);
  /// Writes `line` to standard output, on a line of its own.
  void printLine(std::string_view line);
  /// Ends the line on standard output, if one is begun.
  void freshLine();
  void flush();
  /// Writes to standard error, after all that has been printed.
  void printAside(std::string_view text);
  /// Writes `line` to standard error.
  void say(std::string_view line);
  /// Writes `error` to standard error, with its source line and notes.
  void report(const Error& error);

  /// Whether each is a terminal, and NO_COLOR is not set.
  bool colourOnOutput() const { return colourOnOutput_; }
  bool colourOnError() const { return colourOnError_; }

  /// Prints the profile, if one was asked for, and returns `status`, or 1 if output could not be written.
  int finish(int status);

 private:
  Options options_;
  std::optional<Session> session_;
  bool atLineStart_ = true;
  bool colourOnOutput_;
  bool colourOnError_;
  bool outputIsTerminal_;
};

}  // namespace lockstep::cli

#pragma once

#include <memory>

#include "cli/program.h"

namespace lockstep::cli {

/// The file that errors in standard input are said to be in.
inline constexpr std::string_view kReplSourceName = "<stdin>";

/// How the REPL answers. Each form gets any amount of output, then one call of one of the others.
class Replies {
 public:
  virtual ~Replies() = default;
  virtual void output(std::string_view text) = 0;
  virtual void value(const Result& result) = 0;
  virtual void commandDone() = 0;
  virtual void error(const Error& error) = 0;
};

/// Values on standard output and errors on standard error.
std::unique_ptr<Replies> makeTextReplies(Program& program);
/// One line of JSON on standard output for each form.
std::unique_ptr<Replies> makeJsonReplies(Program& program);

}  // namespace lockstep::cli

#include "cli/program.h"

#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstdio>
#include <cstdlib>

#include "cli/subcommand.h"

namespace lockstep::cli {
namespace {

/// A signal handler has no other way to find the Session.
constinit std::atomic<Session*> sessionToInterrupt = nullptr;

/// How many more times Ctrl-C only asks. A run that is blocked in a system call reaches no safe point.
constinit std::atomic<int64_t> patience = 2;

void handleCtrlC(int) {
  if (patience-- == 0) {
    std::signal(SIGINT, SIG_DFL);
    std::raise(SIGINT);
  }
  if (Session* session = sessionToInterrupt.load()) session->interrupt();
}

void interruptOnCtrlC(Session* session) {
  sessionToInterrupt = session;
  struct sigaction action {};
  action.sa_handler = handleCtrlC;
  action.sa_flags = SA_RESTART;
  sigaction(SIGINT, &action, nullptr);
}

bool showsColour(int descriptor) {
  const char* refusal = std::getenv("NO_COLOR");
  const char* terminal = std::getenv("TERM");
  return !(refusal && *refusal) && !(terminal && std::string_view(terminal) == "dumb") && isatty(descriptor);
}

}  // namespace

Program::Program(Options options)
    : options_(std::move(options)),
      colourOnOutput_(showsColour(STDOUT_FILENO)),
      colourOnError_(showsColour(STDERR_FILENO)),
      outputIsTerminal_(isatty(STDOUT_FILENO) != 0) {
  options_.callbacks.output = [this](std::string_view text) { print(text); };
  options_.callbacks.progress = [this](std::string_view line) { say(line); };
}

Program::~Program() { sessionToInterrupt = nullptr; }

Session& Program::session() {
  if (!session_) interruptOnCtrlC(&session_.emplace(options_));
  return *session_;
}

void Program::outlastCtrlC() { patience = INT64_MAX; }

void Program::print(std::string_view text) {
  if (text.empty()) return;
  std::fwrite(text.data(), 1, text.size(), stdout);
  atLineStart_ = text.back() == '\n';
  if (outputIsTerminal_) flush();
}

void Program::printLine(std::string_view line) {
  freshLine();
  print(line);
  print("\n");
}

void Program::freshLine() {
  if (!atLineStart_) print("\n");
}

void Program::flush() { std::fflush(stdout); }

void Program::printAside(std::string_view text) {
  if (outputIsTerminal_) freshLine();
  flush();
  std::fwrite(text.data(), 1, text.size(), stderr);
}

void Program::say(std::string_view line) { printAside(std::string(line) + '\n'); }

void Program::report(const Error& error) { printAside(error.render(colourOnError_)); }

int Program::finish(int status) {
  if (session_ && options_.profile) printAside(session_->profile());
  flush();
  if (std::ferror(stdout) == 0) return status;
  report(Error(ErrorKind::Runtime, "standard output could not be written"));
  return kInputAtFault;
}

}  // namespace lockstep::cli

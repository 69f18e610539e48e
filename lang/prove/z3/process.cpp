#include "prove/z3/process.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>

#include "value/modules.h"

namespace lockstep::core::z3 {
namespace {

/// Starts `program` with `socket` as its standard input. 0 if that fails.
pid_t spawn(const char* program, const char* argument, int socket) {
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  // In a group of its own, it does not get the terminal's Ctrl-C.
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
  const char* const arguments[] = {program, argument, nullptr};
  pid_t id = 0;
  const bool started =
      posix_spawn_file_actions_adddup2(&files, socket, STDIN_FILENO) == 0 &&
      posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, "/dev/null", O_WRONLY, 0) == 0 &&
      posix_spawn_file_actions_adddup2(&files, STDOUT_FILENO, STDERR_FILENO) == 0 &&
      posix_spawn_file_actions_addclosefrom_np(&files, STDERR_FILENO + 1) == 0 &&
      posix_spawn(&id, program, &files, &attributes, const_cast<char* const*>(arguments), environ) == 0;
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&files);
  return started ? id : 0;
}

}  // namespace

std::unique_ptr<Process> Process::start(const char* job, std::function<void()> poll) {
  const std::filesystem::path program = findInstalledFile("z3-worker");
  auto process = std::make_unique<Process>();
  int sockets[2];
  if (program.empty() || socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, sockets) != 0) return nullptr;
  process->channel_ = {sockets[0], std::move(poll)};
  process->id_ = spawn(program.c_str(), job, sockets[1]);
  close(sockets[1]);
  // The worker greets, which shows that its libraries were found.
  return process->channel_.receive() ? std::move(process) : nullptr;
}

Process::~Process() {
  if (channel_.socket < 0) return;
  // The number of one that has died may belong to another process by now.
  if (id_ != 0 && isAlive()) kill(id_, SIGKILL);
  close(channel_.socket);
  while (id_ != 0 && waitpid(id_, nullptr, 0) < 0 && errno == EINTR) {
  }
}

bool Process::isAlive() const {
  pollfd hangUp{.fd = channel_.socket, .events = POLLRDHUP};
  return poll(&hangUp, 1, 0) <= 0;
}

std::optional<std::string> Process::ask(std::string_view query) const {
  return channel_.send(query) ? channel_.receive() : std::nullopt;
}

}  // namespace lockstep::core::z3

#pragma once

#include <sys/types.h>

#include <memory>

#include "prove/z3/channel.h"

namespace lockstep::core::z3 {

/// A running `z3-worker`. Z3 is kept out of the host, since it can crash, or overrun its limits without a
/// chance to interrupt it.
class Process {
 public:
  /// Null if the worker is not installed or does not start.
  static std::unique_ptr<Process> start(const char* job, std::function<void()> poll);
  Process() = default;
  Process(const Process&) = delete;
  /// Ends the worker, even in the middle of a query.
  ~Process();

  bool isAlive() const;
  /// Empty if the worker has died. After that, or if `poll` throws, it must not be asked again.
  std::optional<std::string> ask(std::string_view query) const;

 private:
  Channel channel_;
  pid_t id_ = 0;
};

}  // namespace lockstep::core::z3

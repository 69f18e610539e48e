#pragma once

#include <functional>
#include <optional>
#include <string>

namespace lockstep::core::z3 {

/// Whole messages over a stream socket.
struct Channel {
  /// False if the other end has gone.
  bool send(std::string_view message) const;
  /// Empty if the other end has gone.
  std::optional<std::string> receive() const;

  int socket = -1;
  /// If set, it is called now and then during a wait, and may throw.
  std::function<void()> poll;
};

}  // namespace lockstep::core::z3

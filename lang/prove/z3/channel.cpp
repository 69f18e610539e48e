#include "prove/z3/channel.h"

#include <poll.h>
#include <sys/socket.h>

#include <cerrno>

namespace lockstep::core::z3 {
namespace {

constexpr int kMillisecondsPerPoll = 20;

/// Calls `move` with the count of bytes done, until there are `size` of them.
template <class Move>
bool transfer(const Channel& channel, short readiness, size_t size, Move move) {
  for (size_t done = 0; done < size;) {
    const ssize_t moved = move(done);
    if (moved > 0) {
      done += static_cast<size_t>(moved);
      continue;
    }
    if (moved == 0 || (errno != EAGAIN && errno != EINTR)) return false;
    if (channel.poll) channel.poll();
    pollfd waiting{.fd = channel.socket, .events = readiness};
    poll(&waiting, 1, channel.poll ? kMillisecondsPerPoll : -1);
  }
  return true;
}

bool sendBytes(const Channel& channel, const void* bytes, size_t size) {
  return transfer(channel, POLLOUT, size, [&](size_t done) {
    return send(channel.socket, static_cast<const char*>(bytes) + done, size - done,
                MSG_DONTWAIT | MSG_NOSIGNAL);
  });
}

bool receiveBytes(const Channel& channel, void* bytes, size_t size) {
  return transfer(channel, POLLIN, size, [&](size_t done) {
    return recv(channel.socket, static_cast<char*>(bytes) + done, size - done, MSG_DONTWAIT);
  });
}

}  // namespace

bool Channel::send(std::string_view message) const {
  const size_t size = message.size();
  return sendBytes(*this, &size, sizeof size) && sendBytes(*this, message.data(), size);
}

std::optional<std::string> Channel::receive() const {
  size_t size = 0;
  if (!receiveBytes(*this, &size, sizeof size)) return std::nullopt;
  std::string message(size, '\0');
  if (!receiveBytes(*this, message.data(), size)) return std::nullopt;
  return message;
}

}  // namespace lockstep::core::z3

#pragma once

#include <utility>

namespace lockstep::core {

/// Sets a variable for the length of a scope.
template <typename T>
class Assignment {
 public:
  Assignment(T& place, T value) : place_(place), old_(std::exchange(place, value)) {}
  Assignment(const Assignment&) = delete;
  Assignment& operator=(const Assignment&) = delete;
  ~Assignment() { place_ = old_; }

 private:
  T& place_;
  T old_;
};

}  // namespace lockstep::core

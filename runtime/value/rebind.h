#pragma once

#include <utility>

namespace lockstep::core {

/// Gives a variable a value until the end of the block.
template <typename T>
class Rebind {
 public:
  Rebind(T& variable, T value) : variable_(variable), saved_(std::exchange(variable, std::move(value))) {}
  /// Lets the block change the variable freely.
  explicit Rebind(T& variable) : variable_(variable), saved_(variable) {}
  Rebind(const Rebind&) = delete;
  Rebind& operator=(const Rebind&) = delete;
  ~Rebind() { variable_ = std::move(saved_); }

 private:
  T& variable_;
  T saved_;
};

}  // namespace lockstep::core

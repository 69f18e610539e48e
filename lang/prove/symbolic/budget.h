#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <memory_resource>
#include <span>
#include <string>
#include <string_view>

namespace lockstep::core {
class Executor;
}

namespace lockstep::core::symbolic {

/// Thrown when a proof cannot go on. It says nothing about whether the conjecture is true.
struct GiveUp {
  std::string reason;
};

/// Counts the steps and the memory of one proof, and owns that memory.
class Budget {
 public:
  Budget(Executor& executor, uint64_t steps, std::function<void(std::string_view)> progress);

  void spend(uint64_t steps = 1) {
    spent_ += steps;
    if (spent_ >= nextCheck_) check();
  }
  uint64_t spent() const { return spent_; }
  uint64_t limit() const { return limit_; }
  void setLimit(uint64_t steps);

  /// Counts memory that is held elsewhere.
  void hold(size_t bytes);
  void poll();
  void report(std::string_view line) const;

  /// The copy lasts as long as the proof, and is never destroyed.
  template <class T>
  T* keep(const T& item) {
    return keepAll(std::span(&item, 1)).data();
  }
  template <class T>
  std::span<T> keepAll(std::span<const T> items) {
    static_assert(std::is_trivially_destructible_v<T>);
    hold(items.size_bytes());
    T* copy = static_cast<T*>(arena_.allocate(items.size_bytes(), alignof(T)));
    std::uninitialized_copy(items.begin(), items.end(), copy);
    return {copy, items.size()};
  }

 private:
  void check();

  Executor& executor_;
  std::function<void(std::string_view)> progress_;
  std::pmr::monotonic_buffer_resource arena_;
  uint64_t limit_;
  uint64_t spent_ = 0;
  uint64_t nextCheck_ = 0;
  uint64_t nextReport_;
  size_t held_ = 0;
};

}  // namespace lockstep::core::symbolic

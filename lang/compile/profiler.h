#pragma once

#include <condition_variable>
#include <mutex>
#include <thread>
#include <unordered_map>

#include "compile/program.h"

namespace lockstep::core {

/// Samples the function that the machine says it is running, and counts the bignums that each one makes.
class Profiler {
 public:
  explicit Profiler(Machine& machine);
  Profiler(const Profiler&) = delete;
  Profiler& operator=(const Profiler&) = delete;
  ~Profiler();

  /// Adds a count after each instruction of `graph` that can make a bignum.
  void countBoxing(Graph& graph);
  /// Keeps the figures of a function that is about to be freed under its name.
  void forget(const Function& function);
  std::string report(World& world);

 private:
  struct Figures {
    double seconds = 0;
    uint64_t boxes = 0;
  };

  void sample();

  Machine& machine_;
  std::mutex mutex_;
  std::condition_variable stopped_;
  bool stopping_ = false;
  std::unordered_map<const Function*, Figures> current_;
  std::unordered_map<Value, Figures> undone_;
  std::thread sampler_;
};

}  // namespace lockstep::core

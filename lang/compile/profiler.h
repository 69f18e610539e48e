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
  std::string report(World& world);

 private:
  void sample();

  Machine& machine_;
  std::unordered_map<const Function*, uint64_t> boxes_;
  std::mutex mutex_;
  std::condition_variable stopped_;
  bool stopping_ = false;
  /// In seconds.
  std::unordered_map<const Function*, double> times_;
  std::thread sampler_;
};

}  // namespace lockstep::core

#pragma once

#include <functional>
#include <optional>
#include <string>

#include "events/engine.h"

namespace lockstep::faults {

enum class Fault : uint8_t {
  /// An interrupt at a safe point.
  SafePoint,
  /// The heap refuses one cell, or the memory for a stobj.
  Heap,
  /// One `operator new` fails.
  New,
  /// It fails, and so does each one after it.
  NewFromThenOn,
};

struct Tally {
  size_t injected = 0;
  size_t failures = 0;

  void add(const Tally& other) {
    injected += other.injected;
    failures += other.failures;
  }
};

/// Forks at each chance for a fault. The child suffers the fault and goes on to check the outcome, while the
/// parent waits for its verdict and then runs on undisturbed. So every fault meets the same state, caches and
/// all, and a crash is only one more failure.
class Injector {
 public:
  /// Takes one chance in each `stride`.
  Injector(Fault fault, size_t stride) : fault_(fault), stride_(stride) {}
  Injector(const Injector&) = delete;
  Injector& operator=(const Injector&) = delete;

  /// Runs `action` on `engine`, and returns in each child as well as in the parent, with whether it failed.
  bool fails(core::Engine& engine, const std::function<void()>& action);
  /// Takes what is wrong with the outcome, if anything. A child ends here.
  Tally conclude(std::string flaw);

  /// Whether this process is to fail here.
  bool strikes();

 private:
  Fault fault_;
  size_t stride_;
  bool inChild_ = false;
  size_t chances_ = 0;
  Tally tally_;
  std::optional<core::ErrorKind> failure_;
};

/// Prints the heading of a table with a column for each kind of fault.
void printHeading();
/// Prints a row of it, from running `inject` for each kind, and returns their sum.
Tally printRow(const std::string& label, const std::function<Tally(Fault)>& inject);
/// Prints the sum, and returns the exit status.
int printTotal(const Tally& total);

}  // namespace lockstep::faults

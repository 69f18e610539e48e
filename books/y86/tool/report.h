#pragma once

#include <string>

#include "state.h"

namespace lockstep::y86 {

/// Puts a machine's state into words. Each result ends in a newline.
class Report {
 public:
  explicit Report(unsigned bits) : bits_(bits) {}

  /// As the textbook's yis prints it.
  std::string outcome(const Outcome& outcome) const;
  std::string trace(const Trace& trace) const;
  std::string outcomeJson(const Outcome& outcome, const std::string& model) const;
  std::string traceJson(const Trace& trace) const;

  /// The status, and the instruction that is next or that stopped the machine.
  std::string position(const Summary& summary, const std::string& instruction) const;
  std::string registers(const Summary& summary) const;
  std::string memoryWord(std::uint64_t address, std::uint64_t value) const;

 private:
  std::string word(std::uint64_t value) const;

  unsigned bits_;
};

}  // namespace lockstep::y86

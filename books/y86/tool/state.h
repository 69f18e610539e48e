#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "lockstep/value.h"

/// What the book's monitor (isa/monitor.lisp) says about a machine, as C++ data.
namespace lockstep::y86 {

/// The most that one call of the book's run functions takes.
inline constexpr std::uint64_t kMostSteps = (std::uint64_t{1} << 60) - 1;

template <typename Where>
struct Change {
  Where place;
  std::uint64_t before;
  std::uint64_t after;
};
using NamedChange = Change<std::string>;
using WordChange = Change<std::uint64_t>;
using NamedValues = std::vector<std::pair<std::string, std::uint64_t>>;

struct Summary {
  std::uint64_t pc = 0;
  std::string status;
  NamedValues flags;
  NamedValues registers;
  /// Why the machine stopped, if it was not by `halt`.
  std::optional<std::string> fault;

  static Summary from(const Value& data);
};

struct Trace {
  std::uint64_t pc = 0;
  std::string instruction;
  std::vector<NamedChange> registers;
  std::vector<NamedChange> flags;
  std::vector<WordChange> memory;

  static Trace from(const Value& data);
};

struct Outcome {
  std::uint64_t steps = 0;
  Summary summary;
  std::vector<WordChange> memory;
};

/// An item of the book's disassembler, as a line of a .ys file.
std::string instructionText(const Value& item);

}  // namespace lockstep::y86

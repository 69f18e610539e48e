#pragma once

#include <functional>
#include <string>
#include <vector>

#include "compile/executor.h"

/// Proof by symbolic execution. Each variable of a conjecture becomes a vector of unknown bits that covers
/// all that the hypothesis allows; the logical definitions are run on those; and a back end shows that the
/// conclusion's truth value, a Boolean function of the bits, is never false.
namespace lockstep::core::symbolic {

enum class BackEnd : uint8_t { Auto, Bdd, Sat };

struct Limits {
  /// Calls interpreted and gates built.
  uint64_t steps = 200'000'000;
  /// Nested calls of the user's functions, tail calls included.
  uint64_t depth = 1'000'000;
  /// How many turns each back end gets, each with four times the effort of the last.
  uint64_t rounds = 3;
  /// Of a first turn, in BDD nodes.
  uint64_t effort = 1 << 20;
  BackEnd backEnd = BackEnd::Auto;
};

/// The values that the user has declared a variable to range over.
struct Binding {
  enum class Shape : uint8_t { Integer, Boolean, Constant };

  Value variable;
  Shape shape = Shape::Constant;
  /// Where each bit stands in the order of BDD variables: lowest bit first, the sign last.
  std::vector<uint64_t> indices;
  Value constant;
};

/// Reads the value of :G-BINDINGS. Throws an `event` error if it is ill-formed.
std::vector<Binding> parseBindings(World& world, Value bindings);

/// Its terms are in logical form.
struct Conjecture {
  TermPtr hypothesis;
  TermPtr conclusion;
  /// A variable needs none if the hypothesis bounds it.
  std::vector<Binding> bindings;
};

enum class Finding : uint8_t {
  Valid,
  Falsified,  ///< at `assignment`, as ordinary evaluation has confirmed
  Uncovered,  ///< the hypothesis allows, or may allow, a value that no symbolic one stands for
  Undecided,
};

struct Report {
  Finding finding = Finding::Undecided;
  std::vector<std::pair<Value, Value>> assignment;
  /// Why it is Uncovered or Undecided.
  std::string reason;
};

using Progress = std::function<void(std::string_view)>;

/// Throws only if interrupted.
Report decide(World& world, Executor& executor, const Conjecture& conjecture, const Limits& limits,
              const Progress& progress = {});

/// What `report` means for the claim `formula`, which rests on the termination of each function it reaches.
Verdict verdictOf(World& world, const TermPtr& formula, const Report& report);

/// A brief attempt at any formula. It is `assumed` at once unless the hypotheses bound every variable.
Verdict decideByBits(World& world, Executor& executor, const TermPtr& formula);

}  // namespace lockstep::core::symbolic

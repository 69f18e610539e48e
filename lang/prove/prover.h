#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string_view>

#include "compile/executor.h"

namespace lockstep::core {

/// Tests and proves claims in the current world. It changes nothing: events record what it finds.
/// `effort` is never Skip. A verdict short of `proved` is not an error here.
class Prover {
 public:
  Prover(World& world, Executor& executor, std::function<void(std::string_view)> progress);
  ~Prover();

  /// `formula` is in logical form; `hints` is as written after :HINTS.
  Verdict judgeTheorem(Value name, const TermPtr& formula, Value hints, ProofEffort effort);
  /// `abstract` is complete, but neither it nor its exports are in the world yet.
  Verdict judgeObligation(const Obligation& obligation, const Stobj& abstract, ProofEffort effort);
  /// The functions are in the world, with no `termination` yet: their definitions may not be assumed.
  Verdict judgeTermination(std::span<const Function* const> clique, ProofEffort effort);
  Verdict judgeGuards(std::span<const Function* const> functions, Value hints, ProofEffort effort);
  /// The functions of a book that has no certificate are only assumed to terminate. This frees a
  /// `conditional` verdict of those assumptions that can be proved now.
  Verdict provingTermination(const Verdict& verdict);
  /// Drops all that it remembers of the world's definitions.
  void forgetWorld();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace lockstep::core

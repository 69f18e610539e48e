#pragma once

#include "prove/symbolic/circuit.h"
#include "prove/symbolic/symbolic.h"

namespace lockstep::core::symbolic {

/// Answers whether a bit can be true, given the hypothesis.
///
/// No back end is best for all circuits, nor any order of BDD variables, so they take turns: one answers
/// until its effort is spent, then the next, and each round allows more effort than the last.
class Solver {
 public:
  Solver(Circuit& circuit, Budget& budget, const Limits& limits);

  /// Offers an order of the inputs for BDDs. Those that it leaves out go last.
  void addOrder(std::vector<uint32_t> order) { orders_.push_back(std::move(order)); }
  /// From now on only inputs at which `hypothesis` holds count.
  void assume(Bit hypothesis);

  bool possible(Bit goal);
  /// A sample of the circuit at which `goal` holds. It lasts until the next question.
  std::optional<size_t> witness(Bit goal);

 private:
  enum class Knowledge : uint8_t { None, Possible, Impossible };

  bool ask(Bit goal);
  void startNextTurn();

  Circuit& circuit_;
  Budget& budget_;
  const Limits& limits_;
  Bit assumption_ = kTrue;
  /// By a bit's code.
  std::vector<Knowledge> known_;
  std::vector<std::vector<uint32_t>> orders_;
  std::unique_ptr<Decider> decider_;
  std::vector<bool> model_;
  size_t turns_ = 0;
  bool usingSat_ = false;
  bool anyLoaded_ = false;
};

}  // namespace lockstep::core::symbolic

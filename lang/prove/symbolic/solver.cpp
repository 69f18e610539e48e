#include "prove/symbolic/solver.h"

#include <algorithm>

#include "prove/z3/client.h"
#include "value/modules.h"

namespace lockstep::core::symbolic {
namespace {

constexpr uint64_t kEffortGrowth = 4;
/// Adding a sample evaluates every gate, which beyond this many takes longer than asking a BDD again.
constexpr size_t kSmallCircuit = 20'000;

std::vector<uint32_t> completed(std::vector<uint32_t> order, uint32_t inputs) {
  std::vector<bool> placed(inputs);
  for (uint32_t input : order) placed[input] = true;
  for (uint32_t input = 0; input < inputs; ++input) {
    if (!placed[input]) order.push_back(input);
  }
  return order;
}

std::unique_ptr<Decider> startBddDecider(const DeciderSetup& setup) {
  const auto make = reinterpret_cast<MakeDecider>(loadModuleEntry("bdd", kDeciderEntry));
  return std::unique_ptr<Decider>(make != nullptr ? make(setup) : nullptr);
}

}  // namespace

Solver::Solver(Circuit& circuit, Budget& budget, const Limits& limits)
    : circuit_(circuit), budget_(budget), limits_(limits) {}

void Solver::assume(Bit hypothesis) {
  assumption_ = circuit_.both(assumption_, hypothesis);
  std::ranges::replace(known_, Knowledge::Possible, Knowledge::None);
}

bool Solver::possible(Bit goal) {
  if (goal == kFalse || goal == !assumption_) return false;
  if (circuit_.findSample(assumption_, goal)) return true;
  if (goal.code >= known_.size()) known_.resize(2 * circuit_.gates().size());
  if (known_[goal.code] == Knowledge::None) {
    const bool found = ask(goal);
    known_[goal.code] = found ? Knowledge::Possible : Knowledge::Impossible;
    if (found && (usingSat_ || circuit_.gates().size() < kSmallCircuit)) circuit_.addSample(model_);
  }
  return known_[goal.code] == Knowledge::Possible;
}

std::optional<size_t> Solver::witness(Bit goal) {
  if (!possible(goal)) return std::nullopt;
  if (auto sample = circuit_.findSample(assumption_, goal)) return sample;
  ask(goal);
  return circuit_.addSample(model_);
}

bool Solver::ask(Bit goal) {
  while (true) {
    while (!decider_) startNextTurn();
    model_.assign(circuit_.inputCount(), false);
    const Answer answer = decider_->decide(circuit_.gates(), assumption_, goal, model_);
    if (answer != Answer::OutOfEffort) return answer == Answer::Satisfiable;
    decider_.reset();
  }
}

void Solver::startNextTurn() {
  if (orders_.empty()) orders_.emplace_back();
  // A round: BDDs in the first order, SAT, then BDDs in the other orders.
  const size_t place = turns_ % (orders_.size() + 1);
  const size_t round = turns_++ / (orders_.size() + 1);
  if (round >= limits_.rounds) {
    throw GiveUp{anyLoaded_ ? "its Boolean formulas are too hard for the effort allowed (see :rounds)"
                            : "no back end could be loaded (bdd.so needs BuDDy, and z3-worker needs Z3)"};
  }
  usingSat_ = place == 1;
  if (limits_.backEnd == (usingSat_ ? BackEnd::Bdd : BackEnd::Sat)) return;

  uint64_t effort = limits_.effort;
  for (size_t earlier = 0; earlier < round; ++earlier) effort *= kEffortGrowth;
  const size_t orderNumber = place == 0 ? 0 : place - 1;
  const std::vector<uint32_t> order = completed(orders_[orderNumber], circuit_.inputCount());
  decider_ = (usingSat_ ? z3::startSatDecider : startBddDecider)({order, effort, [this] { budget_.poll(); }});
  if (decider_ && std::exchange(anyLoaded_, true)) {
    budget_.report("round " + std::to_string(round + 1) + " of " + std::to_string(limits_.rounds) + ": " +
                   (usingSat_ ? "SAT" : "BDDs in variable order " + std::to_string(orderNumber + 1)) + ", " +
                   std::to_string(circuit_.gates().size()) + " gates");
  }
}

}  // namespace lockstep::core::symbolic

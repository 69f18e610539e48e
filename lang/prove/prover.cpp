#include "prove/prover.h"

namespace lockstep::core {

struct Prover::State {};

Prover::Prover(World&, Executor&, std::function<void(std::string_view)>) {}
Prover::~Prover() = default;

Verdict Prover::judgeTheorem(Value, const TermPtr&, Value, ProofEffort) { return {}; }
Verdict Prover::judgeObligation(const Obligation&, const Stobj&, ProofEffort) { return {}; }
Verdict Prover::judgeTermination(std::span<const Function* const>, ProofEffort) { return {}; }
Verdict Prover::judgeGuards(std::span<const Function* const>, Value, ProofEffort) { return {}; }

}  // namespace lockstep::core

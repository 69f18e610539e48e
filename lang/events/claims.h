#pragma once

#include "events/context.h"

namespace lockstep::core {

/// Finds a verdict. It is not called where proofs are skipped.
using Judge = std::function<Verdict(ProofEffort)>;

/// The verdict on a claim in the current scope: judged, carried over from a first pass, or assumed.
Verdict verdictFor(Context& context, Value name, ClaimKind kind, const Judge& judge);

/// Records a claim and reports it to the listener.
const Claim& recordClaim(Context& context, const Form& name, ClaimKind kind, Verdict verdict);

/// Throws `refuted` or `unproved` if the claim's status does not let its event be admitted.
void requireAcceptable(Context& context, const Claim& claim);

/// Judges, records and checks one claim for each function, all with one verdict.
std::vector<const Claim*> settleForFunctions(Context& context, std::span<const Function* const> functions,
                                             ClaimKind kind, const Judge& judge);

void defineTheorem(Context& context, Value event, Value name, TermPtr formula, Value ruleClasses,
                   const Claim& claim);

/// Admits a theorem as DEFTHM does, unless it is redundant. `formula` is in logical form.
Outcome admitTheorem(Context& context, const Form& event, Value name, const TermPtr& formula,
                     Value ruleClasses, const Judge& judge);

}  // namespace lockstep::core

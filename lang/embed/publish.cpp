#include "publish.h"

#include <algorithm>

namespace lockstep {
namespace {

/// Each public enumeration lists the same names in the same order as its twin below.
template <auto kPublic, auto kCore>
constexpr bool kTwins = static_cast<int>(kPublic) == static_cast<int>(kCore);

static_assert(kTwins<ErrorKind::Interrupt, core::ErrorKind::Interrupt>);
static_assert(kTwins<ClaimKind::Guards, core::ClaimKind::Guards>);
static_assert(kTwins<ClaimStatus::Refuted, core::ClaimStatus::Refuted>);
static_assert(kTwins<Proofs::Require, core::ProofEffort::Require>);
static_assert(kTwins<Protect::Poison, core::ProtectMode::Poison>);
static_assert(kTwins<Jit::Always, core::JitMode::Always>);

}  // namespace

std::string_view nameOf(ErrorKind kind) { return core::nameOf(detail::toCore(kind)); }
std::string_view nameOf(ClaimKind kind) { return core::nameOf(static_cast<core::ClaimKind>(kind)); }
std::string_view nameOf(ClaimStatus status) { return core::nameOf(static_cast<core::ClaimStatus>(status)); }

namespace detail {

core::ErrorKind toCore(ErrorKind kind) { return static_cast<core::ErrorKind>(kind); }
core::ProofEffort toCore(Proofs proofs) { return static_cast<core::ProofEffort>(proofs); }
core::ProtectMode toCore(Protect protect) { return static_cast<core::ProtectMode>(protect); }
core::JitMode toCore(Jit jit) { return static_cast<core::JitMode>(jit); }

Location publish(const core::SourcePosition& position) {
  if (!position.known()) return {};
  const std::string_view line = position.lineText();
  const std::string_view before = std::string_view(position.source->text).substr(0, position.offset);
  const size_t newline = before.rfind('\n');
  const size_t offset = newline == std::string_view::npos ? before.size() : before.size() - newline - 1;
  return {position.source->name, position.line(), position.column(), std::string(line),
          std::min(offset, line.size())};
}

Error publish(const core::Error& error) {
  Error result(static_cast<ErrorKind>(error.kind), error.message, publish(error.where));
  for (const core::Note& note : error.notes) result.notes.push_back({note.text, publish(note.where)});
  return result;
}

Claim publish(const SessionState& state, const core::Claim& claim) {
  Claim result{.name = state.print(claim.name),
               .kind = static_cast<ClaimKind>(claim.kind),
               .status = static_cast<ClaimStatus>(claim.verdict.status),
               .cases = claim.verdict.cases,
               .counterexample = claim.verdict.counterexample,
               .explanation = claim.verdict.explanation,
               .where = publish(claim.where),
               .fromLibrary = claim.fromLibrary};
  for (const core::Claim* premise : claim.verdict.dependsOn) {
    // A function's termination and its guards are two claims of one name.
    std::string name = state.print(premise->name);
    if (std::ranges::count(result.dependsOn, name) == 0) result.dependsOn.push_back(std::move(name));
  }
  return result;
}

Obligation publish(SessionState& state, core::Value stobj, const core::Obligation& obligation) {
  return {.stobj = state.print(stobj),
          .name = state.print(obligation.name),
          .kind = static_cast<ClaimKind>(obligation.kind),
          .form = state.engine->show(obligation)};
}

Value valueOf(SessionState& state, const core::Outcome& outcome) {
  core::Signature outputs = outcome.outputs;
  outputs.resize(outcome.values.size());
  return state.wrapOutputs(outputs, outcome.values.data());
}

Result publish(SessionState& state, const core::Outcome& outcome) {
  return {valueOf(state, outcome), state.engine->show(outcome), outcome.isEvent, outcome.redundant};
}

}  // namespace detail
}  // namespace lockstep

#pragma once

#include <functional>
#include <optional>

#include "compile/executor.h"

namespace lockstep::core::symbolic {

/// Inclusive integer bounds; an absent one is no bound.
struct Range {
  Value low = Value::absent();
  Value high = Value::absent();

  bool isFinite() const { return !low.isAbsent() && !high.isAbsent(); }
};

/// A set of values. As made, it has them all.
struct Domain {
  /// Empty if it has no integers.
  std::optional<Range> integers = Range{};
  /// The values that are not integers; empty if it has all of those.
  std::optional<std::vector<Value>> others;

  static Domain only(Value x);
  bool isFinite() const { return others && (!integers || integers->isFinite()); }
};

/// A domain that has every value of `term`, when its `variables` range over the finite `domains`.
using DomainEvaluator = std::function<Domain(const TermPtr& term, std::span<const Value> variables,
                                             std::span<const Domain> domains)>;

/// Finds that domain by symbolic execution; it has all values if that is not soon done.
DomainEvaluator domainEvaluator(World& world, Executor& executor);

/// For each of `variables`, a domain that has every value at which `hypothesis` can hold, and perhaps more.
/// Empty if it can never hold. This is what lets finitely many bits stand for all the objects of the logic.
std::optional<std::vector<Domain>> inferDomains(World& world, const TermPtr& hypothesis,
                                                std::span<const Value> variables,
                                                const DomainEvaluator& evaluate);

}  // namespace lockstep::core::symbolic

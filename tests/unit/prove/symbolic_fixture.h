#pragma once

#include "events/engine.h"
#include "prove/symbolic/symbolic.h"

namespace lockstep::core::symbolic {

/// An engine that admits definitions without proof.
struct Fixture {
  Engine engine{EngineOptions{.proofs = ProofEffort::Skip}};
  World& world = engine.world();
  Heap& heap = world.heap();

  /// The value of the last form.
  Value load(std::string text) {
    Root last;
    engine.load(std::make_shared<const SourceText>(SourceText{"test", std::move(text)}),
                [&](const Outcome& outcome) { last = Root(heap, outcome.values.at(0)); });
    return last;
  }

  TermPtr formula(const std::string& text) {
    return translateFormula(world, engine.executor(), {load("'" + text)});
  }

  Report decide(const std::string& hypothesis, const std::string& conclusion, const Limits& limits = {},
                const Progress& progress = {}) {
    return symbolic::decide(world, engine.executor(), {formula(hypothesis), formula(conclusion), {}}, limits,
                            progress);
  }
};

}  // namespace lockstep::core::symbolic

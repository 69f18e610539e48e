#pragma once

#include <doctest/doctest.h>

#include <optional>

#include "events/engine.h"
#include "vm/machine.h"

namespace lockstep::core {

/// An engine that skips proofs, driven by text.
class Lisp {
 public:
  explicit Lisp(ExecutorOptions options = {.jit = JitMode::Off})
      : engine({.proofs = ProofEffort::Skip, .executor = std::move(options), .assumeObligations = true}) {}

  /// The value of the last form.
  std::string run(const std::string& text) {
    std::string shown;
    engine.load(std::make_shared<SourceText>(SourceText{"test", text}),
                [&](const Outcome& outcome) { shown = engine.show(outcome); });
    return shown;
  }

  std::optional<Error> failure(const std::string& text) {
    try {
      run(text);
    } catch (const Error& error) {
      return error;
    }
    return {};
  }

  std::string_view kindOfFailure(const std::string& text) {
    const std::optional<Error> error = failure(text);
    return error ? nameOf(error->kind) : "none";
  }

  const Function& function(std::string_view name) {
    return *engine.world().function(engine.world().symbol(name));
  }
  std::string code(std::string_view name) { return engine.executor().disassemble(function(name)); }
  Machine& machine() { return engine.executor().machine(); }

  Engine engine;
};

inline size_t occurrences(const std::string& text, std::string_view part) {
  size_t count = 0;
  for (size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1)) ++count;
  return count;
}

inline constexpr JitMode kBothTiers[] = {JitMode::Off, JitMode::Always};

}  // namespace lockstep::core

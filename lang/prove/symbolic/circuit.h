#pragma once

#include <array>
#include <optional>
#include <random>

#include "prove/symbolic/budget.h"
#include "prove/symbolic/decider.h"

namespace lockstep::core::symbolic {

/// Boolean functions of the inputs, as a graph in which equal gates are shared. Building one solves nothing,
/// so bits that no test looks at cost almost nothing.
///
/// Every gate is also evaluated on a fixed number of sample inputs, which answer most questions of the form
/// "can this happen?" without a back end.
class Circuit {
 public:
  static constexpr size_t kSamples = 256;

  explicit Circuit(Budget& budget);

  Bit newInput();
  uint32_t inputCount() const { return static_cast<uint32_t>(inputs_.size()); }
  std::span<const Gate> gates() const { return gates_; }

  Bit both(Bit a, Bit b);
  Bit either(Bit a, Bit b) { return !both(!a, !b); }
  Bit differ(Bit a, Bit b);
  Bit choose(Bit test, Bit then, Bit otherwise);

  /// A sample at which `a` and `b` both hold.
  std::optional<size_t> findSample(Bit a, Bit b) const;
  bool valueAt(size_t sample, Bit bit) const;
  /// Makes `model` a sample, in place of an earlier one, and returns its number.
  size_t addSample(const std::vector<bool>& model);

 private:
  /// The last word holds the samples that were added.
  using Samples = std::array<uint64_t, kSamples / 64>;

  Bit intern(Gate gate);
  uint32_t& slotFor(const Gate& gate);
  uint64_t word(Bit bit, size_t index) const {
    return samples_[bit.gate()][index] ^ -uint64_t{bit.negated()};
  }
  uint64_t simulate(const Gate& gate, size_t index) const;
  bool hasConjunct(Bit whole, Bit part) const;

  Budget& budget_;
  std::vector<Gate> gates_{Gate{}};
  std::vector<Samples> samples_{Samples{}};
  std::vector<uint32_t> inputs_;
  /// Open addressing over gate numbers; 0 is empty.
  std::vector<uint32_t> table_;
  std::mt19937_64 random_;
  size_t samplesAdded_ = 0;
};

}  // namespace lockstep::core::symbolic

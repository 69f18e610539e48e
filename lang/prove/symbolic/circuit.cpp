#include "prove/symbolic/circuit.h"

#include <bit>

namespace lockstep::core::symbolic {

Circuit::Circuit(Budget& budget) : budget_(budget), table_(1024) {}

Bit Circuit::newInput() {
  const auto index = static_cast<uint32_t>(gates_.size());
  gates_.push_back({kFalse, Bit{inputCount()}, kFalse});
  inputs_.push_back(index);
  // Even, sparse and dense samples, among them all zeros and all ones.
  const std::array<uint64_t, 5> noise{random_(), random_(), random_(), random_(), random_()};
  const uint64_t sparse = noise[1] & noise[2] & noise[3];
  samples_.push_back({noise[0], sparse & ~uint64_t{1}, ~sparse | 1, noise[4]});
  return {index << 1};
}

bool Circuit::hasConjunct(Bit whole, Bit part) const {
  const Gate& gate = gates_[whole.gate()];
  return !whole.negated() && !gate.isInput() && gate.isAnd() && (gate.test == part || gate.then == part);
}

Bit Circuit::both(Bit a, Bit b) {
  if (b < a) std::swap(a, b);
  if (a == kFalse || a == !b || hasConjunct(b, !a)) return kFalse;
  if (a == kTrue || a == b || hasConjunct(b, a)) return b;
  if (hasConjunct(!b, !a)) return a;
  return intern({a, b, kFalse});
}

Bit Circuit::differ(Bit a, Bit b) {
  const bool flip = a.negated() != b.negated();
  a = a.flippedIf(a.negated());
  b = b.flippedIf(b.negated());
  if (b < a) std::swap(a, b);
  if (a == b) return kFalse.flippedIf(flip);
  if (a == kFalse) return b.flippedIf(flip);
  return intern({a, !b, b}).flippedIf(flip);
}

Bit Circuit::choose(Bit test, Bit then, Bit otherwise) {
  if (test.negated()) return choose(!test, otherwise, then);
  if (test == kFalse || then == otherwise) return otherwise;
  if (then.gate() == test.gate()) then = kTrue.flippedIf(then.negated());
  if (otherwise.gate() == test.gate()) otherwise = kFalse.flippedIf(otherwise.negated());
  if (then.isConstant()) return then == kTrue ? either(test, otherwise) : both(!test, otherwise);
  if (otherwise.isConstant()) return otherwise == kTrue ? either(!test, then) : both(test, then);
  if (then == !otherwise) return differ(test, otherwise);
  const bool flip = then.negated();
  return intern({test, then.flippedIf(flip), otherwise.flippedIf(flip)}).flippedIf(flip);
}

uint32_t& Circuit::slotFor(const Gate& gate) {
  const uint64_t hash = (uint64_t{gate.test.code} << 32 | gate.then.code) * 0x9e3779b97f4a7c15 +
                        gate.otherwise.code * 0xc2b2ae3d27d4eb4f;
  size_t at = hash >> (std::countl_zero(table_.size()) + 1);
  while (table_[at] != 0 && gates_[table_[at]] != gate) at = (at + 1) & (table_.size() - 1);
  return table_[at];
}

Bit Circuit::intern(Gate gate) {
  budget_.spend();
  uint32_t& slot = slotFor(gate);
  if (slot != 0) return {slot << 1};
  budget_.hold(2 * (sizeof(Gate) + sizeof(Samples)));
  const uint32_t index = slot = static_cast<uint32_t>(gates_.size());
  gates_.push_back(gate);
  samples_.push_back({simulate(gate, 0), simulate(gate, 1), simulate(gate, 2), simulate(gate, 3)});
  if (2 * gates_.size() > table_.size()) {
    table_.assign(4 * table_.size(), 0);
    for (uint32_t old = 1; old <= index; ++old) {
      if (!gates_[old].isInput()) slotFor(gates_[old]) = old;
    }
  }
  return {index << 1};
}

uint64_t Circuit::simulate(const Gate& gate, size_t index) const {
  const uint64_t test = word(gate.test, index);
  return (test & word(gate.then, index)) | (~test & word(gate.otherwise, index));
}

std::optional<size_t> Circuit::findSample(Bit a, Bit b) const {
  // Sparse samples first: they make the plainest counterexamples.
  for (size_t index : {1, 0, 2, 3}) {
    if (const uint64_t hits = word(a, index) & word(b, index)) return 64 * index + std::countr_zero(hits);
  }
  return std::nullopt;
}

bool Circuit::valueAt(size_t sample, Bit bit) const {
  return (word(bit, sample / 64) >> sample % 64 & 1) != 0;
}

size_t Circuit::addSample(const std::vector<bool>& model) {
  constexpr size_t kWord = std::tuple_size_v<Samples> - 1;
  const size_t position = samplesAdded_++ % 64;
  for (size_t input = 0; input < inputs_.size(); ++input) {
    uint64_t& values = samples_[inputs_[input]][kWord];
    values = (values & ~(uint64_t{1} << position)) | uint64_t{model[input]} << position;
  }
  for (size_t index = 1; index < gates_.size(); ++index) {
    if (!gates_[index].isInput()) samples_[index][kWord] = simulate(gates_[index], kWord);
  }
  return 64 * kWord + position;
}

}  // namespace lockstep::core::symbolic

#include "prove/symbolic/paths.h"

#include "value/stack_guard.h"

namespace lockstep::core::symbolic {

const Path* Paths::extend(const Path* path, Bit test) {
  if (test == kTrue) return path;
  return objects_.budget().keep(
      Path{path, test, objects_.circuit().both(path->condition, test), path->depth + 1});
}

bool Paths::isWithin(const Path* path) const {
  const Path* ancestor = current_;
  while (ancestor->depth > path->depth) ancestor = ancestor->parent;
  return ancestor == path;
}

Bit Paths::settle(Bit test) {
  if (test.isConstant()) return test;
  // An answer that needs no path is worth more: it is remembered for all of them.
  if (!solver_.possible(test)) return kFalse;
  if (!solver_.possible(!test)) return kTrue;
  for (bool negate : {false, true}) {
    if (solver_.possible(objects_.circuit().both(current_->condition, test.flippedIf(negate)))) continue;
    rely();
    return kFalse.flippedIf(negate);
  }
  return test;
}

std::vector<Case> Paths::alternatives(Object object) {
  std::vector<Case> cases;
  for (const Alternative& one : Objects::alternatives(object)) {
    const Bit guard = settle(one.guard);
    if (guard != kFalse) cases.push_back({extend(current_, guard), one.object});
  }
  return cases;
}

bool Paths::collectValues(std::vector<Bit> bits, size_t unsettled, size_t limit, std::vector<Case>& found) {
  checkStack("listing the values of an integer");
  while (unsettled > 0) {
    --unsettled;
    const Bit bit = bits[unsettled] = settle(bits[unsettled]);
    if (bit.isConstant()) continue;
    for (bool negate : {true, false}) {
      const Scope scope(*this, bit.flippedIf(negate));
      bits[unsettled] = kTrue.flippedIf(negate);
      if (!collectValues(bits, unsettled, limit, found)) return false;
    }
    return true;
  }
  found.push_back({current_, objects_.integer(std::move(bits))});
  return found.size() <= limit;
}

std::vector<Case> Paths::values(Object integer, size_t limit) {
  const auto bits = objects_.wordOf(integer).bits;
  std::vector<Case> found;
  if (!collectValues({bits.begin(), bits.end()}, bits.size(), limit, found)) found.clear();
  return found;
}

Value Paths::extreme(Object integer, bool greatest) {
  const Word word = objects_.wordOf(integer);
  std::vector<Bit> bits(word.bits.size());
  const Scope restore(*this, current_);
  for (size_t i = bits.size(); i-- > 0;) {
    const bool wantZero = greatest == (i + 1 == bits.size());
    const Bit wanted = settle(word[i].flippedIf(wantZero));
    if (wanted != kFalse) current_ = extend(current_, wanted);
    bits[i] = kTrue.flippedIf(wantZero == (wanted != kFalse));
  }
  rely();
  return objects_.integer(std::move(bits)).value();
}

Object Paths::tighten(Object integer) {
  if (integer.isConcrete()) return integer;
  std::vector<Bit> bits;
  for (Bit bit : objects_.wordOf(integer).bits) bits.push_back(settle(bit));
  const Value low = extreme(integer, false);
  return objects_.integer(std::move(bits), low, extreme(integer, true));
}

Paths::Junction Paths::join(const Path* a, const Path* b) {
  Circuit& circuit = objects_.circuit();
  struct Side {
    const Path* at;
    std::vector<Bit> tests;
    Bit all = kTrue;
  } first{a, {}}, second{b, {}};
  while (first.at != second.at) {
    Side& deeper = first.at->depth >= second.at->depth ? first : second;
    deeper.tests.push_back(deeper.at->test);
    deeper.at = deeper.at->parent;
  }
  // Oldest first, as the paths were built, so that conjunctions are shared with earlier joins.
  for (Side* side : {&first, &second}) {
    for (size_t i = side->tests.size(); i-- > 0;) side->all = circuit.both(side->all, side->tests[i]);
  }
  Bit selector = first.tests.size() <= second.tests.size() ? first.all : !second.all;
  if (!first.tests.empty() && !second.tests.empty() && first.tests.back() == !second.tests.back()) {
    selector = first.tests.back();
  }
  return {extend(first.at, circuit.either(first.all, second.all)), selector};
}

Object Paths::join(std::span<const Case> cases) {
  Case joined = cases.back();
  for (size_t i = cases.size() - 1; i-- > 0;) {
    const Junction junction = join(cases[i].path, joined.path);
    joined = {junction.path, objects_.choose(junction.first, cases[i].object, joined.object)};
  }
  return joined.object;
}

}  // namespace lockstep::core::symbolic

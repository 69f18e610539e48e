#pragma once

#include <map>

#include "prove/symbolic/paths.h"

// The states of a tail-recursive loop, and which of them to merge.
//
// Merging two states of an interpreter saves running both, unless they are about to do different things: with
// its program counter symbolic, every step would run every instruction. So states are merged only where
// they agree at the loop's control locations. Nobody declares those. An integer in the state that came
// from merging constants and is then used as an address gives one away.
//
// The state with the least control values runs first. In most programs that brings the two sides of a branch
// to the same address before either goes on, however many steps each took. None of this bears on soundness:
// the states' paths exclude each other, whichever are merged and in whatever order they run.
namespace lockstep::core::symbolic {

/// A place in a function's arguments.
struct Location {
  size_t argument = 0;
  /// From the argument inwards: true for a car, false for a cdr.
  std::vector<bool> route;

  friend bool operator==(const Location&, const Location&) = default;
};

struct Control {
  /// In the order found, which puts a program counter first.
  std::vector<Location> locations;
  /// Those that turned out to take too many values.
  std::vector<Location> rejected;

  /// Makes the place where `arguments` hold `integer` a control location, if there is a new one.
  bool adopt(std::span<const Object> arguments, const Integer& integer);
};

struct State {
  const Path* path = nullptr;
  std::vector<Object> arguments;
  uint64_t iterations = 0;
};

/// The states that have yet to run.
class Frontier {
 public:
  Frontier(Objects& objects, Paths& paths, Control& control)
      : objects_(objects), paths_(paths), control_(control) {}

  bool empty() const { return states_.empty(); }
  void add(State state);
  State takeNext();
  /// To be called when the control locations have changed.
  void regroup();

 private:
  Object fetch(const State& state, const Location& location);
  Object replaced(Object whole, const Location& location, size_t depth, Object part);
  void merge(State& into, const State& other);
  void reject(size_t location);

  Objects& objects_;
  Paths& paths_;
  Control& control_;
  std::map<std::vector<int64_t>, State> states_;
};

}  // namespace lockstep::core::symbolic

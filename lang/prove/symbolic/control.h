#pragma once

#include <map>

#include "prove/symbolic/flow_graph.h"
#include "prove/symbolic/paths.h"

// The states of a tail-recursive loop, and which of them to merge.
//
// Merging two states of an interpreter saves running both, unless they are about to do different things: with
// its program counter symbolic, every step would run every instruction. So states are merged only where
// they agree at the loop's control locations. Nobody declares those. An integer in the state that came
// from merging constants and is then used as an address gives one away.
//
// The first such location is taken for a program counter, and states are run in the order of the flow graph
// that it traces. That brings the two sides of a branch to the same address before either goes on, however
// many steps each took. None of this bears on soundness: the states' paths exclude each other, whichever are
// merged and in whatever order they run.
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
  /// Forgets the states, but not the flow graph.
  void startAt(State state);
  /// Adds a successor of the state last taken.
  void add(State state) { insert(std::move(state), true); }
  State takeNext();
  /// Whether states were run ahead of others to explore the program, which has now been done. Merging on from
  /// here would mix different rounds of a loop, so it pays to start again.
  bool shouldStartAgain() const;

 private:
  using States = std::map<std::vector<int64_t>, State>;

  void insert(State state, bool isSuccessor);
  bool isNew(const States::value_type& entry) const {
    return !entry.first.empty() && !graph_.knows(entry.first[0]);
  }
  Object fetch(const State& state, const Location& location);
  Object replaced(Object whole, const Location& location, size_t depth, Object part);
  void merge(State& into, const State& other);
  void reject(size_t location);

  Objects& objects_;
  Paths& paths_;
  Control& control_;
  /// As they were at the start: a nested run of the same loop may change `control_`.
  std::vector<Location> locations_;
  /// By their values at the control locations.
  States states_;
  FlowGraph graph_;
  bool exploredOutOfTurn_ = false;
  unsigned starts_ = 0;
};

}  // namespace lockstep::core::symbolic

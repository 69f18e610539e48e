#pragma once

#include <cstddef>
#include <cstdint>
#include <unordered_map>
#include <vector>

namespace lockstep::core::symbolic {

/// The control flow of an interpreted program, as far as it has been seen, and the order to run it in.
///
/// A place comes after all that lead to it, so the two sides of a branch meet before either goes on. The head
/// of a loop comes after the loop's body, so a round is over on every path before the next starts; and what
/// follows the loop comes after that.
class FlowGraph {
 public:
  /// Whether `place` has been run.
  bool knows(int64_t place) const { return numbers_.contains(place); }
  /// Notes that `place` is being run.
  void visit(int64_t place);
  /// Notes that the place last visited leads to `place`.
  void leadTo(int64_t place);
  /// Of a known place; the least is to be run first.
  size_t rank(int64_t place);

 private:
  using Nodes = std::vector<size_t>;
  struct Node {
    std::vector<int64_t> targets;
    Nodes successors;
    Nodes predecessors;
    size_t rank = 0;
    /// Which search it is still open to.
    uint64_t mark = 0;
  };

  void rankAll();
  void rankAmong(const Nodes& members);
  Nodes postOrder(size_t start, Nodes Node::*edges, uint64_t open, uint64_t closed);

  std::unordered_map<int64_t, size_t> numbers_;
  /// In the order first visited.
  std::vector<Node> nodes_;
  size_t current_ = 0;
  bool ranked_ = false;
  uint64_t marks_ = 0;
  size_t nextRank_ = 0;
};

}  // namespace lockstep::core::symbolic

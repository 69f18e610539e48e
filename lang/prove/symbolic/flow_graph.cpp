#include "prove/symbolic/flow_graph.h"

#include <algorithm>
#include <numeric>

#include "value/stack_guard.h"

namespace lockstep::core::symbolic {

void FlowGraph::visit(int64_t place) {
  const auto [entry, isNew] = numbers_.try_emplace(place, nodes_.size());
  current_ = entry->second;
  if (!isNew) return;
  nodes_.emplace_back();
  ranked_ = false;
}

void FlowGraph::leadTo(int64_t place) {
  if (nodes_.empty() || std::ranges::count(nodes_[current_].targets, place) > 0) return;
  nodes_[current_].targets.push_back(place);
  ranked_ = false;
}

size_t FlowGraph::rank(int64_t place) {
  if (!ranked_) rankAll();
  return nodes_[numbers_.at(place)].rank;
}

void FlowGraph::rankAll() {
  for (Node& node : nodes_) {
    node.successors.clear();
    node.predecessors.clear();
  }
  for (size_t from = 0; from < nodes_.size(); ++from) {
    for (int64_t target : nodes_[from].targets) {
      if (!knows(target)) continue;
      nodes_[from].successors.push_back(numbers_[target]);
      nodes_[numbers_[target]].predecessors.push_back(from);
    }
  }
  Nodes all(nodes_.size());
  std::iota(all.begin(), all.end(), 0);
  nextRank_ = 0;
  rankAmong(all);
  ranked_ = true;
}

/// The nodes marked `open` that can be reached from `start`, which it marks `closed`.
FlowGraph::Nodes FlowGraph::postOrder(size_t start, Nodes Node::*edges, uint64_t open, uint64_t closed) {
  Nodes finished;
  std::vector<std::pair<size_t, size_t>> trail;
  const auto enter = [&](size_t node) {
    if (nodes_[node].mark != open) return;
    nodes_[node].mark = closed;
    trail.emplace_back(node, 0);
  };
  for (enter(start); !trail.empty();) {
    auto& [node, followed] = trail.back();
    if (followed < (nodes_[node].*edges).size()) {
      enter((nodes_[node].*edges)[followed++]);
    } else {
      finished.push_back(node);
      trail.pop_back();
    }
  }
  return finished;
}

/// Takes the strongly connected components in topological order (Kosaraju), and each again without its head.
void FlowGraph::rankAmong(const Nodes& members) {
  checkStack("ordering the loops of a program");
  const uint64_t unseen = ++marks_;
  const uint64_t seen = ++marks_;
  for (size_t member : members) nodes_[member].mark = unseen;
  Nodes order;
  for (size_t member : members) {
    for (size_t node : postOrder(member, &Node::successors, unseen, seen)) order.push_back(node);
  }
  for (size_t i = order.size(); i-- > 0;) {
    Nodes component = postOrder(order[i], &Node::predecessors, seen, 0);
    if (component.empty()) continue;
    std::ranges::sort(component);
    if (component.size() > 1) rankAmong({component.begin() + 1, component.end()});
    nodes_[component.front()].rank = nextRank_++;
  }
}

}  // namespace lockstep::core::symbolic

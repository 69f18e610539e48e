// Passes over a Graph. Blocks jump only forwards, so each analysis is one sweep.
#include <algorithm>
#include <set>

#include "value/natives.h"
#include "vm/ir.h"

namespace lockstep::core {
namespace {

bool isRemovable(const Instruction& in) {
  if (in.op == Op::Native) return in.target<const Native>().pure;
  if (in.op == Op::Service) return in.target<const Service>().effect <= Service::Effect::Reads;
  return in.op <= Op::Load;
}

bool canAbort(const Instruction& in) {
  if (in.op == Op::Service) {
    const Service::Effect effect = in.target<const Service>().effect;
    return effect == Service::Effect::Reads || effect == Service::Effect::Fails;
  }
  // Comparing deep or large values takes memory.
  if (in.op == Op::IfEqual || in.op == Op::IfNumLess || in.op == Op::IfNumGreater) return true;
  const bool allocates =
      isNumberOp(in.op) || in.op == Op::Cons || in.op == Op::BoxSigned || in.op == Op::BoxUnsigned;
  // Leaving the routine before the Commit leaves the rest of the transaction unseen.
  return allocates || in.op == Op::Call || in.op == Op::Native || in.op > Op::Jump;
}

/// Where a jump to `index` really goes.
uint32_t destination(const Graph& graph, uint32_t index) {
  const Block& block = graph.blocks[index];
  return block.code.size() == 1 && block.code[0].op == Op::Jump ? block.successors[0] : index;
}

/// Sweeps backwards, so that a comparison whose arms turn out empty goes too.
void removeDeadCode(Graph& graph) {
  std::vector<bool> used(graph.registerCount);
  for (size_t index = graph.blocks.size(); index-- > 0;) {
    Block& block = graph.blocks[index];
    for (uint32_t& next : block.next()) next = destination(graph, next);
    if (block.successorCount() == 2 && block.successors[0] == block.successors[1])
      block.code.back() = {Op::Jump};
    auto kept = block.code.end();
    for (auto in = block.code.end(); in != block.code.begin();) {
      --in;
      if (isRemovable(*in) && !used[in->d]) continue;
      graph.forEachUse(*in, [&](Reg reg) { used[reg] = true; });
      *--kept = *in;
    }
    block.code.erase(block.code.begin(), kept);
  }
}

/// Empties the blocks that nothing reaches, and returns how many jumps lead to each of the others.
std::vector<uint32_t> removeUnreachable(Graph& graph) {
  std::vector<uint32_t> entries(graph.blocks.size());
  entries[0] = 1;
  for (size_t index = 0; index < graph.blocks.size(); ++index) {
    if (entries[index] == 0) graph.blocks[index].code.clear();
    for (uint32_t next : graph.blocks[index].next()) ++entries[next];
  }
  return entries;
}

/// Joins a block to its only predecessor, and copies a lone Return over each jump to it.
void mergeBlocks(Graph& graph) {
  std::vector<uint32_t> entries = removeUnreachable(graph);
  for (Block& block : graph.blocks) {
    while (block.successorCount() == 1) {
      const uint32_t index = block.successors[0];
      Block& next = graph.blocks[index];
      if (entries[index] > 1 && !(next.code.size() == 1 && next.code[0].op == Op::Return)) break;
      block.code.pop_back();
      block.code.insert(block.code.end(), next.code.begin(), next.code.end());
      std::copy_n(next.successors, 2, block.successors);
      if (--entries[index] == 0) next.code.clear();
    }
  }
}

/// A write after which nothing can abort before the Commit needs no record, and no transaction.
void dropNeedlessRecords(Graph& graph) {
  std::vector<bool> abortsFrom(graph.blocks.size());
  for (size_t index = graph.blocks.size(); index-- > 0;) {
    Block& block = graph.blocks[index];
    bool aborts = std::ranges::any_of(block.next(), [&](uint32_t next) { return abortsFrom[next]; });
    for (size_t i = block.code.size(); i-- > 0;) {
      const Op op = block.code[i].op;
      aborts = op != Op::Commit && (aborts || canAbort(block.code[i]));
      if (!aborts && (op == Op::Save || op == Op::Begin)) block.code.erase(block.code.begin() + i);
    }
    abortsFrom[index] = aborts;
  }
}

/// Moves a Commit that starts a join into the blocks that jump there, so that clean paths can lose it.
void hoistCommits(Graph& graph) {
  std::vector<std::vector<Block*>> sources(graph.blocks.size());
  for (Block& block : graph.blocks) {
    for (uint32_t next : block.next()) sources[next].push_back(&block);
  }
  for (size_t index = graph.blocks.size(); index-- > 1;) {
    std::vector<Instruction>& code = graph.blocks[index].code;
    if (code.empty() || code[0].op != Op::Commit) continue;
    if (!std::ranges::all_of(sources[index], [](Block* source) { return source->successorCount() == 1; }))
      continue;
    for (Block* source : sources[index]) source->code.insert(source->code.end() - 1, code[0]);
    code.erase(code.begin());
  }
}

/// Drops each Commit where no transaction can be open, and each Begin where one must be.
void dropIdleTransactions(Graph& graph) {
  constexpr uint8_t kClosed = 1;
  constexpr uint8_t kOpen = 2;
  std::vector<uint8_t> states(graph.blocks.size());
  states[0] = kClosed;
  for (size_t index = 0; index < graph.blocks.size(); ++index) {
    Block& block = graph.blocks[index];
    uint8_t state = states[index];
    auto kept = block.code.begin();
    for (const Instruction& in : block.code) {
      const uint8_t after = in.op == Op::Begin ? kOpen : in.op == Op::Commit ? kClosed : 0;
      if (after == state) continue;
      if (after != 0) state = after;
      *kept++ = in;
    }
    block.code.erase(kept, block.code.end());
    for (uint32_t next : block.next()) states[next] |= state;
  }
}

bool hasTransaction(const Graph& graph) {
  return std::ranges::any_of(graph.blocks, [](const Block& block) {
    return std::ranges::any_of(block.code, [](const Instruction& in) { return in.op == Op::Commit; });
  });
}

/// Sends a jump that carries a constant past the test that is all there is where it lands.
void threadConstants(Graph& graph) {
  for (Block& block : graph.blocks) {
    const size_t size = block.code.size();
    if (size < 2 || block.successorCount() != 1) continue;
    const Instruction& last = block.code[size - 2];
    const Block& next = graph.blocks[block.successors[0]];
    const Instruction& test = next.code[0];
    if (last.op != Op::Constant || test.op != Op::IfSame || test.a != last.d || test.b != kNoReg) continue;
    block.successors[0] = next.successors[last.imm != test.imm];
  }
}

/// Computes a value straight into the register that it would only be moved to.
void coalesceMoves(Graph& graph) {
  std::vector<uint32_t> uses(graph.registerCount);
  for (const Block& block : graph.blocks) {
    for (const Instruction& in : block.code) graph.forEachUse(in, [&](Reg reg) { ++uses[reg]; });
  }
  for (Block& block : graph.blocks) {
    for (size_t i = 1; i < block.code.size(); ++i) {
      const Instruction& move = block.code[i];
      if (move.op != Op::Move || uses[move.a] != 1 || block.code[i - 1].d != move.a) continue;
      block.code[i - 1].d = move.d;
      block.code.erase(block.code.begin() + i--);
    }
  }
}

}  // namespace

std::vector<std::vector<Reg>> liveRegisters(const Graph& graph) {
  std::vector<std::vector<Reg>> live(graph.blocks.size());
  for (size_t index = graph.blocks.size(); index-- > 0;) {
    const Block& block = graph.blocks[index];
    std::set<Reg> needed;
    for (uint32_t next : block.next()) needed.insert(live[next].begin(), live[next].end());
    for (auto in = block.code.rbegin(); in != block.code.rend(); ++in) {
      graph.forEachDefinition(*in, [&](Reg reg) { needed.erase(reg); });
      graph.forEachUse(*in, [&](Reg reg) { needed.insert(reg); });
    }
    live[index].assign(needed.begin(), needed.end());
  }
  return live;
}

void optimize(Graph& graph) {
  removeDeadCode(graph);
  removeUnreachable(graph);
  if (hasTransaction(graph)) {
    dropNeedlessRecords(graph);
    hoistCommits(graph);
    dropIdleTransactions(graph);
    removeDeadCode(graph);
  }
  coalesceMoves(graph);
  threadConstants(graph);
  removeUnreachable(graph);
  removeDeadCode(graph);
  mergeBlocks(graph);
  coalesceMoves(graph);
}

}  // namespace lockstep::core

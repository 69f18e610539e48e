// Turns a Graph into the interpreter's steps: packs registers into a frame, lays the blocks out, and makes
// jump tables of chains of comparisons.
#include <algorithm>
#include <bit>
#include <utility>

#include "vm/handlers.h"
#include "vm/routine.h"

namespace lockstep::core {
namespace {

constexpr int32_t kWord = sizeof(uint64_t);
constexpr size_t kMinSwitchCases = 3;
constexpr uint64_t kMaxSwitchSpan = 1024;
/// A smaller body is quick to compile natively as a whole.
constexpr size_t kMinProbedSteps = 200;

Handler operator+(Handler first, size_t distance) {
  return static_cast<Handler>(static_cast<size_t>(first) + distance);
}

/// Gives each register a slot, which is free again after the register's last use.
class Frame {
 public:
  explicit Frame(const Graph& graph) : slots_(graph.registerCount, -1), size_(graph.parameterCount) {
    std::vector<const Instruction*> lastUse(graph.registerCount);
    for (const Block& block : graph.blocks) {
      for (const Instruction& in : block.code) {
        graph.forEachUse(in, [&](Reg reg) { lastUse[reg] = &in; });
        graph.forEachDefinition(in, [&](Reg reg) { lastUse[reg] = &in; });
      }
    }
    for (Reg reg = 0; reg < graph.parameterCount; ++reg) slots_[reg] = static_cast<int32_t>(reg);
    std::vector<int32_t> free;
    for (const Block& block : graph.blocks) {
      for (const Instruction& in : block.code) {
        auto release = [&](Reg reg) {
          if (lastUse[reg] != &in) return;
          lastUse[reg] = nullptr;
          free.push_back(slots_[reg]);
        };
        graph.forEachUse(in, release);
        graph.forEachDefinition(in, [&](Reg reg) {
          if (slots_[reg] >= 0) return;
          if (free.empty()) free.push_back(size_++);
          slots_[reg] = free.back();
          free.pop_back();
        });
        graph.forEachDefinition(in, release);
      }
    }
  }

  /// A word that any step may overwrite.
  int32_t scratch() const { return size_ * kWord; }
  int32_t offset(Reg reg) const { return reg == kNoReg ? scratch() : slots_[reg] * kWord; }
  /// Where a callee's frame starts.
  int32_t next() const { return (size_ + 1 + kFrameLinkWords) * kWord; }

 private:
  std::vector<int32_t> slots_;
  int32_t size_;
};

class Assembler {
 public:
  Assembler(Routine& routine, Body& body)
      : routine_(routine), body_(body), graph_(body.graph), frame_(graph_), starts_(graph_.blocks.size()) {}

  void run() {
    findSwitches();
    std::vector<uint32_t> order;
    for (bool failing : {false, true}) {
      for (uint32_t index = 0; index < graph_.blocks.size(); ++index) {
        const Block& block = graph_.blocks[index];
        if (!block.code.empty() && !absorbed_[index] && (index > 0 && block.onlyFails()) == failing)
          order.push_back(index);
      }
    }
    Step& enter = add(Handler::Enter);
    enter.imm = std::bit_cast<uint64_t>(&routine_);
    enter.a = graph_.countsStep;
    enter.site = graph_.entry;
    for (size_t i = 0; i < order.size(); ++i) {
      starts_[order[i]] = body_.steps.size();
      following_ = i + 1 < order.size() ? order[i + 1] : 0;
      for (const Instruction& in : graph_.blocks[order[i]].code) assemble(in, order[i]);
      pairUp(starts_[order[i]]);
    }
    body_.steps[0].d = frame_.next() + widestCall_ * kWord;
    const bool large = body_.steps.size() >= kMinProbedSteps && routine_.tier != Routine::Tier::Quick;
    link();
    if (large) probe(order);
  }

 private:
  struct Case {
    uint64_t key;
    uint32_t block;
  };
  struct Switch {
    std::vector<Case> cases;
    uint32_t otherwise = 0;
  };
  struct Reference {
    size_t step;
    uint32_t block;
    /// The entry of a jump table to fill in; negative for the step's own `d`.
    ptrdiff_t entry = -1;
  };

  /// The step's place in kFollowers, or their number if it is not one.
  size_t followerIndex(const Step& step) const {
    const auto runsIt = [&](Handler handler) {
      return handlers_[static_cast<size_t>(handler)] == step.handler;
    };
    return std::ranges::find_if(kFollowers, runsIt) - kFollowers.begin();
  }

  /// Pairs the steps of the block that starts at `first`. No pair spans two blocks, so each still gets
  /// probed.
  void pairUp(size_t first) {
    std::vector<Step>& steps = body_.steps;
    for (size_t i = first; i + 1 < steps.size(); ++i) {
      const size_t leader = followerIndex(steps[i]);
      const size_t follower = followerIndex(steps[i + 1]);
      if (leader < kLeaderCount && follower < kFollowers.size())
        steps[i++].handler = handlers_[kFirstPair + leader * kFollowers.size() + follower];
    }
  }

  void probe(std::span<const uint32_t> order) {
    for (uint32_t block : order) {
      Step& first = body_.steps[starts_[block]];
      if (!first.probed)
        first.probed = std::exchange(first.handler, handlers_[static_cast<size_t>(Handler::Probe)]);
    }
    // The links of a switch have no steps. They get the entry, which counts as having run.
    body_.blockStarts.assign(starts_.begin(), starts_.end());
    for (Reg reg = 0; reg < graph_.registerCount; ++reg) body_.slots.push_back(frame_.offset(reg) / kWord);
  }

  static bool testsConstant(const Instruction& in) { return in.op == Op::IfSame && in.b == kNoReg; }

  void findSwitches() {
    const std::vector<Block>& blocks = graph_.blocks;
    std::vector<uint32_t> entries(blocks.size());
    for (const Block& block : blocks) {
      for (uint32_t next : block.next()) ++entries[next];
    }
    absorbed_.resize(blocks.size());
    switches_.resize(blocks.size());
    for (uint32_t index = 0; index < blocks.size(); ++index) {
      if (blocks[index].code.empty() || absorbed_[index] || !testsConstant(blocks[index].code.back()))
        continue;
      const Instruction& first = blocks[index].code.back();
      Switch chain = {{{first.imm, blocks[index].successors[0]}}, blocks[index].successors[1]};
      std::vector<uint32_t> links;
      uint64_t low = first.imm;
      uint64_t high = first.imm;
      while (entries[chain.otherwise] == 1) {
        const Block& link = blocks[chain.otherwise];
        const Instruction& test = link.code[0];
        if (!testsConstant(test) || test.a != first.a) break;
        low = std::min(low, test.imm);
        high = std::max(high, test.imm);
        if (high - low >= kMaxSwitchSpan) break;
        links.push_back(chain.otherwise);
        chain.cases.push_back({test.imm, link.successors[0]});
        chain.otherwise = link.successors[1];
      }
      if (chain.cases.size() < kMinSwitchCases) continue;
      for (uint32_t link : links) absorbed_[link] = true;
      switches_[index] = std::move(chain);
    }
  }

  Step& add(Handler handler) {
    return body_.steps.emplace_back(Step{handlers_[static_cast<size_t>(handler)]});
  }

  Step& add(Handler handler, const Instruction& in) {
    return add(handler) = {handlers_[static_cast<size_t>(handler)],
                           frame_.offset(in.d),
                           frame_.offset(in.a),
                           frame_.offset(in.b),
                           frame_.offset(in.c),
                           in.imm,
                           in.site};
  }

  void move(int32_t to, int32_t from) {
    Step& step = add(Handler::Move);
    step.d = to;
    step.a = from;
  }

  void refer(uint32_t block) { references_.push_back({body_.steps.size() - 1, block}); }

  void jump(uint32_t block) {
    if (block == following_) return;
    add(Handler::Jump);
    refer(block);
  }

  /// `a` is the distance from the step to its table, once linked; `b` is the number of arguments, and `c` is
  /// where they go.
  Step& addWithArguments(Handler handler, const Instruction& in) {
    Step& step = add(handler, in);
    step.a = static_cast<int32_t>(tables_.size());
    step.b = static_cast<int32_t>(in.argumentCount);
    step.c = frame_.next();
    for (Reg reg : graph_.arguments(in)) tables_.push_back(frame_.offset(reg));
    widestCall_ = std::max(widestCall_, step.b);
    tabled_.push_back(body_.steps.size() - 1);
    return step;
  }

  void assemble(const Instruction& in, uint32_t block) {
    const bool immediate = in.b == kNoReg;
    if (in.op <= Op::NumRem) {
      add(Handler::Add + (2 * static_cast<size_t>(in.op) + immediate), in);
      return;
    }
    if (isComparison(in.op)) return switches_[block].cases.empty() ? branch(in, block) : dispatch(in, block);
    switch (in.op) {
      case Op::Constant: add(Handler::Constant, in); break;
      case Op::Move:
        if (frame_.offset(in.d) != frame_.offset(in.a)) add(Handler::Move, in);
        break;
      case Op::BoxSigned: add(Handler::BoxSigned, in); break;
      case Op::BoxUnsigned: add(Handler::BoxUnsigned, in); break;
      case Op::LowWord: add(Handler::LowWord, in); break;
      case Op::Cons: add(Handler::Cons, in); break;
      case Op::Part: add(Handler::Part, in); break;
      case Op::Load:
        add(immediate ? Handler::LoadAt16 + (std::countr_zero(widthOf(in.storage)) - 1)
                      : Handler::LoadU8 + static_cast<size_t>(std::min(in.storage, Storage::U64)),
            in);
        break;
      case Op::Store:
        add(immediate ? Handler::StoreSlot : Handler::Store8 + std::countr_zero(widthOf(in.storage)), in);
        break;
      case Op::Call: call(in); break;
      case Op::Native: addWithArguments(Handler::Native, in); break;
      case Op::Service: addWithArguments(Handler::Service, in); break;
      case Op::Begin: add(Handler::Begin, in); break;
      case Op::Save: add(Handler::Save, in).c = !immediate; break;
      case Op::Commit: add(Handler::Commit, in); break;
      case Op::Jump: jump(graph_.blocks[block].successors[0]); break;
      case Op::Return: giveBack(in); break;
      case Op::Fail: addWithArguments(Handler::Fail, in); break;
      case Op::TailCall: addWithArguments(Handler::TailCall, in); break;
      default: loop(in);
    }
  }

  /// The first result travels in a register, and the others in the machine.
  void call(const Instruction& in) {
    const std::span<const Reg> results = graph_.results(in);
    addWithArguments(Handler::Call, in).d = frame_.offset(results.empty() ? kNoReg : results[0]);
    for (size_t i = 1; i < results.size(); ++i) add(Handler::GetResult, {.d = results[i], .imm = i});
  }

  void giveBack(const Instruction& in) {
    const std::span<const Reg> results = graph_.arguments(in);
    for (size_t i = 1; i < results.size(); ++i) add(Handler::SetResult, {.a = results[i], .imm = i});
    add(Handler::Return, {.a = results.empty() ? kNoReg : results[0]});
  }

  /// Assigns the parameters in parallel, breaking each cycle through the scratch word.
  void loop(const Instruction& in) {
    std::vector<int32_t> sources;
    std::vector<uint32_t> readers(in.argumentCount);
    const auto isParameter = [&](int32_t word) { return static_cast<size_t>(word) < readers.size(); };
    for (Reg reg : graph_.arguments(in)) {
      const int32_t source = sources.emplace_back(frame_.offset(reg) / kWord);
      if (isParameter(source)) ++readers[source];
    }
    // A parameter is assigned once nothing has to read it, which may free its source in turn.
    const auto assignFrom = [&](int32_t word, int32_t saved) {
      while (isParameter(word) && sources[word] != word && readers[word] == 0) {
        const int32_t source = std::exchange(sources[word], word);
        move(word * kWord, source == saved ? frame_.scratch() : source * kWord);
        if (isParameter(source) && source != saved) --readers[source];
        word = source;
      }
    };
    for (int32_t word = 0; isParameter(word); ++word) assignFrom(word, -1);
    for (int32_t word = 0; isParameter(word); ++word) {
      if (sources[word] == word) continue;
      move(frame_.scratch(), word * kWord);
      readers[word] = 0;
      assignFrom(word, word);
    }
    add(Handler::Loop).imm = std::bit_cast<uint64_t>(&routine_);
  }

  void branch(const Instruction& in, uint32_t block) {
    const uint32_t* next = graph_.blocks[block].successors;
    const bool negated = next[0] == following_ || graph_.blocks[next[1]].onlyFails();
    Handler family = Handler::IfSame + 4 * (static_cast<size_t>(in.op) - static_cast<size_t>(Op::IfSame));
    if (in.op == Op::IfType && in.imm == types::kCons) family = Handler::IfCons;
    add(family + (2 * negated + (in.b == kNoReg)), in);
    refer(next[negated]);
    jump(next[!negated]);
  }

  /// `b` is the register, `imm` the lowest key and `c` the length of the table.
  void dispatch(const Instruction& in, uint32_t block) {
    const Switch& chain = switches_[block];
    const auto [low, high] = std::ranges::minmax(chain.cases, {}, &Case::key);
    const size_t table = tables_.size();
    Step& step = add(Handler::Switch, {.b = in.a, .imm = low.key});
    step.a = static_cast<int32_t>(table);
    step.c = static_cast<int32_t>(high.key - low.key + 1);
    tables_.resize(table + step.c);
    const size_t index = body_.steps.size() - 1;
    tabled_.push_back(index);
    refer(chain.otherwise);
    for (int32_t i = 0; i < step.c; ++i)
      references_.push_back({index, chain.otherwise, static_cast<ptrdiff_t>(table + i)});
    // The first test of a key wins, so it is filled in last.
    for (auto at = chain.cases.rbegin(); at != chain.cases.rend(); ++at) {
      references_.push_back({index, at->block, static_cast<ptrdiff_t>(table + at->key - low.key)});
    }
  }

  /// Resolves jumps, and appends the tables to the steps so that a step finds its own by a distance.
  void link() {
    std::vector<Step>& steps = body_.steps;
    for (const Reference& reference : references_) {
      const auto distance = static_cast<int32_t>((starts_[reference.block] - reference.step) * sizeof(Step));
      (reference.entry < 0 ? steps[reference.step].d : tables_[reference.entry]) = distance;
    }
    const size_t end = steps.size();
    for (size_t index : tabled_)
      steps[index].a = static_cast<int32_t>((end - index) * sizeof(Step) + steps[index].a * sizeof(int32_t));
    const std::span<const std::byte> bytes = std::as_bytes(std::span(tables_));
    steps.resize(end + (bytes.size() + sizeof(Step) - 1) / sizeof(Step));
    std::ranges::copy(bytes, reinterpret_cast<std::byte*>(steps.data() + end));
  }

  Routine& routine_;
  Body& body_;
  const Graph& graph_;
  const Frame frame_;
  const void* const* handlers_ = handlerAddresses();
  std::vector<size_t> starts_;
  std::vector<bool> absorbed_;
  std::vector<Switch> switches_;
  std::vector<Reference> references_;
  std::vector<size_t> tabled_;
  std::vector<int32_t> tables_;
  uint32_t following_ = 0;
  int32_t widestCall_ = 0;
};

}  // namespace

void install(Routine& routine, Graph graph, std::shared_ptr<const void> references) {
  auto body = std::make_unique<Body>(Body{std::move(graph), {}, std::move(references)});
  Assembler(routine, *body).run();
  routine.entry = routine.bodies.emplace_back(std::move(body))->steps.data();
}

}  // namespace lockstep::core

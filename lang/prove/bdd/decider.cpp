// The BDD back end. BuDDy keeps its one node table in globals, so a decider holds a lock for its whole life.
#include <bdd.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <csetjmp>
#include <memory>
#include <mutex>
#include <thread>

#include "../symbolic/decider.h"

// The header renames these to C++ wrappers, whose destructors a longjmp would skip.
#undef bdd_init
#undef bdd_ithvar

namespace lockstep::core::symbolic {
namespace {

/// BuDDy recurses once for each variable.
constexpr size_t kMaxVariables = 4096;
constexpr int kFirstTableSize = 1 << 14;
constexpr int kNodesPerCacheEntry = 8;
constexpr BDD kZero = 0;
constexpr BDD kOne = 1;
constexpr BDD kUnbuilt = -1;

/// Stands beside BuDDy's own globals, and guards them.
struct Custody {
  std::mutex lock;
  std::atomic<std::thread::id> holder;
  std::jmp_buf escape;
} custody;

/// Runs `work`, which holds nothing with a destructor. False if BuDDy failed: left to itself it would exit.
template <class Work>
bool attempt(Work work) {
  if (setjmp(custody.escape) != 0) return false;
  bdd_error_hook([](int) { std::longjmp(custody.escape, 1); });
  work();
  return true;
}

/// BuDDy has no complement edges, so negations are carried beside the diagram.
struct Diagram {
  BDD root = kUnbuilt;
  bool negated = false;
};

BDD conjoin(Diagram a, Diagram b) {
  if (a.negated) return bdd_apply(a.root, b.root, b.negated ? bddop_nor : bddop_less);
  return bdd_apply(a.root, b.root, b.negated ? bddop_diff : bddop_and);
}

class BddDecider final : public Decider {
 public:
  explicit BddDecider(const DeciderSetup& setup)
      : order_(setup.order.begin(), setup.order.end()), levels_(order_.size()), poll_(setup.poll) {
    for (size_t level = 0; level < order_.size(); ++level) levels_[order_[level]] = static_cast<int>(level);
    while (!custody.lock.try_lock()) {
      poll_();
      std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
    custody.holder = std::this_thread::get_id();
  }

  ~BddDecider() override {
    if (started_) bdd_done();
    custody.holder = std::thread::id();
    custody.lock.unlock();
  }

  /// False if memory is short, or the host is using BuDDy itself.
  bool start(uint64_t effort) {
    if (bdd_isrunning() != 0 || bdd_init(kFirstTableSize, kFirstTableSize / kNodesPerCacheEntry) != 0)
      return false;
    started_ = true;
    const int limit = static_cast<int>(std::clamp<uint64_t>(effort, 2 * kFirstTableSize, 1 << 28));
    return attempt([&] {
      bdd_gbc_hook(nullptr);
      bdd_setvarnum(std::max(1, static_cast<int>(order_.size())));
      bdd_setcacheratio(kNodesPerCacheEntry);
      bdd_setmaxincrease(limit);
      bdd_setmaxnodenum(limit);
      bdd_setminfreenodes(60);
    });
  }

  Answer decide(std::span<const Gate> gates, Bit assumption, Bit goal, std::vector<bool>& model) override {
    diagrams_.resize(gates.size());
    BDD both = kZero;
    if (!build(gates, assumption) || !build(gates, goal) ||
        !attempt([&] { both = conjoin(diagram(assumption), diagram(goal)); })) {
      return Answer::OutOfEffort;
    }
    if (both == kZero) return Answer::Unsatisfiable;
    while (both != kOne) {
      const uint32_t input = order_[bdd_var(both)];
      if ((model[input] ? bdd_high(both) : bdd_low(both)) == kZero) model[input].flip();
      both = model[input] ? bdd_high(both) : bdd_low(both);
    }
    return Answer::Satisfiable;
  }

 private:
  Diagram diagram(Bit bit) const {
    return {diagrams_[bit.gate()].root, diagrams_[bit.gate()].negated != bit.negated()};
  }

  bool build(std::span<const Gate> gates, Bit root) {
    return buildCone(
        gates, root, [&](uint32_t index) { return diagrams_[index].root != kUnbuilt; },
        [&](uint32_t index) {
          poll_();
          return attempt([&] {
            const Diagram made = combine(gates[index]);
            diagrams_[index] = {bdd_addref(made.root), made.negated};
          });
        });
  }

  Diagram combine(const Gate& gate) const {
    if (gate.isInput()) return {bdd_ithvar(levels_[gate.inputNumber()]), false};
    const Diagram test = diagram(gate.test);
    Diagram then = diagram(gate.then);
    Diagram otherwise = diagram(gate.otherwise);
    if (gate.isAnd()) return {conjoin(test, then), false};
    if (gate.isXor())
      return {bdd_apply(test.root, otherwise.root, bddop_xor), test.negated != otherwise.negated};
    if (test.negated) std::swap(then, otherwise);
    const BDD alike =
        bdd_addref(then.negated == otherwise.negated ? otherwise.root : bdd_not(otherwise.root));
    const BDD root = bdd_ite(test.root, then.root, alike);
    bdd_delref(alike);
    return {root, then.negated};
  }

  std::vector<uint32_t> order_;
  std::vector<int> levels_;
  std::function<void()> poll_;
  std::vector<Diagram> diagrams_{Diagram{kZero, false}};
  bool started_ = false;
};

}  // namespace

extern "C" __attribute__((visibility("default"))) Decider* lockstepMakeDecider(const DeciderSetup& setup) {
  // A proof started from another's progress callback would wait for itself.
  if (setup.order.size() > kMaxVariables || custody.holder == std::this_thread::get_id()) return nullptr;
  auto decider = std::make_unique<BddDecider>(setup);
  return decider->start(setup.effort) ? decider.release() : nullptr;
}

}  // namespace lockstep::core::symbolic

#include "compile/profiler.h"

#include <bit>
#include <chrono>
#include <cstdio>
#include <set>

namespace lockstep::core {
namespace {

constexpr std::chrono::microseconds kInterval{500};
constexpr size_t kMaxRows = 40;

/// (counter, value)
uint64_t countBox(Machine&, const uint64_t* words) {
  return *std::bit_cast<uint64_t*>(words[0]) += Value::fromBits(words[1]).isBignum();
}
const Service kCountBox = {"count-box", Service::Effect::Writes, countBox};

/// The innermost function at `site` that the user wrote.
const Function* ownerOf(const Site* site) {
  for (const auto* at = static_cast<const SourceSite*>(site); at; at = at->caller) {
    if (at->function && !at->function->builtIn) return at->function;
  }
  return nullptr;
}

}  // namespace

Profiler::Profiler(Machine& machine) : machine_(machine), sampler_([this] { sample(); }) {}

Profiler::~Profiler() {
  {
    const std::lock_guard lock(mutex_);
    stopping_ = true;
  }
  stopped_.notify_one();
  sampler_.join();
}

void Profiler::sample() {
  std::unique_lock lock(mutex_);
  auto last = std::chrono::steady_clock::now();
  while (!stopped_.wait_for(lock, kInterval, [&] { return stopping_; })) {
    const auto now = std::chrono::steady_clock::now();
    const std::chrono::duration<double> elapsed = now - std::exchange(last, now);
    if (const void* activity = machine_.shared().activity.load(std::memory_order_relaxed)) {
      current_[static_cast<const Function*>(activity)].seconds += elapsed.count();
    }
  }
}

void Profiler::countBoxing(Graph& graph) {
  const std::lock_guard lock(mutex_);
  const Function* owner = ownerOf(graph.entry);
  for (Block& block : graph.blocks) {
    std::vector<Instruction> code;
    for (const Instruction& in : block.code) {
      code.push_back(in);
      // Boxing has no site of its own: it is for the instruction that comes next, or else for the routine.
      const bool boxes = in.op == Op::BoxSigned || in.op == Op::BoxUnsigned;
      if (!boxes && !isNumberOp(in.op)) continue;
      const Instruction* sited = std::find_if(&in, &std::as_const(block.code).back(),
                                              [](const Instruction& next) { return next.site; });
      const Function* function = ownerOf(sited->site) ? ownerOf(sited->site) : owner;
      if (!function) continue;
      const Reg counter = graph.registerCount++;
      code.push_back({.op = Op::Constant,
                      .storage = Storage::U64,
                      .d = counter,
                      .imm = std::bit_cast<uint64_t>(&current_[function].boxes)});
      code.push_back({.op = Op::Service,
                      .argumentCount = 2,
                      .list = static_cast<uint32_t>(graph.lists.size()),
                      .imm = std::bit_cast<uint64_t>(&kCountBox)});
      graph.lists.insert(graph.lists.end(), {counter, in.d});
    }
    block.code = std::move(code);
  }
}

void Profiler::forget(const Function& function) {
  const std::lock_guard lock(mutex_);
  const auto known = current_.find(&function);
  if (known == current_.end()) return;
  Figures& kept = undone_[function.name];
  kept.seconds += known->second.seconds;
  kept.boxes += known->second.boxes;
  current_.erase(known);
}

std::string Profiler::report(World& world) {
  const std::lock_guard lock(mutex_);
  std::set<std::tuple<double, uint64_t, std::string>, std::greater<>> rows;
  double total = 0;
  const auto addRow = [&](Value name, const Figures& figures) {
    if (figures.seconds > 0 || figures.boxes > 0)
      rows.emplace(figures.seconds, figures.boxes, world.show(name));
    total += figures.seconds;
  };
  for (const auto& [function, figures] : current_) addRow(function->name, figures);
  for (const auto& [name, figures] : undone_) addRow(name, figures);
  std::string text = "  seconds   share  boxed integers  function\n";
  size_t shown = 0;
  for (const auto& [seconds, boxed, name] : rows) {
    if (++shown > kMaxRows && boxed == 0) continue;
    char figures[64];
    std::snprintf(figures, sizeof figures, "%9.3f  %5.1f%%  %14llu  ", seconds,
                  total > 0 ? 100 * seconds / total : 0.0, static_cast<unsigned long long>(boxed));
    text += figures + name + "\n";
  }
  return text;
}

}  // namespace lockstep::core

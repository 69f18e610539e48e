#include "machine.h"

#include <algorithm>

#include "assembler.h"

namespace lockstep::y86 {
namespace {

constexpr std::uint64_t kPageSize = 4096;  // as in the book's note-page
constexpr std::uint64_t kLargestSearchedMemory = std::uint64_t{1} << 20;
constexpr std::uint64_t kTracesPerCall = 4096;

}  // namespace

Model Model::named(const std::string& name, unsigned bits) {
  const std::string width = bits == 64 ? "-64" : "";
  return {name + width, "y86" + width + (name == "basic" ? "-basic" : name == "two-level" ? "$c" : "")};
}

Value imageToLisp(Session& session, const Image& image) {
  std::vector<Value> chunks;
  for (const Chunk& chunk : image.chunks)
    chunks.push_back(session.value(std::pair(chunk.address, chunk.bytes)));
  return session.listOf(chunks);
}

Machine::Machine(Session& session, const Model& model, const Image& image, std::uint64_t lastAddress)
    : session_(session),
      name_(model.machine),
      wordSize_(image.bits / 8),
      searchesAllMemory_(lastAddress < kLargestSearchedMemory) {
  includeBook(session, model.book);
  stobj_ = session.stobj(name_);
  function("set-last-address")(std::min(lastAddress, highestAddress(image.bits)), stobj_);
  function("load")(imageToLisp(session, image), stobj_);
  for (const Chunk& chunk : image.chunks) notePages(chunk.address, chunk.bytes.size());
  if (searchesAllMemory_) notePages(0, lastAddress + 1);
}

Outcome Machine::run(std::uint64_t limit, const std::function<void(const Trace&)>& observe) {
  limit = std::min(limit, kMostSteps);
  std::map<std::uint64_t, std::uint64_t> before = nonzeroWords();
  Outcome outcome;
  outcome.steps = observe              ? runTraced(limit, observe)
                  : searchesAllMemory_ ? limit - function("run-counting").call<std::uint64_t>(limit, stobj_)
                                       : runNotingPages(limit);
  outcome.summary = Summary::from(function("summary")(stobj_));
  std::map<std::uint64_t, std::uint64_t> after = nonzeroWords();
  for (const auto& [address, word] : before) after.try_emplace(address, 0);
  for (const auto& [address, word] : after) {
    if (before[address] != word) outcome.memory.push_back({address, before[address], word});
  }
  return outcome;
}

Function Machine::function(const std::string& suffix) const {
  return session_.function(name_ + "-" + suffix);
}

std::uint64_t Machine::runTraced(std::uint64_t limit, const std::function<void(const Trace&)>& observe) {
  const Function traced = function("run-traced");
  std::uint64_t steps = 0;
  while (const Value traces = traced(std::min(limit - steps, kTracesPerCall), Value(), stobj_)) {
    for (const Value& data : traces.elements()) {
      const Trace trace = Trace::from(data);
      for (const WordChange& change : trace.memory) notePages(change.place, wordSize_);
      observe(trace);
      ++steps;
    }
  }
  return steps;
}

std::uint64_t Machine::runNotingPages(std::uint64_t limit) {
  const auto [left, pages] =
      function("run-noting-pages").call<std::tuple<std::uint64_t, Value>>(limit, -1, Value(), stobj_);
  for (const Value& entry : pages.elements()) pages_.insert(entry.car().as<std::uint64_t>());
  return limit - left;
}

void Machine::notePages(std::uint64_t address, std::uint64_t size) {
  if (size == 0) return;
  for (std::uint64_t page = address / kPageSize; page <= (address + (size - 1)) / kPageSize; ++page)
    pages_.insert(page);
}

std::map<std::uint64_t, std::uint64_t> Machine::nonzeroWords() const {
  std::map<std::uint64_t, std::uint64_t> words;
  for (const Value& entry :
       function("words-in-pages")(std::vector(pages_.begin(), pages_.end()), Value(), stobj_).elements()) {
    words.insert(entry.as<std::pair<std::uint64_t, std::uint64_t>>());
  }
  return words;
}

}  // namespace lockstep::y86

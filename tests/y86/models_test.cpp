// Seeded random instruction streams, run on the three models and on the benchmark's C++ interpreter.
#include <doctest/doctest.h>

#include <algorithm>
#include <map>
#include <random>

#include "../bench/y86_reference.h"
#include "lockstep/lockstep.h"

namespace {

using lockstep::Value;

// Code lies across the border of the first two blocks, and at both ends of memory.
constexpr uint64_t kMemorySize = 0x11000;
constexpr uint64_t kCodeSize = 600;
constexpr std::array<uint64_t, 3> kCodeStarts = {0, 0x10000 - kCodeSize / 2, kMemorySize - kCodeSize};
constexpr int kPrograms = 20;
constexpr int kBurstsPerProgram = 400;
constexpr std::array<const char*, 5> kStatusNames = {"", "AOK", "HLT", "ADR", "INS"};

template <typename Word>
class Case {
 public:
  using Reference = y86_reference::Machine<Word>;

  explicit Case(uint64_t seed) : random_(seed) {
    reference_.memory.resize(kMemorySize);
    for (const uint64_t start : kCodeStarts) writeCode(start);
    for (int i = 0; i < kBurstsPerProgram; ++i) runBurst();
    for (uint64_t address = 0; address < kMemorySize; address += sizeof(Word)) {
      Word word = 0;
      std::memcpy(&word, &reference_.memory[address], sizeof word);
      if (word != 0) words.emplace(address, word);
    }
  }

  std::vector<std::pair<uint64_t, std::vector<uint8_t>>> image;
  std::vector<std::vector<uint64_t>> bursts;
  std::vector<std::string> states;
  std::map<uint64_t, uint64_t> words;
  /// How often each (high half of the opcode, status) came about.
  std::map<std::pair<int, int>, int> outcomes;

 private:
  uint64_t below(uint64_t n) { return random_() % n; }
  uint64_t someRegister() {
    return below(25) == 0 ? 15 - below(16 - Reference::kRegisters) : below(Reference::kRegisters);
  }
  uint64_t someStart() { return starts_[below(starts_.size())]; }

  Word someWord() {
    constexpr Word kSign = Word{1} << (8 * sizeof(Word) - 1);
    const auto near = static_cast<Word>(below(25) - 12);
    switch (below(10)) {
      case 0: return static_cast<Word>(random_());
      case 1: return kSign + near;
      case 2: return kMemorySize + near;
      case 3: return 0x10000 + near;
      case 4:
      case 5: return near;
      default: return 0x1000 + below(0x6000);
    }
  }

  void writeCode(uint64_t start) {
    std::vector<uint8_t> code;
    while (code.size() < kCodeSize) {
      starts_.push_back(start + code.size());
      const uint64_t kind = below(30) == 0 ? below(16) : 1 + below(12);
      const uint64_t function = below(12) == 0 ? below(16) : below(kind == 6 ? 4 : 7);
      code.push_back(kind << 4 | function);
      if ((kind >= 2 && kind <= 6) || (kind >= 10 && kind <= 12)) {
        const uint64_t ra = someRegister();
        code.push_back(ra << 4 | someRegister());
      }
      if ((kind >= 3 && kind <= 5) || kind == 7 || kind == 8 || kind == 12) {
        const uint64_t constant = (kind == 7 || kind == 8) && below(8) != 0 ? someStart() : someWord();
        for (unsigned k = 0; k < sizeof(Word); ++k) code.push_back(constant >> (8 * k));
      }
    }
    code.resize(kCodeSize);
    std::ranges::copy(code, &reference_.memory[start]);
    image.emplace_back(start, code);
  }

  void runBurst() {
    reference_.status = y86_reference::Status::Running;
    reference_.pc = below(20) == 0 ? kMemorySize - below(11) : someStart();
    std::vector<uint64_t>& burst = bursts.emplace_back(std::vector<uint64_t>{1 + below(30), reference_.pc});
    for (Word& word : reference_.registers) burst.push_back(word = someWord());
    for (uint64_t i = 0; i < burst[0] && reference_.status == y86_reference::Status::Running; ++i) {
      const int kind = reference_.pc < kMemorySize ? reference_.memory[reference_.pc] >> 4 : -1;
      reference_.step();
      ++outcomes[{kind, static_cast<int>(reference_.status)}];
    }
    std::string state = std::to_string(reference_.pc) + kStatusNames[static_cast<int>(reference_.status)];
    for (const bool flag : {reference_.zero, reference_.sign, reference_.overflow})
      state += flag ? " 1" : " 0";
    for (const Word word : reference_.registers) state += " " + std::to_string(word);
    states.push_back(state);
  }

  std::mt19937_64 random_;
  Reference reference_;
  std::vector<uint64_t> starts_;
};

std::string stateOf(const Value& summary) {
  const std::vector<Value> parts = summary.elements();
  std::string state = parts[0].print() + parts[1].print();
  for (const Value& alist : {parts[2], parts[3]}) {
    for (const Value& entry : alist.elements()) state += " " + entry.cdr().print();
  }
  return state;
}

template <typename Word>
void checkModel(lockstep::Session& session, const std::string& name, const Case<Word>& expected) {
  INFO(name);
  const lockstep::Stobj machine = session.create(name);
  session.function(name + "-set-last-address")(kMemorySize - 1, machine);
  session.function(name + "-load")(expected.image, machine);
  const std::vector<Value> summaries =
      session.function(name + "-run-bursts")(expected.bursts, Value(), machine).elements();
  REQUIRE(summaries.size() == expected.states.size());
  for (size_t burst = 0; burst < summaries.size(); ++burst) {
    CAPTURE(burst);
    REQUIRE(stateOf(summaries[summaries.size() - 1 - burst]) == expected.states[burst]);
  }
  const Value list =
      session.function(name + "-words")(0, kMemorySize / sizeof(Word), false, Value(), machine);
  const auto words = list.as<std::vector<std::pair<uint64_t, uint64_t>>>();
  REQUIRE(std::map(words.begin(), words.end()) == expected.words);
}

}  // namespace

TEST_CASE_TEMPLATE("the three models agree with the C++ interpreter", Word, uint32_t, uint64_t) {
  const std::string bits = std::to_string(8 * sizeof(Word));
  const std::string width = sizeof(Word) == 8 ? "-64" : "";
  const std::string abstract = "y86" + width, twoLevel = abstract + "$c", basic = abstract + "-basic";
  lockstep::Session session;
  for (const char* book : {"basic", "two-level", "abstract"})
    session.include(LOCKSTEP_SOURCE_DIR "/books/y86/" + (book + width));
  session.include(LOCKSTEP_SOURCE_DIR "/tests/y86/bursts");
  session.eval("(define-bursts " + basic + " " + bits + ") (define-bursts " + abstract + " " + bits + ")");
  session.eval("(define-bursts " + twoLevel + " " + bits + " :invariant (" + twoLevel + "-invariantp " +
               twoLevel + "))");

  std::map<std::pair<int, int>, int> outcomes;
  for (int seed = 1; seed <= kPrograms; ++seed) {
    CAPTURE(seed);
    const Case<Word> expected(seed);
    for (const std::string& name : {basic, twoLevel, abstract}) checkModel(session, name, expected);
    for (const auto& [outcome, count] : expected.outcomes) outcomes[outcome] += count;
  }

  // The streams must reach every instruction, and every fault that it can have.
  for (int kind = 1; kind <= 12; ++kind) CHECK(outcomes[{kind, 1}] > 100);
  for (const int kind : {-1, 3, 4, 5, 8, 9, 10, 11}) CHECK(outcomes[{kind, 3}] > 0);
  for (const int kind : {2, 3, 4, 5, 10, 11, 12, 14, 15}) CHECK(outcomes[{kind, 4}] > 0);
  CHECK(outcomes[{0, 2}] > 0);
}

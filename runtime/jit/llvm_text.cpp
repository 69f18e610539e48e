// Each routine becomes a function on i64s. Every address is a constant, since the code serves one machine.
//
// Alias analysis is told that each region of a stobj is apart from all else, and that the helpers which only
// allocate, compare or collect touch no stobj. So fields can stay in registers across a safe point; the
// collector finds them there, as it scans native frames conservatively.
#include "jit/llvm_text.h"

#include "jit/llvm_values.h"

namespace lockstep::core {
namespace {

using namespace llvm_text;

/// Intrinsics, and the metadata that the constants of llvm_writer.h refer to.
constexpr const char* kPreamble = R"(
declare {i64, i1} @llvm.sadd.with.overflow.i64(i64, i64)
declare {i64, i1} @llvm.ssub.with.overflow.i64(i64, i64)
declare {i64, i1} @llvm.smul.with.overflow.i64(i64, i64)
!0 = !{!"branch_weights", i32 2000, i32 1}
!1 = !{!"branch_weights", i32 1, i32 2000}
!2 = !{!"memory"}
!3 = !{!"runtime", !2, i64 0}
!4 = !{!3, !3, i64 0}
)";

class FunctionWriter : ValueWriter {
 public:
  FunctionWriter(Module& module, size_t member)
      : ValueWriter(module),
        member_(member),
        graph_(*module.unit.members[member].graph),
        exits_(module.unit.members[member].exits),
        type_(returnType(graph_)),
        registers_(graph_.registerCount) {}

  void write() {
    writePrologue();
    std::vector<bool> wanted(graph_.blocks.size());
    wanted[0] = true;
    for (size_t index = 0; index < graph_.blocks.size(); ++index) {
      const Block& block = graph_.blocks[index];
      if (!wanted[index]) continue;
      start(blockLabel(index));
      if (const SideExit* exit = exitAt(index)) {
        leave(*exit);
        continue;
      }
      for (uint32_t next : block.next()) wanted[next] = true;
      for (const Instruction& in : block.code) {
        site_ = in.site;
        if (isComparison(in.op)) {
          writeComparison(in, block);
        } else if (in.op >= Op::Jump) {
          writeExit(in, block);
        } else {
          set(in.d, evaluate(in));
        }
      }
    }
    if (!exitsTaken_.empty()) writeResumption();
    start("unwind");
    line("%site = phi i64 {}", fmt::join(unwinds_, ", "));
    helper(runtime_.noteCall, {"%site"});
    line("ret {} undef\n}}", type_);
  }

 private:
  static Text blockLabel(size_t index) { return "b" + std::to_string(index); }

  const SideExit* exitAt(size_t block) const { return exits_.empty() ? nullptr : exits_[block]; }
  bool isCold(size_t block) const { return exitAt(block) || graph_.blocks[block].onlyFails(); }

  void leave(const SideExit& exit) {
    std::vector<Text> live;
    for (Reg reg : exit.live) live.push_back(get(reg));
    spill(live);
    exitsTaken_.push_back(fmt::format("[{}, %{}]", literal(&exit), label_));
    jump("resume");
  }

  /// The interpreter finishes the turn. The next one starts outside the loop, which so has no call in it.
  void writeResumption() {
    start("resume");
    line("%exit = phi i64 {}", fmt::join(exitsTaken_, ", "));
    site_ = nullptr;
    const Text self = fmt::format("ptrtoint (void (i64)* @{}{} to i64)", module_.prefix, member_);
    const Text frame = checked(helper(runtime_.resume, {"%exit", "%arguments", self}, kTouchesAnything));
    leaveIf(compare("ne", frame, "0"), "again");
    giveBack(fetchResults(graph_.resultCount));
    start("again");
    for (Reg reg = 0; reg < graph_.parameterCount; ++reg)
      set(reg, load(address(frame, 8 * reg), kMachineRegion));
    jump("restart");
  }

  void writePrologue() {
    std::vector<uint32_t> definitions(graph_.registerCount);
    uint32_t widest = std::max(graph_.parameterCount, 1U);
    bool calls = false;
    for (const Block& block : graph_.blocks) {
      for (const Instruction& in : block.code) {
        graph_.forEachDefinition(in, [&](Reg reg) { ++definitions[reg]; });
        widest = std::max(widest, in.argumentCount);
        calls |= in.op == Op::Call || in.op == Op::TailCall;
      }
    }
    for (const SideExit* exit : exits_) {
      if (exit) widest = std::max<uint32_t>(widest, exit->live.size());
    }
    calls |= !exits_.empty();
    std::vector<Text> parameters;
    for (Reg reg = 0; reg < graph_.parameterCount; ++reg) parameters.push_back("%p" + std::to_string(reg));
    line("define internal {} {} @f{}({}) nounwind {{", module_.convention, type_, member_,
         typedList(parameters));
    start("entry");
    line("%buffer = alloca i64, i32 {}\n%arguments = ptrtoint i64* %buffer to i64", widest);
    // Registers that are written more than once are variables, which LLVM turns into SSA form.
    for (Reg reg = 0; reg < graph_.registerCount; ++reg) {
      if (reg < graph_.parameterCount || definitions[reg] > 1) line("%r{} = alloca i64", reg);
      isVariable_.push_back(reg < graph_.parameterCount || definitions[reg] > 1);
      if (reg < graph_.parameterCount) set(reg, parameters[reg]);
    }
    if (calls) {
      const Text floor = load(fixedAddress(&runtime_.shared->stackFloor), kMachineRegion);
      rarely(compare("ult", "%arguments", floor), [&] {
        helper(runtime_.invoke, {literal(module_.unit.members[member_].routine), spill(parameters)},
               kTouchesAnything);
        giveBack(fetchResults(graph_.resultCount));
        start(newLabel());
      });
    }
    jump("restart");
    start("restart");
    jump("loop");
    start("loop");
    site_ = graph_.entry;
    const Text attention = value("load volatile i32, i32* inttoptr (i64 {} to i32*){}",
                                 literal(&runtime_.allocator->attention), aliasing(kMachineRegion));
    rarely(value("icmp ne i32 {}, 0", attention),
           [&] { checked(helper(runtime_.safePoint, {graph_.countsStep ? "1" : "0"})); });
    jump(blockLabel(0));
  }

  Text get(Reg reg) { return isVariable_[reg] ? value("load i64, i64* %r{}", reg) : registers_[reg]; }
  Text second(const Instruction& in) { return in.b == kNoReg ? literal(in.imm) : get(in.b); }
  void set(Reg reg, const Text& word) {
    if (reg == kNoReg) return;
    if (isVariable_[reg]) line("store i64 {}, i64* %r{}", word, reg);
    registers_[reg] = word;
  }
  std::vector<Text> argumentsOf(const Instruction& in) {
    std::vector<Text> words;
    for (Reg reg : graph_.arguments(in)) words.push_back(get(reg));
    return words;
  }
  /// The address of the words in memory.
  Text spill(const std::vector<Text>& words) {
    for (size_t i = 0; i < words.size(); ++i)
      line("store i64 {}, i64* {}", words[i], value("getelementptr i64, i64* %buffer, i64 {}", i));
    return "%arguments";
  }

  Text access(const Instruction& in) {
    const size_t bits = 8 * widthOf(in.storage);
    const Text pointer =
        address(get(in.a), static_cast<int64_t>(in.imm), bits, in.b == kNoReg ? "" : get(in.b));
    if (in.op == Op::Load) {
      Text element = load(pointer, in.region, bits);
      return bits == 64 ? element
                        : value("{} i{} {} to i64", isSigned(in.storage) ? "sext" : "zext", bits, element);
    }
    const Text element = bits == 64 ? get(in.c) : value("trunc i64 {} to i{}", get(in.c), bits);
    store(pointer, element, in.region, bits, in.region == kMachineRegion ? "volatile" : "");
    return "";
  }

  Text service(const Instruction& in) {
    const Service& service = in.target<const Service>();
    const Text arguments = spill(argumentsOf(in));
    if (service.effect == Service::Effect::None) return helper(service.body, {arguments}, kTouchesAnything);
    return checked(helper(runtime_.service, {literal(in.imm), arguments}, kTouchesAnything));
  }

  /// The result of an instruction that does not end its block; empty if it has none.
  Text evaluate(const Instruction& in) {
    if (isWordOp(in.op)) return wordOperation(in.op, get(in.a), second(in));
    if (isNumberOp(in.op)) return numberOperation(in.op, get(in.a), second(in));
    auto transactionIs = [&](const char* relation) {
      return compare(relation, load(fixedAddress(&runtime_.shared->transaction), kMachineRegion), "0");
    };
    switch (in.op) {
      case Op::Constant: return literal(in.imm);
      case Op::Move: return get(in.a);
      case Op::BoxSigned:
      case Op::BoxUnsigned: return box(get(in.a), in.op == Op::BoxSigned);
      case Op::LowWord: return lowWord(get(in.a));
      case Op::Cons: return cons(get(in.a), get(in.b));
      case Op::Part: return part(get(in.a), in.imm);
      case Op::Load:
      case Op::Store: return access(in);
      case Op::Native:
        return checked(helper(runtime_.native, {literal(in.imm), spill(argumentsOf(in))}, kTouchesAnything));
      case Op::Service: return service(in);
      case Op::Begin:
        rarely(transactionIs("eq"), [&] { helper(runtime_.begin, {get(in.a), literal(in.imm)}); });
        break;
      case Op::Save:
        checked(helper(runtime_.save, {get(in.a), literal(in.imm), in.b == kNoReg ? "0" : get(in.b)},
                       kTouchesAnything));
        break;
      case Op::Commit:
        rarely(transactionIs("ne"), [&] { helper(runtime_.commit, {}, kTouchesAnything); });
        break;
      default: {
        const std::vector<Text> results = call(in, in.resultCount);
        for (size_t i = 0; i < results.size(); ++i) set(graph_.results(in)[i], results[i]);
      }
    }
    return "";
  }

  /// Past the end if the routine is not in the unit.
  size_t memberCalledBy(const Instruction& in) const {
    const auto& members = module_.unit.members;
    const auto found = std::ranges::find(members, &in.target<Routine>(), &NativeUnit::Member::routine);
    return found != members.end() && found->exits.empty() ? found - members.begin() : members.size();
  }

  std::vector<Text> fetchResults(uint32_t count, std::vector<Text> results = {}) {
    while (results.size() < count) results.push_back(load(resultAddress(results.size()), kMachineRegion));
    return results;
  }

  std::vector<Text> call(const Instruction& in, uint32_t resultCount) {
    const std::vector<Text> arguments = argumentsOf(in);
    if (const size_t member = memberCalledBy(in); member < module_.unit.members.size()) {
      const Text type = returnType(*module_.unit.members[member].graph);
      const Text returned =
          checked(value("call {} {} @f{}({})", module_.convention, type, member, typedList(arguments)));
      std::vector<Text> results;
      for (uint32_t i = 0; i < std::min(resultCount, kResultsInRegisters); ++i)
        results.push_back(value("extractvalue {} {}, {}", type, returned, i));
      return fetchResults(resultCount, results);
    }
    const Text frame = spill(arguments);
    const Text entry =
        value("load atomic i64, i64* {} acquire, align 8", fixedAddress(&in.target<Routine>().native));
    auto native = [&](const Text& interpreted) {
      leaveIf(compare("eq", entry, "0"), interpreted, kUnlikely);
      return callAt(entry, {frame}, kTouchesAnything);
    };
    checked(either(native, [&] {
      return helper(runtime_.invoke, {literal(in.imm), frame}, kTouchesAnything);
    }));
    return fetchResults(resultCount);
  }

  void giveBack(const std::vector<Text>& results) {
    Text returned = "undef";
    for (uint32_t i = 0; i < results.size(); ++i) {
      if (i < kResultsInRegisters) {
        returned = value("insertvalue {} {}, i64 {}, {}", type_, returned, results[i], i);
      } else {
        store(resultAddress(i), results[i], kMachineRegion);
      }
    }
    line("ret {} {}", type_, returned);
  }

  void writeExit(const Instruction& in, const Block& block) {
    switch (in.op) {
      case Op::Jump: return jump(blockLabel(block.successors[0]));
      case Op::Return: return giveBack(argumentsOf(in));
      case Op::Loop: {
        const std::vector<Text> arguments = argumentsOf(in);
        for (Reg reg = 0; reg < arguments.size(); ++reg) set(reg, arguments[reg]);
        return jump("loop");
      }
      case Op::Fail:
        helper(runtime_.fail, {literal(in.site), spill(argumentsOf(in))}, kTouchesAnything);
        noteUnwinding();
        return jump("unwind");
      default:
        const size_t member = memberCalledBy(in);
        if (member == module_.unit.members.size()) return giveBack(call(in, graph_.resultCount));
        line("ret {} {}", type_,
             value("musttail call {} {} @f{}({})", module_.convention, type_, member,
                   typedList(argumentsOf(in))));
    }
  }

  void writeComparison(const Instruction& in, const Block& block) {
    const Text yes = blockLabel(block.successors[0]);
    const Text no = blockLabel(block.successors[1]);
    const char* weights = isCold(block.successors[1])   ? kLikely
                          : isCold(block.successors[0]) ? kUnlikely
                                                        : "";
    const Text a = get(in.a);
    const Text b = second(in);
    switch (in.op) {
      case Op::IfSame: return branch(compare("eq", a, b), yes, no, weights);
      case Op::IfLess: return branch(compare("slt", a, b), yes, no, weights);
      case Op::IfBelow: return branch(compare("ult", a, b), yes, no, weights);
      case Op::IfType: return testType(a, in.imm, yes, no, weights);
      case Op::IfEqual:
        leaveIf(compare("eq", a, b), yes);
        for (const Text& word : {a, b}) {
          leaveIf(compare("ne", binary("and", word, literal(Value::kTagMask & ~uint64_t{2})),
                          literal(Value::kConsTag)),
                  no);
        }
        return branch(compare("ne", checked(helper(runtime_.equal, {a, b})), "0"), yes, no);
      default:
        const char* relation = in.op == Op::IfNumLess ? "slt" : "sgt";
        const Text slow = newLabel();
        leaveUnlessFixnum(a, slow);
        if (in.b != kNoReg || !Value::fromBits(in.imm).isFixnum()) leaveUnlessFixnum(b, slow);
        branch(compare(relation, a, b), yes, no, weights);
        start(slow);
        branch(compare(relation, checked(helper(runtime_.compare, {a, b})), "0"), yes, no, weights);
    }
  }

  const size_t member_;
  const Graph& graph_;
  const std::vector<const SideExit*>& exits_;
  const Text type_;
  std::vector<Text> registers_;
  std::vector<bool> isVariable_;
  std::vector<Text> exitsTaken_;
};

}  // namespace

std::string toLlvmText(const NativeRuntime& runtime, const NativeUnit& unit, const std::string& prefix) {
  Module module = {runtime, unit, prefix};
  for (const NativeUnit::Member& member : unit.members) {
    for (const Block& block : member.graph->blocks) {
      if (!block.code.empty() && block.code.back().op == Op::TailCall) module.convention = "tailcc";
    }
  }
  for (size_t i = 0; i < unit.members.size(); ++i) {
    FunctionWriter(module, i).write();
    Writer(module).writeEntry(i);
  }
  module.text += kPreamble;
  for (uint32_t region : module.regions) {
    const uint32_t node = kFirstRegionNode + 2 * region;
    module.text += fmt::format("!{0} = !{{!\"region {1}\", !{2}, i64 0}}\n!{3} = !{{!{0}, !{0}, i64 0}}\n",
                               node, region, region < kFirstFieldRegion ? 3 : 2, node + 1);
  }
  return std::move(module.text);
}

}  // namespace lockstep::core

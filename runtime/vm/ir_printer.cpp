#include "value/natives.h"
#include "value/printer.h"
#include "vm/routine.h"

namespace lockstep::core {
namespace {

constexpr const char* kOpNames[] = {
#define LOCKSTEP_NAME(name) #name,
    LOCKSTEP_OPS(LOCKSTEP_NAME)
#undef LOCKSTEP_NAME
};
constexpr const char* kStorageNames[] = {"u8",  "s8",  "u16", "s16",   "u32",
                                         "s32", "u64", "s64", "value", "child"};
constexpr const char* kTypeNames[] = {"integer", "ratio",  "complex",   "string", "cons",
                                      "nil",     "symbol", "character", "stobj",  "absent"};
constexpr size_t kMaxConstantLength = 40;

std::string registerName(Reg reg) { return "r" + std::to_string(reg); }

std::string registerList(std::span<const Reg> registers) {
  std::string text;
  for (Reg reg : registers) text += (text.empty() ? "" : ", ") + registerName(reg);
  return text;
}

std::string typeNames(uint64_t set) {
  std::string text;
  for (size_t bit = 0; bit < std::size(kTypeNames); ++bit) {
    if (set >> bit & 1) text += (text.empty() ? "" : "|") + std::string(kTypeNames[bit]);
  }
  return text;
}

/// An immediate is quoted if it is a Value, and bare if it is a raw word.
std::string immediate(const Instruction& in, const SymbolTable& symbols) {
  if (in.op == Op::IfType) return typeNames(in.imm);
  if (in.storage != Storage::Tagged) return std::to_string(static_cast<int64_t>(in.imm));
  const Value value = Value::fromBits(in.imm);
  return value.isAbsent() ? "absent" : "'" + print(symbols, value, {.maxLength = kMaxConstantLength});
}

std::string operands(const Graph& graph, const Instruction& in, const SymbolTable& symbols) {
  const std::string arguments = "(" + registerList(graph.arguments(in)) + ")";
  if (in.op <= Op::NumRem || isComparison(in.op) || in.op == Op::Cons) {
    return registerName(in.a) + ", " + (in.b == kNoReg ? immediate(in, symbols) : registerName(in.b));
  }
  switch (in.op) {
    case Op::Constant: return immediate(in, symbols);
    case Op::Part: return registerName(in.a) + (in.imm == 0 ? ", car" : ", cdr");
    case Op::Load:
    case Op::Store:
      return std::string(kStorageNames[static_cast<size_t>(in.storage)]) + " (" + registerName(in.a) + " + " +
             std::to_string(static_cast<int64_t>(in.imm)) + ")" +
             (in.b == kNoReg ? "" : "[" + registerName(in.b) + "]") +
             (in.c == kNoReg ? "" : ", " + registerName(in.c));
    case Op::Call:
    case Op::TailCall: return in.target<Routine>().name + arguments;
    case Op::Native: return std::string(in.target<const Native>().name) + arguments;
    case Op::Service: return in.target<const Service>().name + arguments;
    default: return in.a == kNoReg ? registerList(graph.arguments(in)) : registerName(in.a);
  }
}

}  // namespace

std::string describe(const Graph& graph, const SymbolTable& symbols) {
  std::string text;
  for (size_t index = 0; index < graph.blocks.size(); ++index) {
    const Block& block = graph.blocks[index];
    if (block.code.empty()) continue;
    text += "b" + std::to_string(index) + ":\n";
    for (const Instruction& in : block.code) {
      const std::string defined = in.d == kNoReg ? registerList(graph.results(in)) : registerName(in.d);
      const std::string rest = operands(graph, in, symbols);
      text += "  " + defined + (defined.empty() ? "" : " = ") + kOpNames[static_cast<size_t>(in.op)];
      if (!rest.empty()) text += " " + rest;
      if (isComparison(in.op)) text += " then";
      if (isComparison(in.op) || in.op == Op::Jump) text += " b" + std::to_string(block.successors[0]);
      if (isComparison(in.op)) text += " else b" + std::to_string(block.successors[1]);
      text += '\n';
    }
  }
  return text;
}

}  // namespace lockstep::core

// The primitives of hash-table and stobj-table fields.
#include "compile/field_access.h"
#include "vm/services.h"

namespace lockstep::core {
namespace {

using Operation = StobjOperation;

}  // namespace

std::optional<Lowering::TableSlot> Lowering::probe(const Access& access, Label& elsewhere) {
  // A key that is surely on the heap has another first slot, and is seldom identical.
  const TypeSet keyTypes = code_.fact(access.arguments[0]).types;
  if (!optimizing_ || access.field.storage == Storage::Child ||
      !(keyTypes & (types::kInteger | types::kSymbol | types::kCharacter))) {
    code_.jump(elsewhere);
    return {};
  }
  auto loadWord = [&](Reg base, uint64_t offset, uint32_t region, Reg index = kNoReg) {
    return code_.compute(
        {.op = Op::Load, .storage = Storage::U64, .region = region, .a = base, .b = index, .imm = offset});
  };
  auto asOperand = [&](Reg bits) { return code_.define(Fact::ofRange({0, UINT64_MAX}), bits, true); };
  const uint32_t header = access.region + 1;
  const Reg key = code_.tagged(access.arguments[0]);
  const Reg table = loadWord(code_.tagged(access.stobj), access.field.offset - Value::kStobjTag, header);
  const Reg hash = code_.compute(
      {.op = Op::Multiply, .a = key, .b = loadWord(table, offsetof(HashTableHead, multiplier), header)});
  const Reg slot = code_.compute(
      {.op = Op::ShiftRight, .a = hash, .b = loadWord(table, offsetof(HashTableHead, shift), header)});
  const Reg index = code_.compute({.op = Op::Add, .a = slot, .b = slot});
  const Reg entries = loadWord(table, offsetof(HashTableHead, entries), header);
  const Operand occupant = asOperand(loadWord(entries, 0, access.region, index));
  if (!require(elsewhere,
               [&](Label& yes, Label& no) { code_.branchOnEqual(occupant, asOperand(key), yes, no); }))
    return {};
  return TableSlot{table,
                   {.op = Op::Load, .region = access.region, .a = entries, .b = index, .imm = sizeof(Value)}};
}

void Lowering::updateTable(const Access& access, std::vector<Reg> words) {
  const Operation operation = access.callee.operation;
  beforeWrite();
  if (operation == Operation::Clear) {
    serve(services::kClear, words);
    return;
  }
  const bool puts = operation == Operation::Put;
  const Reg value = words.emplace_back(puts ? code_.tagged(access.arguments[1])
                                            : code_.rawConstant(Value::absent().bits()));
  Label done = code_.label();
  Label elsewhere = code_.label();
  if (!puts || journaled_) {
    code_.jump(elsewhere);
  } else if (std::optional<TableSlot> slot = probe(access, elsewhere)) {
    slot->value.op = Op::Store;
    slot->value.c = value;
    code_.emit(slot->value);
    Instruction seen = {.op = Op::Load,
                        .storage = Storage::U64,
                        .region = access.region + 1,
                        .a = slot->table,
                        .imm = offsetof(HashTableHead, bitsSeen)};
    seen.c = code_.compute({.op = Op::Or, .a = code_.compute(seen), .b = value});
    seen.op = Op::Store;
    code_.emit(seen);
    code_.jump(done);
  }
  if (code_.bind(elsewhere)) {
    serve(puts && access.field.storage == Storage::Child ? services::kPutChild : services::kPut, words);
    code_.jump(done);
  }
  code_.bind(done);
}

void Lowering::readTable(const Access& access, std::span<const Reg> words, const Target& target) {
  const Operation operation = access.callee.operation;
  auto give = [&](Operand value, bool bound) {
    Operands values;
    if (operation != Operation::Bound) values.push_back(value);
    if (operation != Operation::Get) values.push_back(code_.constant(Value::boolean(bound)));
    deliver(values, target);
  };
  Label elsewhere = code_.label();
  if (const std::optional<TableSlot> slot = probe(access, elsewhere))
    give(code_.define(access.fact(), code_.compute(slot->value), false), true);
  if (!code_.bind(elsewhere)) return;
  Fact fact = access.fact();
  fact.types |= types::kAbsent;
  const Operand found = serve(services::kGet, words, fact);
  Label present = code_.label();
  Label missing = code_.label();
  code_.branchOnType(found, types::kAbsent, missing, present);
  if (code_.bind(present)) give(found, true);
  if (code_.bind(missing)) give(code_.constant(access.declared.initial), false);
}

void Lowering::accessTable(const Access& access, const Target& target) {
  const Operation operation = access.callee.operation;
  std::vector<Reg> words = {code_.tagged(access.stobj), address(&access.field)};
  if (operation == Operation::Count)
    return deliver({serve(services::kCount, words, Fact::ofRange(kLengths), true)}, target);
  if (operation != Operation::Clear) words.push_back(code_.tagged(access.arguments[0]));
  if (operation == Operation::Put || operation == Operation::Remove || operation == Operation::Clear) {
    updateTable(access, std::move(words));
    return deliver({access.stobj}, target);
  }
  if (access.field.storage != Storage::Child || operation == Operation::Bound)
    return readTable(access, words, target);
  const Stobj* child = access.declared.child ? access.declared.child : wantedChild_;
  if (!child || operation != Operation::Get) return fail(Failure::NotExecutable, &access.callee, {});
  words.push_back(address(static_cast<const Layout*>(&program_.layoutOf(*child))));
  deliver({serve(services::kGetChild, words, Fact::ofTypes(types::kStobj))}, target);
}

}  // namespace lockstep::core

#include "jit/llvm_values.h"

namespace lockstep::core::llvm_text {

void ValueWriter::leaveUnlessFixnum(const Text& word, const Text& label) {
  leaveIf(compare("ne", binary("and", word, "1"), "0"), label, kUnlikely);
}
Text ValueWriter::hasTag(const Text& word, uint64_t tag) {
  return compare("eq", binary("and", word, literal(Value::kTagMask)), literal(tag));
}

Text ValueWriter::wordOperation(Op op, const Text& a, const Text& b) {
  static constexpr const char* kNames[] = {"add", "sub",  "mul",  "and",  "or",  "xor",
                                           "shl", "lshr", "ashr", "udiv", "urem"};
  if (op <= Op::Remainder) return binary(kNames[static_cast<size_t>(op)], a, b);
  if (op == Op::Borrow) return value("zext i1 {} to i64", compare("ult", a, b));
  if (op == Op::MultiplyHigh) {
    const Text product =
        value("mul i128 {}, {}", value("zext i64 {} to i128", a), value("zext i64 {} to i128", b));
    return value("trunc i128 {} to i64", value("lshr i128 {}, 64", product));
  }
  const Text remainder = binary("srem", a, b);
  const Text borrow = binary("ashr", remainder, "63");
  return op == Op::Floor ? binary("add", binary("sdiv", a, b), borrow)
                         : binary("add", remainder, binary("and", b, borrow));
}

Text ValueWriter::fixnumOperation(Op op, const Text& a, const Text& b, const Text& slow) {
  if (op <= Op::NumMultiply) {
    const char* name = op == Op::NumAdd ? "sadd" : op == Op::NumSubtract ? "ssub" : "smul";
    const Text pair = value("call {{i64, i1}} @llvm.{}.with.overflow.i64(i64 {}, i64 {})", name,
                            op == Op::NumMultiply ? binary("ashr", a, "1") : a, b);
    leaveIf(value("extractvalue {{i64, i1}} {}, 1", pair), slow, kUnlikely);
    return value("extractvalue {{i64, i1}} {}, 0", pair);
  }
  if (op <= Op::NumXor) return binary(op == Op::NumAnd ? "and" : op == Op::NumOr ? "or" : "xor", a, b);
  if (op == Op::NumShift) {
    const Text count = binary("ashr", b, "1");
    leaveIf(compare("ugt", binary("add", count, "63"), "126"), slow, kUnlikely);
    const Text left = select(compare("sgt", count, "0"), count, "0");
    const Text shifted = binary("shl", a, left);
    leaveIf(compare("ne", binary("ashr", shifted, left), a), slow, kUnlikely);
    return binary("and", binary("ashr", shifted, binary("sub", left, count)), "-2");
  }
  leaveIf(compare("sle", b, "0"), slow, kUnlikely);
  switch (op) {
    case Op::NumFloor: return binary("shl", wordOperation(Op::Floor, a, b), "1");
    case Op::NumMod: return wordOperation(Op::Modulo, a, b);
    case Op::NumTruncate: return binary("shl", binary("sdiv", a, b), "1");
    default: return binary("srem", a, b);
  }
}

Text ValueWriter::numberOperation(Op op, const Text& a, const Text& b) {
  auto fast = [&](const Text& slow) {
    leaveUnlessFixnum(a, slow);
    leaveUnlessFixnum(b, slow);
    return fixnumOperation(op, a, b, slow);
  };
  return either(fast, [&] {
    return checked(helper(runtime_.arithmetic, {std::to_string(static_cast<int>(op)), a, b}));
  });
}

Text ValueWriter::box(const Text& word, bool isSigned) {
  auto fast = [&](const Text& slow) {
    const Text biased = isSigned ? binary("sub", word, literal(Value::kMinFixnum)) : word;
    leaveIf(compare("ugt", biased, literal(isSigned ? INT64_MAX : Value::kMaxFixnum)), slow, kUnlikely);
    return binary("shl", word, "1");
  };
  return either(fast, [&] { return checked(helper(runtime_.box, {word, isSigned ? "1" : "0"})); });
}

Text ValueWriter::lowWord(const Text& integer) {
  auto fast = [&](const Text& slow) {
    leaveUnlessFixnum(integer, slow);
    return binary("ashr", integer, "1");
  };
  return either(fast, [&] { return helper(runtime_.lowWord, {integer}); });
}

Text ValueWriter::cons(const Text& head, const Text& tail) {
  auto fast = [&](const Text& slow) {
    const Text cursor = fixedAddress(&runtime_.allocator->next);
    Text next = load(cursor, kMachineRegion);
    leaveIf(compare("eq", next, load(fixedAddress(&runtime_.allocator->end), kMachineRegion)), slow,
            kUnlikely);
    store(cursor, binary("add", next, literal(sizeof(Cell))), kMachineRegion);
    return next;
  };
  const Text cell = either(fast, [&] { return checked(helper(runtime_.allocate, {})); });
  store(address(cell), head, kConsRegion);
  store(address(cell, sizeof(Value)), tail, kConsRegion);
  return binary("add", cell, literal(Value::kConsTag));
}

Text ValueWriter::part(const Text& list, uint64_t index) {
  auto ofCons = [&](const Text& atom) {
    leaveIf(value("xor i1 {}, true", hasTag(list, Value::kConsTag)), atom);
    return load(address(list, static_cast<int64_t>(index * sizeof(Value) - Value::kConsTag)), kConsRegion);
  };
  return either(ofCons, [&] { return literal(kNil); });
}

void ValueWriter::testType(const Text& word, uint64_t set, const Text& yes, const Text& no,
                           const char* weights) {
  if (set & types::kInteger) leaveIf(compare("eq", binary("and", word, "1"), "0"), yes, kLikely);
  Text holds = "false";
  auto accept = [&](const Text& test) { holds = value("or i1 {}, {}", holds, test); };
  if (set & types::kCons) accept(hasTag(word, Value::kConsTag));
  if (set & types::kNull) accept(compare("eq", word, literal(kNil)));
  if (set & types::kName)
    accept(value("and i1 {}, {}", hasTag(word, Value::kSymbolTag), compare("ne", word, literal(kNil))));
  if (set & types::kCharacter) accept(hasTag(word, Value::kCharacterTag));
  if (set & types::kStobj) accept(hasTag(word, Value::kStobjTag));
  if (set & types::kAbsent) accept(hasTag(word, Value::kAbsentTag));
  const uint64_t boxKinds = set & (types::kNumber | types::kString);
  if (boxKinds == 0) return branch(holds, yes, no, weights);
  const Text boxed = newLabel();
  leaveIf(hasTag(word, Value::kBoxTag), boxed);
  branch(holds, yes, no);
  start(boxed);
  const Text kind = binary(
      "and", binary("lshr", load(address(word, -static_cast<int64_t>(Value::kBoxTag)), kConsRegion), "4"),
      "15");
  branch(compare("ne", binary("and", binary("lshr", literal(boxKinds), kind), "1"), "0"), yes, no, weights);
}

}  // namespace lockstep::core::llvm_text

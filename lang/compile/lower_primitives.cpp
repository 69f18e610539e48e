// The built-ins that become instructions instead of calls. Each tests its whole guard; outside that it is an
// error, or a call of the logical definition.
#include "compile/lowering.h"
#include "value/numbers.h"

namespace lockstep::core {
enum class Coding : uint8_t {
  TypeTest,
  Equal,
  Cons,
  Part,
  Less,
  Binary,
  Division,
  Negate,
  Complement,
  Zp,
  Parity,
  Bit,
  PowerOfTwo,
  ByteTest,
};

struct OpenCoded {
  std::string_view name;
  uint8_t arity;
  Coding coding;
  /// What a TypeTest accepts, or else what the guard asks of every argument.
  TypeSet types = types::kOrdinary;
  Op op = Op::NumAdd;
  /// Picks CDR over CAR, ODDP over EVENP, and SIGNED-BYTE-P over UNSIGNED-BYTE-P.
  bool second = false;
};

namespace {

constexpr OpenCoded kOpenCoded[] = {
    {"CONSP", 1, Coding::TypeTest, types::kCons},
    {"INTEGERP", 1, Coding::TypeTest, types::kInteger},
    {"RATIONALP", 1, Coding::TypeTest, types::kRational},
    {"ACL2-NUMBERP", 1, Coding::TypeTest, types::kNumber},
    {"COMPLEX-RATIONALP", 1, Coding::TypeTest, types::kComplex},
    {"SYMBOLP", 1, Coding::TypeTest, types::kSymbol},
    {"CHARACTERP", 1, Coding::TypeTest, types::kCharacter},
    {"STRINGP", 1, Coding::TypeTest, types::kString},
    {"NOT", 1, Coding::TypeTest, types::kNull},
    {"EQLABLEP", 1, Coding::TypeTest, types::kNumber | types::kSymbol | types::kCharacter},
    {"EQUAL", 2, Coding::Equal},
    {"CONS", 2, Coding::Cons},
    {"CAR", 1, Coding::Part, types::kList},
    {.name = "CDR", .arity = 1, .coding = Coding::Part, .types = types::kList, .second = true},
    {"<", 2, Coding::Less, types::kRational},
    {"BINARY-+", 2, Coding::Binary, types::kNumber, Op::NumAdd},
    {"BINARY-*", 2, Coding::Binary, types::kNumber, Op::NumMultiply},
    {"BINARY-LOGAND", 2, Coding::Binary, types::kInteger, Op::NumAnd},
    {"BINARY-LOGIOR", 2, Coding::Binary, types::kInteger, Op::NumOr},
    {"BINARY-LOGXOR", 2, Coding::Binary, types::kInteger, Op::NumXor},
    {"ASH", 2, Coding::Binary, types::kInteger, Op::NumShift},
    {"FLOOR", 2, Coding::Division, types::kRational, Op::NumFloor},
    {"MOD", 2, Coding::Division, types::kRational, Op::NumMod},
    {"TRUNCATE", 2, Coding::Division, types::kRational, Op::NumTruncate},
    {"REM", 2, Coding::Division, types::kRational, Op::NumRem},
    {"UNARY--", 1, Coding::Negate, types::kNumber},
    {"LOGNOT", 1, Coding::Complement, types::kInteger},
    {"ZP", 1, Coding::Zp, types::kInteger},
    {"EVENP", 1, Coding::Parity, types::kInteger},
    {.name = "ODDP", .arity = 1, .coding = Coding::Parity, .types = types::kInteger, .second = true},
    {"LOGBITP", 2, Coding::Bit, types::kInteger},
    {"EXPT", 2, Coding::PowerOfTwo, types::kInteger},
    {"UNSIGNED-BYTE-P", 2, Coding::ByteTest},
    {.name = "SIGNED-BYTE-P", .arity = 2, .coding = Coding::ByteTest, .second = true},
};

constexpr int kMaxTestedWidth = 4096;

}  // namespace

int findOpenCoded(const SymbolTable& symbols, const Function& function) {
  if (symbols.packageName(function.name) == "LOCKSTEP") return -1;
  const auto* found = std::ranges::find(kOpenCoded, symbols.name(function.name), &OpenCoded::name);
  return found == std::end(kOpenCoded) || found->arity != function.formals.size()
             ? -1
             : static_cast<int>(found - kOpenCoded);
}

/// One call of an open-coded built-in.
class OpenCoder {
 public:
  OpenCoder(Lowering& lowering, const OpenCoded& primitive, Lowering::Arguments arguments,
            const Lowering::Target& target)
      : lowering_(lowering),
        code_(lowering.code_),
        primitive_(primitive),
        arguments_(arguments),
        target_(target),
        x_(arguments.front()),
        y_(arguments.back()) {}

  /// Some forms pay only for certain arguments.
  bool applies() const {
    const Fact first = code_.fact(x_);
    const Fact second = code_.fact(y_);
    switch (primitive_.coding) {
      case Coding::Bit:
        return first.isInteger() && first.range.low >= 0 && (first.isConstant() || first.range.high < 64) &&
               (second.fitsWord() || second.word != kNoReg);
      case Coding::PowerOfTwo:
        return first.constant == Value::fixnum(2) && second.isInteger() && second.range.low >= 0;
      case Coding::ByteTest:
        return first.isConstant() && first.isInteger() && first.range.within(1, kMaxTestedWidth);
      default: return true;
    }
  }

  bool testGuard(Label& outside) {
    if (primitive_.coding == Coding::TypeTest) return true;
    for (Operand argument : arguments_) {
      if (primitive_.types != types::kOrdinary && !lowering_.requireType(argument, primitive_.types, outside))
        return false;
    }
    if (primitive_.coding == Coding::Zp) return lowering_.requireAtLeast(x_, code_.integer(0), outside);
    if (primitive_.coding != Coding::Division) return true;
    return lowering_.require(
        outside, [&](Label& yes, Label& no) { code_.branchOnEqual(y_, code_.integer(0), no, yes); });
  }

  void emit() {
    switch (primitive_.coding) {
      case Coding::Cons: return give(lowering_.cons(x_, y_));
      case Coding::Part: return give(lowering_.part(x_, primitive_.second));
      case Coding::Binary:
      case Coding::Division: return give(lowering_.calculate(primitive_.op, x_, y_));
      case Coding::Negate: return give(lowering_.calculate(Op::NumSubtract, code_.integer(0), x_));
      case Coding::Complement: return give(lowering_.calculate(Op::NumSubtract, code_.integer(-1), x_));
      case Coding::PowerOfTwo: return give(lowering_.calculate(Op::NumShift, code_.integer(1), y_));
      default: lowering_.decide(target_, [&](Label& yes, Label& no) { test(yes, no); });
    }
  }

 private:
  void give(Operand value) { lowering_.deliver({value}, target_); }

  void testLowBit(Operand integer, int bit, Label& yes, Label& no) {
    code_.branchOnEqual(lowering_.calculate(Op::NumAnd, integer, code_.integer(1)), code_.integer(bit), yes,
                        no);
  }

  void testWidth(Label& yes, Label& no) {
    Heap& heap = code_.heap();
    const bool isSigned = primitive_.second;
    const Value limit =
        num::shift(heap, Value::fixnum(1), Value::fixnum(code_.fact(x_).constant.asFixnum() - isSigned));
    const Operand least = code_.constant(isSigned ? num::negate(heap, limit) : Value::fixnum(0));
    const Operand most = code_.constant(num::subtract(heap, limit, Value::fixnum(1)));
    if (lowering_.requireType(y_, types::kInteger, no) && lowering_.requireAtLeast(y_, least, no))
      lowering_.calculator_.branchOnLess(most, y_, no, yes);
  }

  void test(Label& yes, Label& no) {
    switch (primitive_.coding) {
      case Coding::TypeTest: return code_.branchOnType(x_, primitive_.types, yes, no);
      case Coding::Equal: return code_.branchOnEqual(x_, y_, yes, no);
      case Coding::Less: return lowering_.calculator_.branchOnLess(x_, y_, yes, no);
      case Coding::Zp: return code_.branchOnEqual(x_, code_.integer(0), yes, no);
      case Coding::Parity: return testLowBit(x_, primitive_.second, yes, no);
      case Coding::Bit:
        return testLowBit(
            lowering_.calculate(Op::NumShift, y_, lowering_.calculate(Op::NumSubtract, code_.integer(0), x_)),
            1, yes, no);
      default: return testWidth(yes, no);
    }
  }

  Lowering& lowering_;
  Builder& code_;
  const OpenCoded& primitive_;
  Lowering::Arguments arguments_;
  const Lowering::Target& target_;
  Operand x_;
  Operand y_;
};

bool Lowering::openCode(const Function& callee, Arguments arguments, const Target& target) {
  const int index = program_.primitiveIndex(callee);
  if (index < 0) return false;
  OpenCoder coder(*this, kOpenCoded[index], arguments, target);
  if (!coder.applies()) return false;
  const Semantics semantics = frame_.semantics;
  const bool total = semantics == Semantics::Unchecked || semantics == Semantics::Unguarded ||
                     semantics == Semantics::Logical;
  if (total && kOpenCoded[index].coding == Coding::Part) {
    coder.emit();
    return true;
  }
  Label inside = code_.label();
  Label outside = code_.coldLabel();
  if (coder.testGuard(outside)) code_.jump(inside);
  if (code_.bind(outside)) {
    if (total) {
      emitCall(callee, {semantics}, arguments, target);
    } else {
      fail(Failure::Guard, &callee, arguments);
    }
  }
  if (code_.bind(inside)) coder.emit();
  return true;
}

bool Lowering::isNegation(const Function& function) {
  const int index = program_.primitiveIndex(function);
  return index >= 0 && kOpenCoded[index].types == types::kNull;
}

bool Lowering::requireType(Operand x, TypeSet types, Label& otherwise) {
  return require(otherwise, [&](Label& yes, Label& no) { code_.branchOnType(x, types, yes, no); });
}

bool Lowering::requireAtLeast(Operand x, Operand least, Label& otherwise) {
  return require(otherwise, [&](Label& yes, Label& no) { calculator_.branchOnLess(x, least, no, yes); });
}

Operand Lowering::bound(Range::Bound n) { return code_.constant(num::fromInt128(code_.heap(), n)); }

Operand Lowering::cons(Operand head, Operand tail) {
  const Value first = code_.fact(head).constant;
  const Value rest = code_.fact(tail).constant;
  if (!first.isAbsent() && !rest.isAbsent()) return code_.constant(code_.heap().cons(first, rest));
  const Reg a = code_.tagged(head);
  const Operand pair = code_.define(Fact::ofTypes(types::kCons),
                                    code_.compute({.op = Op::Cons, .a = a, .b = code_.tagged(tail)}), false);
  if (optimizing_) {
    code_.remember({static_cast<uint64_t>(Op::Part), pair, 0}, head);
    code_.remember({static_cast<uint64_t>(Op::Part), pair, 1}, tail);
  }
  return pair;
}

Operand Lowering::part(Operand list, uint64_t index) {
  const Fact fact = code_.fact(list);
  if (fact.isConstant()) return code_.constant(index == 0 ? car(fact.constant) : cdr(fact.constant));
  if (!(fact.types & types::kCons)) return code_.constant(kNil);
  const Builder::Key key = {static_cast<uint64_t>(Op::Part), list, index};
  if (const std::optional<Operand> earlier = code_.recall(key)) return *earlier;
  Instruction in = {.op = Op::Part, .a = fact.tagged, .imm = index};
  if (fact.types == types::kCons)
    in = {.op = Op::Load,
          .region = kConsRegion,
          .a = fact.tagged,
          .imm = index * sizeof(Value) - Value::kConsTag};
  const Operand result = code_.define({}, code_.compute(in), false);
  code_.remember(key, result);
  return result;
}

}  // namespace lockstep::core

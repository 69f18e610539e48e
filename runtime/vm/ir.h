#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "stobj/layout.h"
#include "vm/types.h"

/// The register IR that both tiers run.
///
/// A register holds 64 bits: a Value, or a raw word. Each is written by one instruction, except that those
/// which carry values into a join are written at the end of every block that leads there. Blocks jump only
/// forwards; the one way back is Loop, which starts the routine again with new arguments.
namespace lockstep::core {

class Machine;

using Reg = uint32_t;
inline constexpr Reg kNoReg = ~Reg{0};

// In the binary operations and comparisons, `imm` stands for `b` if there is no `b`.

/// d = a OP b on raw words, modulo 2^64. Shift counts are below 64; divisors are positive.
/// MultiplyHigh is the upper word of the unsigned product, and Borrow is 1 if a is below b, else 0.
// clang-format off
#define LOCKSTEP_WORD_OPS(X)                                                                        \
  X(Add) X(Subtract) X(Multiply) X(And) X(Or) X(Xor) X(ShiftLeft) X(ShiftRight) X(ShiftSigned)      \
  X(Divide) X(Remainder) X(MultiplyHigh) X(Borrow) X(Floor) X(Modulo)
// clang-format on

/// d = a OP b on Values already known to be numbers of the right kind.
#define LOCKSTEP_NUMBER_OPS(X) \
  X(NumAdd)                    \
  X(NumSubtract)               \
  X(NumMultiply) X(NumAnd) X(NumOr) X(NumXor) X(NumShift) X(NumFloor) X(NumMod) X(NumTruncate) X(NumRem)

/// Go to the block's first successor if a OP b, else to its second.
#define LOCKSTEP_COMPARISONS(X) \
  X(IfSame) X(IfLess) X(IfBelow) X(IfNumLess) X(IfNumGreater) X(IfEqual) X(IfType)

#define LOCKSTEP_OTHER_OPS(X)                                                                    \
  X(Constant)    /* d = imm */                                                                   \
  X(Move)        /* d = a */                                                                     \
  X(BoxSigned)   /* d = the integer whose word is a */                                           \
  X(BoxUnsigned) /* likewise */                                                                  \
  X(LowWord)     /* d = the integer a, modulo 2^64 */                                            \
  X(Cons)        /* d = (a . b) */                                                               \
  X(Part)        /* d = the car (imm 0) or cdr (imm 1) of a; NIL if a is an atom */              \
  X(Load)        /* d = element b (or 0) of the `storage` array at address a + imm */            \
  X(Store)       /* that element = c */                                                          \
  X(Call)        /* results = the Routine imm on the arguments */                                \
  X(Native)      /* d = the Native imm on the arguments, which may be absent */                  \
  X(Service)     /* d = the Service imm on the arguments */                                      \
  X(Begin)       /* unless one is open, opens a transaction on the stobj a for the export imm */ \
  X(Save)        /* journals element b (or 0) of the Field imm of the stobj a */                 \
  X(Commit)      /* closes the transaction, if one is open */

#define LOCKSTEP_EXITS(X)                             \
  X(Jump)     /* to the block's first successor */    \
  X(Return)   /* the arguments */                     \
  X(Loop)     /* starts again with the arguments */   \
  X(TailCall) /* returns what the Routine imm does */ \
  X(Fail)     /* throws the site's error about the arguments */

#define LOCKSTEP_OPS(X) \
  LOCKSTEP_WORD_OPS(X) LOCKSTEP_NUMBER_OPS(X) LOCKSTEP_OTHER_OPS(X) LOCKSTEP_COMPARISONS(X) LOCKSTEP_EXITS(X)

enum class Op : uint8_t {
#define LOCKSTEP_ENUMERATE(name) name,
  LOCKSTEP_OPS(LOCKSTEP_ENUMERATE)
#undef LOCKSTEP_ENUMERATE
};

constexpr bool isWordOp(Op op) { return op <= Op::Modulo; }
constexpr bool isNumberOp(Op op) { return op >= Op::NumAdd && op <= Op::NumRem; }
constexpr bool isComparison(Op op) { return op >= Op::IfSame && op <= Op::IfType; }

/// How a register holds a value.
enum class Representation : uint8_t { Tagged, Signed, Unsigned };

/// Work that compiled code leaves to C++.
struct Service {
  enum class Effect : uint8_t {
    None,    ///< may be dropped if its result is unused, and cannot fail
    Reads,   ///< may be dropped too, but may run out of memory
    Writes,  ///< cannot fail
    Fails,   ///< may throw, and may re-enter the machine
  };
  const char* name;
  Effect effect;
  uint64_t (*body)(Machine& machine, const uint64_t* arguments);
};

/// A place in the source, as the compiler knows it.
struct Site {
  /// How a Fail finds one of the values that it reports: in its next argument, unless it is a constant.
  struct Datum {
    Value constant = Value::absent();
    Representation representation = Representation::Tagged;
  };
  std::vector<Datum> data;
};

struct Instruction {
  Op op = Op::Jump;
  Storage storage = Storage::Tagged;
  uint16_t resultCount = 0;
  uint32_t argumentCount = 0;
  /// Where the arguments, and after them the results, start in `Graph::lists`.
  uint32_t list = 0;
  /// Memory of different regions never overlaps.
  uint32_t region = 0;
  Reg d = kNoReg;
  Reg a = kNoReg;
  Reg b = kNoReg;
  Reg c = kNoReg;
  uint64_t imm = 0;
  const Site* site = nullptr;

  template <typename T>
  T& target() const {
    return *reinterpret_cast<T*>(imm);
  }
};

/// The region of conses, and that of the machine's own words, which another thread may read.
inline constexpr uint32_t kConsRegion = 0;
inline constexpr uint32_t kMachineRegion = 1;
inline constexpr uint32_t kFirstFieldRegion = 2;

struct Block {
  /// Ends with a comparison or an exit. Empty if the block has been removed.
  std::vector<Instruction> code;
  uint32_t successors[2] = {0, 0};

  std::span<uint32_t> next() { return {successors, successorCount()}; }
  std::span<const uint32_t> next() const { return {successors, successorCount()}; }
  size_t successorCount() const {
    if (code.empty()) return 0;
    return isComparison(code.back().op) ? 2 : code.back().op == Op::Jump ? 1 : 0;
  }
  bool onlyFails() const { return code.size() == 1 && code[0].op == Op::Fail; }
};

/// The body of a routine. Its parameters are the first registers. Entering it is a safe point.
struct Graph {
  std::vector<Block> blocks;
  std::vector<Reg> lists;
  uint32_t parameterCount = 0;
  uint32_t resultCount = 0;
  uint32_t registerCount = 0;
  /// Whether entering it uses up a step of a budget.
  bool countsStep = false;
  const Site* entry = nullptr;

  std::span<const Reg> arguments(const Instruction& in) const {
    return {lists.data() + in.list, in.argumentCount};
  }
  std::span<const Reg> results(const Instruction& in) const {
    return {lists.data() + in.list + in.argumentCount, in.resultCount};
  }
  template <typename Visit>
  void forEachUse(const Instruction& in, Visit visit) const {
    for (Reg reg : {in.a, in.b, in.c}) {
      if (reg != kNoReg) visit(reg);
    }
    for (Reg reg : arguments(in)) visit(reg);
  }
  template <typename Visit>
  void forEachDefinition(const Instruction& in, Visit visit) const {
    if (in.d != kNoReg) visit(in.d);
    for (Reg reg : results(in)) visit(reg);
  }
};

/// Removes dead code and needless journal entries, and shortens jumps.
void optimize(Graph& graph);

/// For each block, the registers whose values it or a later block may use, in order.
std::vector<std::vector<Reg>> liveRegisters(const Graph& graph);

/// One line for each instruction.
std::string describe(const Graph& graph, const SymbolTable& symbols);

}  // namespace lockstep::core

#pragma once

#include <array>

#include "vm/ir.h"

/// The interpreter's handlers: the IR's operations, specialized by the form of their operands.
namespace lockstep::core {

/// With `b` in a register, and immediate.
#define LOCKSTEP_BINARY_HANDLERS(name) LOCKSTEP_HANDLER(name) LOCKSTEP_HANDLER(name##Imm)
/// Each of those, jumping if the comparison holds and jumping unless it does.
#define LOCKSTEP_BRANCH_HANDLERS(name) LOCKSTEP_BINARY_HANDLERS(name) LOCKSTEP_BINARY_HANDLERS(name##Not)

/// Expands LOCKSTEP_HANDLER(name) for each. Loads are in the order of Storage.
// clang-format off
#define LOCKSTEP_HANDLERS                                                                                      \
  LOCKSTEP_WORD_OPS(LOCKSTEP_BINARY_HANDLERS) LOCKSTEP_NUMBER_OPS(LOCKSTEP_BINARY_HANDLERS)                    \
  LOCKSTEP_COMPARISONS(LOCKSTEP_BRANCH_HANDLERS) LOCKSTEP_BRANCH_HANDLERS(IfCons)                              \
  LOCKSTEP_HANDLER(LoadU8) LOCKSTEP_HANDLER(LoadS8) LOCKSTEP_HANDLER(LoadU16) LOCKSTEP_HANDLER(LoadS16)        \
  LOCKSTEP_HANDLER(LoadU32) LOCKSTEP_HANDLER(LoadS32) LOCKSTEP_HANDLER(Load64) \
  LOCKSTEP_HANDLER(LoadAt16) LOCKSTEP_HANDLER(LoadAt32) LOCKSTEP_HANDLER(LoadAt64)      \
  LOCKSTEP_HANDLER(Store8) LOCKSTEP_HANDLER(Store16) LOCKSTEP_HANDLER(Store32) LOCKSTEP_HANDLER(Store64)       \
  LOCKSTEP_HANDLER(StoreSlot) LOCKSTEP_HANDLER(Constant) LOCKSTEP_HANDLER(Move) LOCKSTEP_HANDLER(BoxSigned)    \
  LOCKSTEP_HANDLER(BoxUnsigned) LOCKSTEP_HANDLER(LowWord) LOCKSTEP_HANDLER(Cons) LOCKSTEP_HANDLER(Part)        \
  LOCKSTEP_HANDLER(Enter) LOCKSTEP_HANDLER(Call) LOCKSTEP_HANDLER(TailCall) LOCKSTEP_HANDLER(Loop)             \
  LOCKSTEP_HANDLER(Return) LOCKSTEP_HANDLER(SetResult) LOCKSTEP_HANDLER(GetResult) LOCKSTEP_HANDLER(Native)    \
  LOCKSTEP_HANDLER(Service) LOCKSTEP_HANDLER(Begin) LOCKSTEP_HANDLER(Save) LOCKSTEP_HANDLER(Commit)            \
  LOCKSTEP_HANDLER(Jump) LOCKSTEP_HANDLER(Switch) LOCKSTEP_HANDLER(Fail) LOCKSTEP_HANDLER(Stop)            \
  LOCKSTEP_HANDLER(Probe)
// clang-format on

enum class Handler : uint8_t {
#define LOCKSTEP_HANDLER(name) name,
  LOCKSTEP_HANDLERS
#undef LOCKSTEP_HANDLER
};

/// Dispatch costs more than these steps do, so a leader and the follower after it run as one handler. The
/// leaders are the first kLeaderCount followers: those that never jump.
inline constexpr std::array kFollowers = {Handler::LoadAt64,     Handler::Load64,    Handler::LoadU32,
                                          Handler::LoadU8,       Handler::StoreSlot, Handler::Constant,
                                          Handler::Move,         Handler::Add,       Handler::AddImm,
                                          Handler::AndImm,       Handler::Xor,       Handler::ShiftRightImm,
                                          Handler::IfLess,       Handler::IfLessNot, Handler::IfLessImm,
                                          Handler::IfLessNotImm, Handler::IfSameImm, Handler::IfSameNotImm};
inline constexpr size_t kLeaderCount = 12;
inline constexpr size_t kFirstPair = static_cast<size_t>(Handler::Probe) + 1;

/// The addresses of the handlers in that order, and then of the pairs, by leader and follower.
const void* const* handlerAddresses();

/// A frame is preceded by the step that called it and the caller's frame.
inline constexpr int32_t kFrameLinkWords = 2;

}  // namespace lockstep::core

// The threaded interpreter. Frames live on the machine's register stack, so Lisp recursion uses no C stack.
// Before any call that may collect or re-enter, `top_` is set past the words in use.
#include "vm/interpreter.h"

#include <bit>
#include <cstring>
#include <utility>

#include "value/natives.h"
#include "value/numbers.h"
#include "vm/arithmetic.h"
#include "vm/handlers.h"

namespace lockstep::core {
namespace {

using Word = uint64_t;

template <typename T, typename Base>
T* displaced(Base* base, int64_t bytes) {
  return reinterpret_cast<T*>(reinterpret_cast<uintptr_t>(base) + bytes);
}

int64_t asSigned(Word word) { return static_cast<int64_t>(word); }
Value asValue(Word word) { return Value::fromBits(word); }
bool bothFixnums(Word a, Word b) { return ((a | b) & 1) == 0; }

template <Op op>
Word wordOperation(Word a, Word b) {
  switch (op) {
    case Op::Add: return a + b;
    case Op::Subtract: return a - b;
    case Op::Multiply: return a * b;
    case Op::And: return a & b;
    case Op::Or: return a | b;
    case Op::Xor: return a ^ b;
    case Op::ShiftLeft: return a << b;
    case Op::ShiftRight: return a >> b;
    case Op::ShiftSigned: return asSigned(a) >> b;
    case Op::Divide: return a / b;
    case Op::Remainder: return a % b;
    case Op::MultiplyHigh: return static_cast<unsigned __int128>(a) * b >> 64;
    case Op::Borrow: return a < b;
    case Op::Floor: return asSigned(a) / asSigned(b) - (asSigned(a) % asSigned(b) < 0);
    default: return asSigned(a) % asSigned(b) + (asSigned(a) % asSigned(b) < 0 ? b : 0);
  }
}

/// Works on fixnums as they are tagged, where it can.
template <Op op>
[[gnu::always_inline]] inline Word numberOperation(Heap& heap, Word a, Word b) {
  if (bothFixnums(a, b)) [[likely]] {
    int64_t result = 0;
    if (op == Op::NumAdd && !__builtin_add_overflow(asSigned(a), asSigned(b), &result)) return result;
    if (op == Op::NumSubtract && !__builtin_sub_overflow(asSigned(a), asSigned(b), &result)) return result;
    if (op == Op::NumMultiply && !__builtin_mul_overflow(asSigned(a) >> 1, asSigned(b), &result))
      return result;
    if (op == Op::NumAnd) return a & b;
    if (op == Op::NumOr) return a | b;
    if (op == Op::NumXor) return a ^ b;
    if (op == Op::NumFloor && asSigned(b) > 0) return wordOperation<Op::Floor>(a, b) << 1;
    if (op == Op::NumMod && asSigned(b) > 0) return wordOperation<Op::Modulo>(a, b);
    if (op == Op::NumShift && -b < 128) return (asSigned(a) >> (-b >> 1)) & ~Word{1};
  }
  return arithmetic(heap, op, asValue(a), asValue(b)).bits();
}

template <Op op>
[[gnu::always_inline]] inline bool holds(Word a, Word b) {
  switch (op) {
    case Op::IfSame: return a == b;
    case Op::IfLess: return asSigned(a) < asSigned(b);
    case Op::IfBelow: return a < b;
    case Op::IfNumLess:
      return bothFixnums(a, b) ? asSigned(a) < asSigned(b) : num::compare(asValue(a), asValue(b)) < 0;
    case Op::IfNumGreater:
      return bothFixnums(a, b) ? asSigned(a) > asSigned(b) : num::compare(asValue(a), asValue(b)) > 0;
    case Op::IfEqual:
      return a == b || (asValue(a).isOnHeap() && asValue(b).isOnHeap() && equal(asValue(a), asValue(b)));
    default: return (typeOf(asValue(a)) & b) != 0;
  }
}

template <typename T>
Word load(Word address, Word index) {
  T element;
  std::memcpy(&element, std::bit_cast<const T*>(address) + index, sizeof(T));
  return static_cast<Word>(element);
}

template <typename T>
void store(Word address, Word index, Word word) {
  const auto element = static_cast<T>(word);
  std::memcpy(std::bit_cast<T*>(address) + index, &element, sizeof(T));
}

#define REG(field) (*displaced<Word>(frame, step->field))

/// Does the step of one of kFollowers, and says whether it jumps.
template <Handler handler>
[[gnu::always_inline]] inline bool perform(const Step* step, Word* frame) {
  switch (handler) {
    case Handler::LoadAt64: REG(d) = load<uint64_t>(REG(a) + step->imm, 0); break;
    case Handler::Load64: REG(d) = load<uint64_t>(REG(a) + step->imm, REG(b)); break;
    case Handler::LoadU32: REG(d) = load<uint32_t>(REG(a) + step->imm, REG(b)); break;
    case Handler::LoadU8: REG(d) = load<uint8_t>(REG(a) + step->imm, REG(b)); break;
    case Handler::StoreSlot: store<Word>(REG(a) + step->imm, 0, REG(c)); break;
    case Handler::Constant: REG(d) = step->imm; break;
    case Handler::Move: REG(d) = REG(a); break;
    case Handler::Add: REG(d) = wordOperation<Op::Add>(REG(a), REG(b)); break;
    case Handler::AddImm: REG(d) = wordOperation<Op::Add>(REG(a), step->imm); break;
    case Handler::AndImm: REG(d) = wordOperation<Op::And>(REG(a), step->imm); break;
    case Handler::Xor: REG(d) = wordOperation<Op::Xor>(REG(a), REG(b)); break;
    case Handler::ShiftRightImm: REG(d) = wordOperation<Op::ShiftRight>(REG(a), step->imm); break;
    case Handler::IfLess: return holds<Op::IfLess>(REG(a), REG(b));
    case Handler::IfLessNot: return !holds<Op::IfLess>(REG(a), REG(b));
    case Handler::IfLessImm: return holds<Op::IfLess>(REG(a), step->imm);
    case Handler::IfLessNotImm: return !holds<Op::IfLess>(REG(a), step->imm);
    case Handler::IfSameImm: return holds<Op::IfSame>(REG(a), step->imm);
    default: return !holds<Op::IfSame>(REG(a), step->imm);
  }
  return false;
}

/// Copies a step's arguments to where a callee's frame would start.
[[gnu::always_inline]] inline Word* passArguments(const Step* step, Word* frame) {
  Word* arguments = displaced<Word>(frame, step->c);
  const auto* offsets = displaced<const int32_t>(step, step->a);
  for (int32_t i = 0, count = step->b; i < count; ++i) arguments[i] = *displaced<Word>(frame, offsets[i]);
  return arguments;
}

}  // namespace

const void* const* handlerAddresses() {
  return static_cast<const void* const*>(Interpreter::run(nullptr, nullptr, nullptr));
}

#define GO(target) \
  step = (target); \
  goto * step->handler
#define NEXT() GO(step + 1)
#define JUMP(distance) GO(displaced<const Step>(step, distance))

#define WORD_HANDLERS(name)                                        \
  name:                                                            \
  REG(d) = wordOperation<Op::name>(REG(a), REG(b));                \
  NEXT();                                                          \
  name##Imm : REG(d) = wordOperation<Op::name>(REG(a), step->imm); \
  NEXT();
#define NUMBER_HANDLERS(name)                                              \
  name:                                                                    \
  REG(d) = numberOperation<Op::name>(heap, REG(a), REG(b));                \
  NEXT();                                                                  \
  name##Imm : REG(d) = numberOperation<Op::name>(heap, REG(a), step->imm); \
  NEXT();
#define BRANCH(label, condition) \
  label:                         \
  if (condition) {               \
    JUMP(step->d);               \
  }                              \
  NEXT();
#define COMPARISON_HANDLERS(name)                       \
  BRANCH(name, holds<Op::name>(REG(a), REG(b)))         \
  BRANCH(name##Imm, holds<Op::name>(REG(a), step->imm)) \
  BRANCH(name##Not, !holds<Op::name>(REG(a), REG(b)))   \
  BRANCH(name##NotImm, !holds<Op::name>(REG(a), step->imm))
#define LOAD_HANDLER(label, type, index)          \
  label:                                          \
  REG(d) = load<type>(REG(a) + step->imm, index); \
  NEXT();
#define STORE_HANDLER(label, type)                 \
  label:                                           \
  store<type>(REG(a) + step->imm, REG(b), REG(c)); \
  NEXT();

// clang-format off
#define PAIRS_LED_BY(each, i)                                                                       \
  each(i, 0) each(i, 1) each(i, 2) each(i, 3) each(i, 4) each(i, 5) each(i, 6) each(i, 7) each(i, 8) \
  each(i, 9) each(i, 10) each(i, 11) each(i, 12) each(i, 13) each(i, 14) each(i, 15) each(i, 16) each(i, 17)
#define PAIRS(each)                                                                              \
  PAIRS_LED_BY(each, 0) PAIRS_LED_BY(each, 1) PAIRS_LED_BY(each, 2) PAIRS_LED_BY(each, 3)        \
  PAIRS_LED_BY(each, 4) PAIRS_LED_BY(each, 5) PAIRS_LED_BY(each, 6) PAIRS_LED_BY(each, 7)        \
  PAIRS_LED_BY(each, 8) PAIRS_LED_BY(each, 9) PAIRS_LED_BY(each, 10) PAIRS_LED_BY(each, 11)
#define PAIR_ADDRESS(i, j) &&Pair##i##_##j,
#define PAIR_HANDLER(i, j)                          \
  Pair##i##_##j:                                    \
  perform<kFollowers[i]>(step++, frame);            \
  if (perform<kFollowers[j]>(step, frame)) {        \
    JUMP(step->d);                                  \
  }                                                 \
  NEXT();

const void* Interpreter::run(Machine* machine, const Step* entry, Word* frame, const Routine* resumed) {
#define LOCKSTEP_HANDLER(name) &&name,
  static const void* const kHandlers[] = {LOCKSTEP_HANDLERS PAIRS(PAIR_ADDRESS)};
  static_assert(std::size(kHandlers) == kFirstPair + kLeaderCount * kFollowers.size());
#undef LOCKSTEP_HANDLER
  if (!machine) return kHandlers;

  Machine& m = *machine;
  Heap& heap = m.heap_;
  // The outermost frame returns to a pretended call, whose result lands in the frame's first word.
  const Step caller[2] = {{}, {&&Stop}};
  Word* const outermost = frame;
  frame[-2] = std::bit_cast<Word>(&caller[0]);
  frame[-1] = std::bit_cast<Word>(frame);
  const Step* step = entry;
  Word result = 0;
  Routine* callee = nullptr;

  try {
    goto* step->handler;

    PAIRS(PAIR_HANDLER)
    LOCKSTEP_WORD_OPS(WORD_HANDLERS)
    LOCKSTEP_NUMBER_OPS(NUMBER_HANDLERS)
    LOCKSTEP_COMPARISONS(COMPARISON_HANDLERS)
  IfCons:
    BRANCH(IfConsImm, asValue(REG(a)).isCons())
  IfConsNot:
    BRANCH(IfConsNotImm, !asValue(REG(a)).isCons())
    LOAD_HANDLER(LoadU8, uint8_t, REG(b)) LOAD_HANDLER(LoadS8, int8_t, REG(b)) LOAD_HANDLER(LoadU16, uint16_t, REG(b))
    LOAD_HANDLER(LoadS16, int16_t, REG(b)) LOAD_HANDLER(LoadU32, uint32_t, REG(b)) LOAD_HANDLER(LoadS32, int32_t, REG(b))
    LOAD_HANDLER(Load64, uint64_t, REG(b))
    STORE_HANDLER(Store8, uint8_t) STORE_HANDLER(Store16, uint16_t) STORE_HANDLER(Store32, uint32_t)
    STORE_HANDLER(Store64, uint64_t)
  LOAD_HANDLER(LoadAt16, uint16_t, 0) LOAD_HANDLER(LoadAt32, uint32_t, 0) LOAD_HANDLER(LoadAt64, uint64_t, 0)
  StoreSlot:
    store<Word>(REG(a) + step->imm, 0, REG(c));
    NEXT();
  Constant:
    REG(d) = step->imm;
    NEXT();
  Move:
    REG(d) = REG(a);
    NEXT();
  BoxSigned:
    REG(d) = Value::fitsFixnum(asSigned(REG(a))) ? REG(a) << 1 : num::fromInt64(heap, asSigned(REG(a))).bits();
    NEXT();
  BoxUnsigned:
    REG(d) = REG(a) <= Word{Value::kMaxFixnum} ? REG(a) << 1 : num::fromUint64(heap, REG(a)).bits();
    NEXT();
  LowWord:
    REG(d) = asValue(REG(a)).isFixnum() ? asSigned(REG(a)) >> 1 : num::lowWord(asValue(REG(a)));
    NEXT();
  Cons:
    REG(d) = heap.cons(asValue(REG(a)), asValue(REG(b))).bits();
    NEXT();
  Part:
    REG(d) = asValue(REG(a)).isCons() ? load<Word>(REG(a) - Value::kConsTag, step->imm) : kNil.bits();
    NEXT();
  Jump:
    JUMP(step->d);
  Probe: {
    auto* first = const_cast<Step*>(step);
    first->handler = std::exchange(first->probed, nullptr);
    goto* step->handler;
  }
  Switch: {
    const Word index = REG(b) - step->imm;
    JUMP(index < static_cast<Word>(step->c) ? displaced<const int32_t>(step, step->a)[index] : step->d);
  }

  Call: {
    callee = std::bit_cast<Routine*>(step->imm);
    if (!callee->called) [[unlikely]] {
      m.top_ = displaced<Word>(frame, step->c);
      m.prepare(*callee);
    }
    Word* next = passArguments(step, frame);
    next[-2] = std::bit_cast<Word>(step);
    next[-1] = std::bit_cast<Word>(frame);
    frame = next;
    step = callee->entry;
    goto Entering;
  }
  TailCall: {
    callee = std::bit_cast<Routine*>(step->imm);
    if (!callee->called) [[unlikely]] {
      m.top_ = displaced<Word>(frame, step->c);
      m.prepare(*callee);
    }
    const Word* arguments = passArguments(step, frame);
    for (int32_t i = 0, count = step->b; i < count; ++i) frame[i] = arguments[i];
    step = callee->entry;
    goto Entering;
  }
  // A loop starts the routine's newest body, which is how it moves up a tier while it runs.
  Loop:
  Enter:
    callee = std::bit_cast<Routine*>(step->imm);
    step = callee->entry;
  Entering:
    if (const NativeEntry native = callee->native.load(std::memory_order_acquire); native && m.mayRunNative()) {
      if (callee == resumed && frame == outermost) return frame;
      m.top_ = frame + callee->parameterCount;
      step = &caller[0];  // native code notes its own place in an error
      m.runNative(native, frame);
      result = m.shared_.results[0];
      goto Returning;
    }
    if (--callee->patience < 0 || m.attention_.load(std::memory_order_relaxed) != 0 ||
        displaced<Word>(frame, step->d) > m.watermark_) [[unlikely]] {
      GO(enterSlowly(m, step, frame));
    }
    NEXT();
  Return:
    result = REG(a);
  Returning:
    step = std::bit_cast<const Step*>(frame[-2]);
    frame = std::bit_cast<Word*>(frame[-1]);
    REG(d) = result;
    NEXT();
  SetResult:
    m.shared_.results[step->imm] = REG(a);
    NEXT();
  GetResult:
    REG(d) = m.shared_.results[step->imm];
    NEXT();
  Stop:
    m.shared_.results[0] = *frame;
    return nullptr;

  Native: {
    const auto& native = *std::bit_cast<const core::Native*>(step->imm);
    Word* arguments = passArguments(step, frame);
    m.top_ = arguments + step->b;
    REG(d) = native.body(heap, reinterpret_cast<const Value*>(arguments), native.context).bits();
    NEXT();
  }
  Service: {
    Word* arguments = passArguments(step, frame);
    m.top_ = arguments + step->b;
    REG(d) = std::bit_cast<const core::Service*>(step->imm)->body(m, arguments);
    NEXT();
  }
  Begin:
    if (m.shared_.transaction == 0) m.begin(asValue(REG(a)), asValue(step->imm));
    NEXT();
  Save:
    m.journal_->saveElement(Instance::of(asValue(REG(a))), *std::bit_cast<const Field*>(step->imm), step->c ? REG(b) : 0);
    NEXT();
  Commit:
    if (m.shared_.transaction != 0) m.commit();
    NEXT();
  Fail: {
    Word* arguments = passArguments(step, frame);
    m.top_ = arguments + step->b;
    m.fail(*step->site, arguments);
  }
  } catch (...) {
    m.noteCall(step->site);
    for (; frame != outermost; frame = std::bit_cast<Word*>(frame[-1])) m.noteCall(std::bit_cast<const Step*>(frame[-2])->site);
    throw;
  }
}
// clang-format on

}  // namespace lockstep::core

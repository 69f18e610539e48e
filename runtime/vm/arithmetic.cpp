#include "vm/arithmetic.h"

#include "value/numbers.h"

namespace lockstep::core {

Value arithmetic(Heap& heap, Op op, Value a, Value b) {
  switch (op) {
    case Op::NumAdd: return num::add(heap, a, b);
    case Op::NumSubtract: return num::subtract(heap, a, b);
    case Op::NumMultiply: return num::multiply(heap, a, b);
    case Op::NumAnd: return num::bitAnd(heap, a, b);
    case Op::NumOr: return num::bitOr(heap, a, b);
    case Op::NumXor: return num::bitXor(heap, a, b);
    case Op::NumShift: return num::shift(heap, a, b);
    case Op::NumFloor: return num::floor(heap, a, b);
    case Op::NumMod: return num::mod(heap, a, b);
    case Op::NumTruncate: return num::truncate(heap, a, b);
    default: return num::rem(heap, a, b);
  }
}

}  // namespace lockstep::core

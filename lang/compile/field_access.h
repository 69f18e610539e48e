#pragma once

#include "compile/lowering.h"

namespace lockstep::core {

/// Of arrays and tables.
inline constexpr Range kLengths = {0, Range::Bound{1} << 40};

/// A call of a stobj primitive. An index or a key is the first argument.
struct Lowering::Access {
  const Function& callee;
  Arguments arguments;
  Operand stobj;
  const StobjField& declared;
  const Field& field;
  /// Of the elements. The header of an array or a table is in the next.
  uint32_t region;

  /// What is known of any value that the field holds.
  Fact fact() const {
    if (declared.child) return Fact::ofTypes(types::kStobj);
    return declared.bounds ? Fact::ofRange(rangeOfField(declared)) : Fact{};
  }
};

}  // namespace lockstep::core

#pragma once

#include "prove/kernel/theory.h"

namespace lockstep::core::prove {

/// A predicate that recurs down a list, or along a range of integers, and tests each element. Its terms are
/// over the function's formals and `index`. Where `applies` holds, the predicate is true just when `ending`
/// is, and `test` is for each integer `index` from `low` up to but not including `high`.
struct Loop {
  Expr applies;
  Expr index;
  Expr low;
  Expr high;
  Expr test;
  Expr ending;
  /// The formal that is the list; null for a range.
  Expr list = nullptr;
};

/// The ways in which `function` is a loop; there are two for a count down, by N and by N - 1.
std::vector<Loop> loopsOf(Theory& theory, const Function& function);

}  // namespace lockstep::core::prove

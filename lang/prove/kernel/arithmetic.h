#pragma once

#include "prove/kernel/context.h"

namespace lockstep::core::prove {

/// Normal forms for arithmetic. Sums and products become polynomials; masks by constants become
/// FLOOR; the other bit operations become sums of LOGANDs. Each result equals the call it stands for, given
/// the context.
class Arithmetic {
 public:
  Arithmetic(Bank& bank, Context& context) : bank_(bank), heap_(bank.heap()), context_(context) {}

  /// `call` has simplified arguments. Returns `call` itself if nothing is known about it.
  Expr simplify(Expr call);

 private:
  Expr number(const Polynomial& p);
  Polynomial cancelled(const Polynomial& p);
  Expr integerPart(Expr e);
  bool isIntegral(const Polynomial& p);
  std::pair<Expr, Expr> sidesOf(const Polynomial& gap);
  Expr less(Expr a, Expr b);
  Expr equation(Expr call);
  Expr integerTest(Expr call);
  Polynomial floor(Expr dividend, Expr divisor);
  Polynomial floorByConstant(Polynomial dividend, Value divisor);

  Polynomial mask(const Polynomial& x, Value bits);
  Polynomial bitwiseAnd(const Polynomial& a, const Polynomial& b);
  Expr bitwise(Expr call);

  Bank& bank_;
  Heap& heap_;
  Context& context_;
};

}  // namespace lockstep::core::prove

#pragma once

#include "prove/kernel/expr.h"

namespace lockstep::core::prove {

/// A sum of products with rational coefficients. A factor X stands for (fix X), so every term has a
/// polynomial, and the laws of a commutative ring hold without hypotheses.
struct Polynomial {
  struct Addend {
    /// A right-nested product of factors, in the order of their ids.
    Expr monomial;
    Value coefficient;
  };
  Value constant = Value::fixnum(0);
  /// In the order of the monomials' ids. No coefficient is zero.
  std::vector<Addend> addends;

  bool isConstant() const { return addends.empty(); }
  bool hasIntegerCoefficients() const;
  Value coefficientOf(Expr monomial) const;
};

Polynomial polynomialOf(Bank& bank, Expr e);
/// The polynomial of A - B.
Polynomial differenceOf(Bank& bank, Expr a, Expr b);
/// A + FACTOR * B.
Polynomial addMultiple(Heap& heap, const Polynomial& a, Value factor, const Polynomial& b);
Polynomial scaled(Heap& heap, Value factor, const Polynomial& p);
Polynomial multiply(Bank& bank, const Polynomial& a, const Polynomial& b);
/// The least positive rational by which the coefficients of the monomials become coprime integers.
Value primitiveScale(Heap& heap, const Polynomial& p);

Exprs factorsOf(Expr monomial);
Expr monomialOf(Bank& bank, Exprs factors);
/// A term whose FIX is the polynomial's value. It is not a number only if it is a lone factor.
Expr termOf(Bank& bank, const Polynomial& p);

}  // namespace lockstep::core::prove

#pragma once

#include <map>

#include "prove/kernel/smt_encoder.h"
#include "prove/kernel/smt_text.h"

namespace lockstep::core::prove {

/// One assertion. It sees each term in several ways, and names each view once, in a LET.
class SmtEncoder::Formula {
 public:
  using Text = smt::Text;

  explicit Formula(SmtEncoder& encoder)
      : encoder_(encoder), bank_(encoder.bank_), context_(encoder.theory_) {}

  /// Later terms are encoded in a way that is right only if `e` is true.
  void assume(Expr e) { context_.assume(e, true); }
  TypeSet typeOf(Expr e) { return context_.typeOf(e); }
  Text closed(const Text& body) const { return lets_ + body + Text(openLets_, ')'); }

  Text value(Expr e) { return view(e, 'v', &Formula::makeValue); }
  Text truth(Expr e) { return view(e, 'b', &Formula::makeTruth); }

  Text constant(Expr e);

 private:
  /// Whether FIX of `e` is an integer by way of integers alone, and if so that integer.
  Text integral(Expr e) { return view(e, 'g', &Formula::makeIntegral); }
  Text integer(Expr e) { return view(e, 'n', &Formula::makeInteger); }
  Text real(Expr e) { return view(e, 'r', &Formula::makeReal); }
  Text imaginary(Expr e) { return view(e, 'i', &Formula::makeImaginary); }

  Text view(Expr e, char kind, Text (Formula::*make)(Expr));
  /// An arm under a test for an integer is encoded with that knowledge, and its views serve there alone.
  Text branches(Expr e, Text (Formula::*armView)(Expr));
  Text makeValue(Expr e);
  Text makeTruth(Expr e);
  template <typename Integers, typename Others>
  static Text byIntegrality(const Text& guard, Integers integers, Others others);
  Text complexLess(Expr a, Expr b);
  Text equality(Expr a, Expr b);
  Text makeIntegral(Expr e);
  /// The polynomial of `e`, with its numbers and monomials written by the functions given.
  template <typename Number, typename Monomial>
  Text sum(Expr e, bool withConstant, Number number, Monomial monomial);
  Text productOf(Expr monomial, Text (Formula::*factorView)(Expr));
  bool hasComplexFactor(Expr monomial);
  Text complexProduct(Expr monomial);
  Text makeInteger(Expr e);
  Text makeReal(Expr e);
  Text makeImaginary(Expr e);

  SmtEncoder& encoder_;
  Bank& bank_;
  Context context_;
  std::map<std::pair<Expr, char>, Text> views_;
  std::vector<std::pair<Expr, char>> made_;
  Text lets_;
  size_t openLets_ = 0;
};

}  // namespace lockstep::core::prove

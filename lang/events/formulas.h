#pragma once

#include "term/world.h"

/// Syntactic tests on formulas in logical form. Each says yes only if that follows in the logic.
namespace lockstep::core {

/// Whether `formula` holds by propositional reasoning alone, opening only the abbreviations that ACL2 does.
bool isTautology(World& world, const TermPtr& formula);

/// Whether two terms differ only in the nesting of their tests, and in which plain functions are written out.
bool haveSameValue(World& world, const TermPtr& a, const TermPtr& b);

/// Whether `wanted` is an instance of `theorem`, up to LET, the order of EQUAL's arguments and, where only
/// truth matters, the spelling of true.
bool isInstanceOf(World& world, const TermPtr& wanted, const TermPtr& theorem);

}  // namespace lockstep::core

#pragma once

#include <string>
#include <vector>

#include "prove/kernel/type_set.h"

/// Pieces of SMT-LIB text, in the words of prelude.smt2.
namespace lockstep::core::prove::smt {

using Text = std::string;
using Texts = std::vector<Text>;

Text form(std::string_view head, const Texts& args);
/// An associative operator, without the arguments that equal its `unit`.
Text fold(std::string_view head, std::string_view unit, Texts args);
Text all(Texts args);
Text any(Texts args);
Text is(std::string_view constructor, const Text& x);
Text numeral(Value integer, std::string_view suffix = "");
Text realNumeral(Value x);
/// Says that `x` is in `types`, or in a slightly larger set.
Text memberOf(const Text& x, TypeSet types);

}  // namespace lockstep::core::prove::smt

#include "prove/kernel/smt_text.h"

#include <algorithm>

#include "value/numbers.h"

namespace lockstep::core::prove::smt {

using namespace type;

Text form(std::string_view head, const Texts& args) {
  if (args.empty()) return Text(head);
  Text text = "(" + Text(head);
  for (const Text& arg : args) text += " " + arg;
  return text + ")";
}

Text fold(std::string_view head, std::string_view unit, Texts args) {
  std::erase(args, unit);
  return args.empty() ? Text(unit) : args.size() == 1 ? args[0] : form(head, args);
}
Text all(Texts args) {
  return std::ranges::count(args, "false") > 0 ? "false" : fold("and", "true", std::move(args));
}
Text any(Texts args) { return fold("or", "false", std::move(args)); }
Text is(std::string_view constructor, const Text& x) {
  return "((_ is " + Text(constructor) + ") " + x + ")";
}

Text numeral(Value integer, std::string_view suffix) {
  const Text digits = num::toString(integer) + Text(suffix);
  return digits[0] == '-' ? "(- " + digits.substr(1) + ")" : digits;
}
Text realNumeral(Value x) {
  return x.isInteger() ? numeral(x, ".0")
                       : form("/", {numeral(num::numerator(x), ".0"), numeral(num::denominator(x), ".0")});
}

Text memberOf(const Text& x, TypeSet types) {
  Texts cases;
  if (types & kInteger) {
    const Text n = form("iv", {x});
    cases.push_back(all({is("int", x), types & kNegativeInteger ? "true" : form("<=", {"0", n}),
                         types & kPositiveInteger ? "true" : form("<=", {n, "0"}),
                         types & kZero ? "true" : form("distinct", {n, "0"})}));
  }
  if (types & kRatio) {
    const Text sign =
        within(kRatio, types) ? "true" : form(types & kPositiveRatio ? "<" : ">", {"0.0", form("re", {x})});
    cases.push_back(all({is("ratio", x), sign}));
  }
  if (types & kOtherSymbol) {
    cases.push_back(all({is("symbol", x), types & kNull ? "true" : form("distinct", {x, "nil"})}));
  } else {
    if (types & kNull) cases.push_back(form("=", {x, "nil"}));
    if (types & kTrue) cases.push_back(form("=", {x, "t"}));
  }
  if (types & kCons)
    cases.push_back(all({is("pair", x), types & kImproperCons ? "true" : form("proper", {x})}));
  for (const auto& [bit, constructor] : {std::pair(kComplex, "complex"),
                                         {kString, "string"},
                                         {kCharacter, "character"},
                                         {kOtherAtom, "other"}}) {
    if (types & bit) cases.push_back(is(constructor, x));
  }
  return any(std::move(cases));
}

}  // namespace lockstep::core::prove::smt

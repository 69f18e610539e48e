#include "term/macros.h"

#include <array>

#include "term/forms.h"
#include "value/rebind.h"

namespace lockstep::core {
namespace {

constexpr size_t kMostExpansions = 100'000;

/// In the order in which they may appear.
enum class Section : uint8_t { Whole, Required, Optional, Rest, Key, OtherKeys };

std::optional<Section> sectionStartedBy(const World& world, Value x) {
  constexpr std::array<std::pair<std::string_view, Section>, 6> kMarkers{
      {{"&WHOLE", Section::Whole},
       {"&OPTIONAL", Section::Optional},
       {"&REST", Section::Rest},
       {"&BODY", Section::Rest},
       {"&KEY", Section::Key},
       {"&ALLOW-OTHER-KEYS", Section::OtherKeys}}};
  if (!x.isSymbol() || !world.symbols().name(x).starts_with('&')) return std::nullopt;
  for (const auto& [name, section] : kMarkers) {
    if (isSymbol(world, x, name)) return section;
  }
  return std::nullopt;
}

/// An &OPTIONAL or &KEY parameter: VAR, or (VAR 'DEFAULT SUPPLIED), where a key's VAR may be (:KEY VAR).
struct Defaulted {
  explicit Defaulted(Value spec)
      : variable(spec.isCons() ? car(spec) : spec), fallback(nth(1, nth(1, spec))), supplied(nth(2, spec)) {
    if (!variable.isCons()) return;
    key = car(variable);
    variable = nth(1, variable);
  }
  Value variable;
  Value fallback;
  Value supplied;
  Value key;
};

void addDefaulted(World& world, const Form& item, Section section, std::vector<Form>& variables) {
  const Value spec = item.value;
  const Value initial = nth(1, spec);
  const bool named = car(spec).isCons();
  if (spec.isCons() && (!isTrueList(spec) || lengthOf(spec) > 3 ||
                        (named && (section != Section::Key || lengthOf(car(spec)) != 2 ||
                                   !world.symbols().isKeyword(car(car(spec))))))) {
    throw Error(ErrorKind::Translate, "write this parameter as VAR or (VAR 'DEFAULT [SUPPLIED])", item.where);
  }
  if (cdr(spec).isCons() && (car(initial) != sym::kQuote || lengthOf(initial) != 2)) {
    throw Error(ErrorKind::Translate, "the default of a macro's parameter must be quoted, as in (X '0)",
                item.where);
  }
  const Defaulted parameter(spec);
  variables.push_back({parameter.variable, item.where});
  if (lengthOf(spec) == 3) variables.push_back({parameter.supplied, item.where});
}

class ArgumentBinder {
 public:
  ArgumentBinder(World& world, const Macro& macro, const Form& call)
      : world_(world), macro_(macro), call_(call), rest_(cdr(call.value)) {}

  std::vector<Value> bind() {
    if (!isTrueList(rest_)) refuse("its arguments do not end in NIL");
    Section section = Section::Required;
    bool takesAll = false;
    for (Value item : Elements(macro_.lambdaList)) {
      if (const std::optional<Section> next = sectionStartedBy(world_, item)) {
        section = *next;
        takesAll = takesAll || section >= Section::Rest;
        continue;
      }
      bindOne(section, item);
      if (section == Section::Whole) section = Section::Required;
    }
    if (!takesAll && rest_.isCons()) refuse("there are too many arguments");
    if (section >= Section::Key) checkKeys(section == Section::OtherKeys);
    return std::move(values_);
  }

 private:
  [[noreturn]] void refuse(const std::string& reason) {
    throw Error(ErrorKind::Translate,
                "the macro " + world_.show(macro_.name) + " takes " + world_.show(macro_.lambdaList) +
                    ", but " + reason,
                call_.where);
  }

  void bindOne(Section section, Value item) {
    if (section == Section::Whole || section == Section::Rest) {
      values_.push_back(section == Section::Whole ? call_.value : rest_);
      return;
    }
    const Defaulted parameter(item);
    Value given = rest_;
    if (section == Section::Key) {
      keys_.push_back(parameter.key.isTrue() ? parameter.key
                                             : world_.keyword(world_.symbols().name(parameter.variable)));
      given = findKey(keys_.back());
    } else {
      if (section == Section::Required && !rest_.isCons()) refuse("there are too few arguments");
      rest_ = cdr(rest_);
    }
    values_.push_back(given.isCons() ? car(given) : parameter.fallback);
    if (parameter.supplied.isTrue()) values_.push_back(Value::boolean(given.isCons()));
  }

  /// The list that starts with the key's value.
  Value findKey(Value key) const {
    for (Value pair = rest_; pair.isCons(); pair = cdr(cdr(pair))) {
      if (car(pair) == key) return cdr(pair);
    }
    return kNil;
  }

  void checkKeys(bool othersAllowed) {
    for (Value pair = rest_; pair.isCons(); pair = cdr(cdr(pair))) {
      const Value key = car(pair);
      if (!world_.symbols().isKeyword(key)) refuse(world_.show(key) + " stands where a keyword should");
      if (!cdr(pair).isCons()) refuse(world_.show(key) + " lacks a value");
      if (!othersAllowed && !contains(keys_, key)) refuse(world_.show(key) + " is not among its keywords");
    }
  }

  World& world_;
  const Macro& macro_;
  const Form& call_;
  Value rest_;
  std::vector<Value> keys_;
  std::vector<Value> values_;
};

}  // namespace

std::vector<Value> lambdaListVariables(World& world, const Form& lambdaList) {
  const std::vector<Form> items = elementsOf(world, lambdaList);
  std::vector<Form> variables;
  Section section = Section::Required;
  for (size_t i = 0; i < items.size(); ++i) {
    const std::optional<Section> next = sectionStartedBy(world, items[i].value);
    const bool takesOne = next == Section::Whole || next == Section::Rest;
    const bool inOrder = !next                    ? section != Section::Rest && section != Section::OtherKeys
                         : next == Section::Whole ? i == 0
                         : next == Section::OtherKeys ? section == Section::Key
                                                      : *next > section;
    if (!inOrder || (takesOne && i + 1 == items.size())) {
      throw Error(
          ErrorKind::Translate,
          "a lambda list is ([&whole VAR] VAR... [&optional ...] [&rest VAR] [&key ... [&allow-other-keys]])",
          items[i].where);
    }
    if (next) {
      section = std::max(*next, Section::Required);
      if (takesOne) variables.push_back(items[++i]);
    } else if (section == Section::Required) {
      variables.push_back(items[i]);
    } else {
      addDefaulted(world, items[i], section, variables);
    }
  }
  return variablesOf(world, variables);
}

Value expandMacro(World& world, MacroRunner& runner, const Macro& macro, const Form& call) {
  const std::vector<Value> arguments = ArgumentBinder(world, macro, call).bind();
  const Rebind hidden(world.hiddenFromLisp, !macro.expander->builtIn);
  try {
    return runner.runMacro(*macro.expander, arguments);
  } catch (Error& error) {
    if (!isAbort(error)) error.kind = ErrorKind::Translate;
    error.message = "in expanding the macro " + world.show(macro.name) + ": " + error.message;
    error.where = call.where;
    throw;
  }
}

void checkExpansionCount(World& world, size_t count, const Form& form) {
  if (count <= kMostExpansions) return;
  throw Error(ErrorKind::Limit,
              "the macro " + world.show(car(form.value)) + " is still expanding after " +
                  std::to_string(kMostExpansions) + " nested steps",
              form.where);
}

Value expandOnce(World& world, MacroRunner& macros, const Form& form) {
  const Macro* macro = form.value.isCons() ? world.macro(car(form.value)) : nullptr;
  return macro != nullptr ? expandMacro(world, macros, *macro, form) : form.value;
}

}  // namespace lockstep::core

// DEFCHOOSE, and DEFUN-SK, which defines a quantified formula as its body at a chosen witness.

#include <array>

#include "events/claims.h"
#include "events/defattach.h"
#include "events/definition.h"
#include "events/events.h"
#include "term/logic.h"
#include "term/translator.h"

namespace lockstep::core {
namespace {

std::vector<Value> boundVariables(World& world, const Form& form) {
  return variablesOf(world, form.value.isCons() ? elementsOf(world, form) : std::vector{form});
}

const Function& defineChoice(Context& context, const Form& event, const Form& name,
                             const std::vector<Value>& bound, const std::vector<Value>& formals,
                             const Form& matrix) {
  World& world = context.world;
  requireNewName(world, name);
  std::vector<Value> all = formals;
  for (Value variable : bound) {
    if (contains(formals, variable))
      refuseEvent(event, world.show(variable) + " is both a formal and a bound variable");
    all.push_back(variable);
  }
  const TermPtr term =
      Translator(world, context.executor, {.refuseProgramMode = true}).translateOver(all, matrix);
  Function& function = world.newFunction();
  function = {.name = name.value,
              .kind = FunctionKind::Constrained,
              .formals = formals,
              .inputs = Signature(formals.size()),
              .outputs = Signature(bound.size()),
              .guard = makeConstant(context.heap, kT),
              .guardsVerified = true,
              .choice = Choice{bound, logicalForm(world, term)},
              .where = event.where};
  world.define(name.value, {.function = &function, .event = Root(context.heap, event.value)});
  return function;
}

/// A theorem that only restates the axioms of a definition.
void defineByDefinition(Context& context, const Form& event, Value name, Value statement, Value ruleClasses) {
  requireNewName(context.world, {name, event.where});
  Claim& claim = context.world.newClaim();
  claim = {.name = name, .verdict = {.status = ClaimStatus::Proved}, .where = event.where};
  const TranslationRules rules{.variables = TranslationRules::Variables::Any, .checkUse = false};
  const TermPtr formula =
      Translator(context.world, context.executor, rules).translateOver({}, {statement, event.where});
  defineTheorem(context, event.value, name, logicalForm(context.world, formula), ruleClasses, claim);
}

constexpr std::string_view kUsage =
    "(defun-sk NAME (FORMAL...) DECLARATION... (forall|exists VARIABLES BODY) OPTION...)";

/// The arguments of DEFUN-SK after the formals, which may come in any order.
struct SortedArguments {
  SortedArguments(const World& world, std::span<const Form> args) {
    for (const Form& arg : args) {
      if (keywords.size() % 2 == 1 || world.symbols().isKeyword(arg.value)) {
        keywords.push_back(arg);
      } else if (car(arg.value) == sym::kDeclare) {
        declarations.push_back(arg.value);
      } else {
        bodies.push_back(arg);
      }
    }
  }

  std::vector<Value> declarations;
  std::vector<Form> bodies;
  std::vector<Form> keywords;
};

class QuantifiedDefinition {
 public:
  QuantifiedDefinition(Context& context, const Form& event)
      : context_(context),
        world_(context.world),
        heap_(context.heap),
        event_(event),
        args_(eventArguments(context, event, 3, kAnyNumber, kUsage)),
        rest_(world_, std::span(args_).subspan(2)),
        options_(world_, rest_.keywords,
                 {"REWRITE", "QUANT-OK", "SKOLEM-NAME", "THM-NAME", "WITNESS-DCLS", "STRENGTHEN", "CONSTRAIN",
                  "VERIFY-GUARDS", "VERBOSE"}),
        name_(args_[0].value) {}

  Outcome admit() {
    const Value quantifier = rest_.bodies.size() == 1 ? car(rest_.bodies[0].value) : kNil;
    universal_ = isSymbol(world_, quantifier, "FORALL");
    if (!name_.isSymbol() || (!universal_ && !isSymbol(world_, quantifier, "EXISTS")))
      refuseEvent(event_, "ill-formed DEFUN-SK: write " + std::string(kUsage));
    const std::vector<Form> quantified =
        eventArguments(context_, rest_.bodies[0], 2, 2, "(forall|exists VARIABLES BODY)");
    const Value witnessName = named("SKOLEM-NAME", "-WITNESS");
    const Value body = quantified[1].value;
    const std::vector<Value> bound = boundVariables(world_, quantified[0]);
    const Value atWitness = bindTo(bound, callOf(witnessName), body);
    const Value earlier = world_.meaning(witnessName).event;
    if (equal(earlier, event_.value)) return eventOutcome(name_, true);
    if (differsOnlyInDeclarations(earlier)) return repeat(functionDefinition(atWitness));

    const Function& witness =
        defineChoice(context_, event_, {witnessName, event_.where}, bound,
                     variablesOf(world_, elementsOf(world_, args_[1])),
                     {universal_ ? callForm(world_, "NOT", {body}) : body, quantified[1].where});
    Function& function = defineFunction(atWitness);
    function.witness = &witness;
    const size_t firstTheorem = world_.theorems().size();
    stateRule(body);
    if (options_.get("CONSTRAIN").isTrue()) {
      constrain(function, atWitness);
      recordConstraints(context_, std::array<const Function*, 2>{&function, &witness}, firstTheorem);
    }
    return eventOutcome(name_);
  }

 private:
  Value named(std::string_view key, std::string_view suffix) const {
    return options_.get(key).isTrue() ? options_.get(key) : derivedName(world_, "", name_, suffix);
  }
  Value callOf(Value function) const { return heap_.cons(function, args_[1].value); }
  Value declaration(Value item) const { return makeList(heap_, {sym::kDeclare, item}); }

  Value bindTo(const std::vector<Value>& variables, Value values, Value body) const {
    const Value all = makeList(heap_, variables);
    const Value ignorable = declaration(heap_.cons(world_.symbol("IGNORABLE"), all));
    if (variables.size() > 1) return callForm(world_, "MV-LET", {all, values, ignorable, body});
    return callForm(world_, "LET",
                    {makeList(heap_, {makeList(heap_, {variables[0], values})}), ignorable, body});
  }

  bool differsOnlyInDeclarations(Value earlierEvent) const {
    if (car(earlierEvent) != car(event_.value)) return false;
    const QuantifiedDefinition earlier(context_, {earlierEvent, event_.where});
    const auto same = [](const Form& a, const Form& b) { return equal(a.value, b.value); };
    return earlier.name_ == name_ && same(earlier.args_[1], args_[1]) &&
           std::ranges::equal(earlier.rest_.bodies, rest_.bodies, same) &&
           std::ranges::equal(earlier.rest_.keywords, rest_.keywords, same);
  }

  /// DEFUN knows which changes of the declarations leave a definition redundant. Unlike it, DEFUN-SK may come
  /// back to have its guards verified.
  Outcome repeat(const Definition& definition) const {
    const std::span definitions(&definition, 1);
    if (!wantsGuardVerification(world_, definitions)) return defineFunctions(context_, definitions);
    const Value verification =
        callForm(world_, "VERIFY-GUARDS", {name_, world_.keyword("HINTS"), definition.xarg("GUARD-HINTS")});
    Outcome outcome = verifyGuards(context_, {verification, event_.where});
    defineFunctions(context_, definitions);
    return outcome;
  }

  Definition functionDefinition(Value body) const {
    std::vector<Value> xargs{world_.symbol("XARGS"), world_.keyword("MODE"), world_.keyword("LOGIC")};
    if (const Form* verify = options_.find("VERIFY-GUARDS"))
      xargs.insert(xargs.end(), {world_.keyword("VERIFY-GUARDS"), verify->value});
    std::vector<Value> form{world_.symbol("DEFUN"), name_, args_[1].value};
    form.insert(form.end(), rest_.declarations.begin(), rest_.declarations.end());
    for (Value given : Elements(options_.get("WITNESS-DCLS"))) form.push_back(given);
    form.push_back(body);
    if (parseDefinition(world_, {makeList(heap_, form), event_.where}).xarg("NON-EXECUTABLE", kT).isTrue())
      xargs.insert(xargs.end(), {world_.keyword("NON-EXECUTABLE"), kT});
    form.insert(form.end() - 1, declaration(makeList(heap_, xargs)));
    Definition definition = parseDefinition(world_, {makeList(heap_, form), event_.where});
    if (options_.get("CONSTRAIN").isTrue()) {
      // A constrained function has no guard conjecture, whatever it declares.
      auto& declared = definition.declarations.xargs;
      std::erase_if(declared, [](const auto& entry) { return entry.first == "VERIFY-GUARDS"; });
      declared.emplace_back("VERIFY-GUARDS", Form{kNil});
    }
    return definition;
  }

  Function& defineFunction(Value body) {
    const Definition definition = functionDefinition(body);
    requireNewName(world_, args_[0]);
    defineFunctions(context_, {&definition, 1});
    // It is new, so undoing the event undoes changes to it too.
    return const_cast<Function&>(*world_.function(name_));
  }

  void stateRule(Value body) {
    const Value rewrite = options_.get("REWRITE");
    const Value theorem = named("THM-NAME", universal_ ? "-NECC" : "-SUFF");
    if (rewrite.isCons()) {
      defthm(context_, {callForm(world_, "DEFTHM", {theorem, rewrite}), event_.where});
      return;
    }
    const Value call = callOf(name_);
    const Value statement =
        !universal_ ? callForm(world_, "IMPLIES", {body, call})
        : isKeyword(world_, rewrite, "DIRECT")
            ? callForm(world_, "IMPLIES", {call, body})
            : callForm(world_, "IMPLIES", {callForm(world_, "NOT", {body}), callForm(world_, "NOT", {call})});
    defineByDefinition(context_, event_, theorem, statement, makeList(heap_, {world_.keyword("REWRITE")}));
  }

  /// The definition becomes a theorem, and the function, which then has no guard conjecture, may be attached
  /// to.
  void constrain(Function& function, Value body) {
    const Value given = options_.get("CONSTRAIN");
    defineByDefinition(context_, event_, given == kT ? derivedName(world_, "", name_, "-DEFINITION") : given,
                       callForm(world_, "EQUAL", {callOf(name_), body}), kNil);
    function.kind = FunctionKind::Constrained;
    function.nonExecutable = false;
    function.guardsVerified = true;
  }

  Context& context_;
  World& world_;
  Heap& heap_;
  const Form event_;
  std::vector<Form> args_;
  SortedArguments rest_;
  KeywordArguments options_;
  Value name_;
  bool universal_ = false;
};

}  // namespace

Outcome defchoose(Context& context, const Form& event) {
  World& world = context.world;
  const std::vector<Form> args =
      eventArguments(context, event, 4, 6, "(defchoose NAME BOUND-VARIABLES (FORMAL...) BODY)");
  const KeywordArguments options(world, std::span(args).subspan(4), {"STRENGTHEN"});
  if (equal(world.meaning(args[0].value).event, event.value)) return eventOutcome(args[0].value, true);
  defineChoice(context, event, args[0], boundVariables(world, args[1]),
               variablesOf(world, elementsOf(world, args[2])), args[3]);
  return eventOutcome(args[0].value);
}

Outcome defunSk(Context& context, const Form& event) { return QuantifiedDefinition(context, event).admit(); }

}  // namespace lockstep::core

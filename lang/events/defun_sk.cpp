// DEFCHOOSE, and DEFUN-SK, which defines a quantified formula as its body at a chosen witness.

#include "events/claims.h"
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

Outcome defunSk(Context& context, const Form& event) {
  constexpr std::string_view kUsage =
      "(defun-sk NAME (FORMAL...) DECLARATION... (forall|exists VARIABLES BODY) OPTION...)";
  World& world = context.world;
  Heap& heap = context.heap;
  const std::vector<Form> args = eventArguments(context, event, 3, kAnyNumber, kUsage);
  std::vector<Value> declarations;
  std::vector<Form> bodies;
  std::vector<Form> keywords;
  for (size_t i = 2; i < args.size(); ++i) {
    if (keywords.size() % 2 == 1 || world.symbols().isKeyword(args[i].value)) {
      keywords.push_back(args[i]);
    } else if (car(args[i].value) == sym::kDeclare) {
      declarations.push_back(args[i].value);
    } else {
      bodies.push_back(args[i]);
    }
  }
  const KeywordArguments options(world, keywords,
                                 {"REWRITE", "QUANT-OK", "SKOLEM-NAME", "THM-NAME", "WITNESS-DCLS",
                                  "STRENGTHEN", "CONSTRAIN", "VERIFY-GUARDS", "VERBOSE"});
  const Value quantifier = bodies.size() == 1 ? car(bodies[0].value) : kNil;
  const bool universal = isSymbol(world, quantifier, "FORALL");
  if (!args[0].value.isSymbol() || (!universal && !isSymbol(world, quantifier, "EXISTS"))) {
    refuseEvent(event, "ill-formed DEFUN-SK: write " + std::string(kUsage));
  }
  const std::vector<Form> quantified =
      eventArguments(context, bodies[0], 2, 2, "(forall|exists VARIABLES BODY)");
  const Value name = args[0].value;
  const Value body = quantified[1].value;
  const auto named = [&](std::string_view key, std::string_view suffix) {
    return options.get(key).isTrue() ? options.get(key) : derivedName(world, "", name, suffix);
  };
  const Value witnessName = named("SKOLEM-NAME", "-WITNESS");
  if (equal(world.meaning(witnessName).event, event.value)) return eventOutcome(name, true);

  const std::vector<Value> bound = boundVariables(world, quantified[0]);
  const Function& witness = defineChoice(
      context, event, {witnessName, event.where}, bound, variablesOf(world, elementsOf(world, args[1])),
      {universal ? callForm(world, "NOT", {body}) : body, quantified[1].where});
  const Value chosen = heap.cons(witnessName, args[1].value);
  const Value ignorable =
      makeList(heap, {sym::kDeclare, heap.cons(world.symbol("IGNORABLE"), makeList(heap, bound))});
  const Value atWitness =
      bound.size() == 1
          ? callForm(world, "LET", {makeList(heap, {makeList(heap, {bound[0], chosen})}), ignorable, body})
          : callForm(world, "MV-LET", {makeList(heap, bound), chosen, ignorable, body});
  std::vector<Value> xargs{world.symbol("XARGS"), world.keyword("NON-EXECUTABLE"), kT, world.keyword("MODE"),
                           world.keyword("LOGIC")};
  if (const Form* verify = options.find("VERIFY-GUARDS"))
    xargs.insert(xargs.end(), {world.keyword("VERIFY-GUARDS"), verify->value});

  for (Value declaration : Elements(options.get("WITNESS-DCLS"))) declarations.push_back(declaration);
  declarations.insert(declarations.end(),
                      {makeList(heap, {sym::kDeclare, makeList(heap, xargs)}), atWitness});
  requireNewName(world, args[0]);
  defun(context, {makeList(heap, {world.symbol("DEFUN"), name, args[1].value}, makeList(heap, declarations)),
                  event.where});
  const_cast<Function*>(world.function(name))->witness = &witness;

  const Value call = heap.cons(name, args[1].value);
  const Value rewrite = options.get("REWRITE", world.keyword("DEFAULT"));
  const Value theorem = named("THM-NAME", universal ? "-NECC" : "-SUFF");
  const Value rewriteRule = makeList(heap, {world.keyword("REWRITE")});
  if (rewrite.isCons()) {
    defthm(context, {callForm(world, "DEFTHM", {theorem, rewrite}), event.where});
  } else if (!universal) {
    defineByDefinition(context, event, theorem, callForm(world, "IMPLIES", {body, call}), rewriteRule);
  } else if (isKeyword(world, rewrite, "DIRECT")) {
    defineByDefinition(context, event, theorem, callForm(world, "IMPLIES", {call, body}), rewriteRule);
  } else {
    const Value contrapositive =
        callForm(world, "IMPLIES", {callForm(world, "NOT", {body}), callForm(world, "NOT", {call})});
    defineByDefinition(context, event, theorem, contrapositive, rewriteRule);
  }
  if (const Value constrain = options.get("CONSTRAIN"); constrain.isTrue()) {
    // ACL2 makes this a constrained function, which has no body and so no guard conjecture.
    if (!world.function(name)->guardsVerified) world.setGuardsVerified(*world.function(name), nullptr);
    defineByDefinition(context, event,
                       constrain == kT ? derivedName(world, "", name, "-DEFINITION") : constrain,
                       callForm(world, "EQUAL", {call, atWitness}), kNil);
  }
  return eventOutcome(name);
}

}  // namespace lockstep::core

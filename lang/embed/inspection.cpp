// What a Session can tell of its world.

#include "publish.h"
#include "term/logic.h"
#include "term/translator.h"
#include "value/lists.h"

namespace lockstep {
namespace {

using detail::SessionState;

std::vector<std::string> signatureNames(const SessionState& state, const core::Signature& signature) {
  std::vector<std::string> names;
  for (const core::Stobj* stobj : signature) names.push_back(stobj ? state.print(stobj->name) : "*");
  return names;
}

void describeFunction(SessionState& state, const core::Function& function, Definition& definition) {
  definition.kind = Definition::Kind::Function;
  definition.formals = state.wrap(core::makeList(state.world->heap(), function.formals));
  definition.inputs = signatureNames(state, function.inputs);
  definition.outputs = signatureNames(state, function.outputs);
  definition.guard = state.wrap(core::untranslate(*state.world, function.guard.get()));
  definition.programMode = function.programMode;
  definition.guardsVerified = function.guardsVerified;
}

}  // namespace

std::vector<Claim> Session::claims() const {
  return state().enter([&] {
    std::vector<Claim> claims;
    for (const core::Claim* claim : state_->engine->claims()) claims.push_back(publish(*state_, *claim));
    return claims;
  });
}

std::vector<Obligation> Session::obligations(std::string_view abstractStobj) {
  return state().enter([&] {
    const core::Value name = state_->readName(abstractStobj);
    const core::Stobj* stobj = state_->world->stobj(name);
    if (!stobj || !stobj->isAbstract()) {
      throw Error(ErrorKind::Translate, state_->print(name) + " is not an abstract stobj");
    }
    std::vector<Obligation> obligations;
    for (const auto& [obligation, claim] : state_->engine->obligationsOf(*stobj)) {
      obligations.push_back(publish(*state_, name, obligation));
      if (claim) obligations.back().claim = publish(*state_, *claim);
    }
    return obligations;
  });
}

bool Session::defines(std::string_view name) {
  return state().enter([&] { return state_->world->meaning(state_->readName(name)).taken(); });
}

Definition Session::describe(std::string_view name) {
  return state().enter([&] {
    const core::Value symbol = state_->readName(name);
    const core::Meaning& meaning = state_->world->meaning(symbol);
    if (!meaning.taken()) throw Error(ErrorKind::Translate, state_->print(symbol) + " is not defined");

    Definition definition{
        .name = state_->wrap(symbol), .event = state_->wrap(meaning.event), .builtIn = meaning.serial == 0};
    if (definition.builtIn)
      definition.source = state_->engine->builtInSource(state_->world->symbols().name(symbol));
    if (meaning.function) {
      describeFunction(*state_, *meaning.function, definition);
    } else if (meaning.macro) {
      definition.kind = Definition::Kind::Macro;
      definition.formals = state_->wrap(meaning.macro->lambdaList);
    } else if (meaning.constant) {
      definition.kind = Definition::Kind::Constant;
    } else if (meaning.stobj) {
      definition.kind = Definition::Kind::Stobj;
    } else if (meaning.theorem) {
      definition.kind = Definition::Kind::Theorem;
    }
    return definition;
  });
}

std::vector<std::string> Session::names() const {
  return state().enter([&] {
    std::vector<std::string> names;
    for (std::string_view name : state_->engine->builtInNames()) {
      const bool isPrivateHelper = name.find("::") != std::string_view::npos;
      if (!isPrivateHelper) names.push_back(state_->print(state_->world->symbol(name)));
    }
    for (core::Value name : state_->world->names()) names.push_back(state_->print(name));
    return names;
  });
}

std::string Session::currentPackage() const {
  return state().enter([&] { return std::string(state_->world->currentPackage()); });
}

Value Session::translate(const Value& form) {
  return state().enter([&, &state = state()] {
    core::Translator translator(*state.world, *state.executor,
                                {.variables = core::TranslationRules::Variables::Any});
    const core::TermPtr term = translator.translateOver({}, {state.unwrap(form)});
    return state.wrap(core::toPseudoTerm(*state.world, term));
  });
}

Value Session::expandOnce(const Value& form) {
  return state().enter([&, &state = state()] {
    return state.wrap(core::expandOnce(*state.world, *state.executor, {state.unwrap(form)}));
  });
}

std::vector<Command> Session::history() const {
  return state().enter([&] {
    const std::vector<core::Command>& history = state_->engine->history();
    const std::vector<core::Value>& names = state_->world->names();
    std::vector<Command> commands;
    for (size_t i = 0; i < history.size(); ++i) {
      Command& command = commands.emplace_back(Command{state_->wrap(history[i].form)});
      const size_t end = i + 1 < history.size() ? history[i + 1].namesBefore : names.size();
      for (size_t k = history[i].namesBefore; k < end; ++k) command.names.push_back(state_->wrap(names[k]));
    }
    return commands;
  });
}

}  // namespace lockstep

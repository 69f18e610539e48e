#include <algorithm>

#include "state.h"
#include "value/lists.h"

namespace lockstep {
namespace {

using detail::Attachment;

core::Value callHost(core::Heap&, const core::Value* arguments, void* context) {
  const Attachment& attachment = *static_cast<Attachment*>(context);
  detail::SessionState& state = attachment.state;
  std::vector<Value> wrapped;
  wrapped.reserve(attachment.native.arity);
  for (core::Value argument : std::span(arguments, attachment.native.arity))
    wrapped.push_back(state.wrap(argument));

  return state.leave("the host function for " + attachment.name, [&] {
    const core::Value result = state.unwrap(attachment.body(*state.owner, wrapped));
    const size_t wanted = attachment.resultCount;
    if (wanted > 1 && !(core::isTrueList(result) && core::lengthOf(result) == wanted)) {
      throw Error(ErrorKind::Runtime, "it must return a list of " + std::to_string(wanted) +
                                          " values, but returned " + state.world->show(result));
    }
    return result;
  });
}

size_t ordinaryCount(const core::Signature& signature) {
  return static_cast<size_t>(std::ranges::count(signature, nullptr));
}

/// A nameless function with the formals and signature of `stub`.
core::Function& functionLike(core::World& world, const core::Function& stub, core::FunctionKind kind) {
  core::Function& function = world.newFunction();
  function.name = stub.name;
  function.kind = kind;
  function.formals = stub.formals;
  function.inputs = stub.inputs;
  function.outputs = stub.outputs;
  function.guard = core::makeConstant(world.heap(), core::kT);
  function.guardsVerified = true;
  return function;
}

/// A native takes no stobjs and returns one value. For any other stub, this attaches an adapter that calls
/// a function of that shape, spreads its result and passes the stobjs through. Returns that function.
const core::Function& adapt(core::World& world, const core::Function& stub) {
  core::Heap& heap = world.heap();
  core::Function& inner = functionLike(world, stub, core::FunctionKind::Constrained);
  inner.formals.clear();
  std::vector<core::TermPtr> arguments;
  for (size_t i = 0; i < stub.formals.size(); ++i) {
    if (stub.inputs[i]) continue;
    inner.formals.push_back(stub.formals[i]);
    arguments.push_back(core::makeVariable(heap, stub.formals[i]));
  }
  inner.inputs.assign(inner.formals.size(), nullptr);
  inner.outputs = {nullptr};

  const core::Value resultName = world.symbols().intern("HOST-RESULT", "LOCKSTEP");
  const bool isList = ordinaryCount(stub.outputs) > 1;
  core::TermPtr rest = core::makeVariable(heap, resultName);
  auto values = std::make_shared<core::Term>();
  values->kind = core::TermKind::Mv;
  for (const core::Stobj* output : stub.outputs) {
    if (output) {
      values->args.push_back(core::makeVariable(heap, output->name));
    } else if (isList) {
      values->args.push_back(core::makeCall(world.builtIn("CAR"), {rest}));
      rest = core::makeCall(world.builtIn("CDR"), {rest});
    } else {
      values->args.push_back(rest);
    }
  }

  core::Function& adapter = functionLike(world, stub, core::FunctionKind::Defined);
  adapter.body = core::makeLet({resultName}, {core::makeCall(inner, std::move(arguments))},
                               values->args.size() == 1 ? values->args[0] : values);
  world.setAttachment(stub, &adapter);
  return inner;
}

const core::Function& findStub(detail::SessionState& state, std::string_view name, size_t arity) {
  const core::Value symbol = state.readName(name);
  const core::Function* stub = state.world->function(symbol);
  if (!stub || stub->kind != core::FunctionKind::Constrained || stub->choice) {
    throw Error(ErrorKind::Event, "a host function cannot be attached to " + state.print(symbol) +
                                      ", which was not introduced by DEFSTUB or a signature");
  }
  if (const size_t wanted = ordinaryCount(stub->inputs); wanted != arity) {
    throw Error(ErrorKind::Event, "the host function for " + state.print(symbol) + " takes " +
                                      std::to_string(arity) + " arguments, but must take " +
                                      std::to_string(wanted));
  }
  if (arity > UINT8_MAX) throw Error(ErrorKind::Limit, "a host function takes at most 255 arguments");
  return *stub;
}

}  // namespace

void Session::attachWithSession(std::string_view stub, size_t arity,
                                std::function<Value(Session&, std::span<const Value>)> body) {
  state().requireIdle("attach a function");
  state_->enter([&] {
    const core::Function& function = findStub(*state_, stub, arity);
    state_->attachments.push_back(
        {*state_, state_->print(function.name), ordinaryCount(function.outputs), std::move(body)});
    Attachment& attachment = state_->attachments.back();
    attachment.native = {attachment.name, static_cast<uint8_t>(arity), callHost, false, &attachment};
    const bool fitsNative = arity == function.inputs.size() && function.outputs.size() == 1;
    state_->engine->attach(fitsNative ? function : adapt(*state_->world, function), attachment.native);
  });
}

void Session::attachVariadic(std::string_view stub, size_t arity, HostFunction body) {
  attachWithSession(stub, arity, [body = std::move(body)](Session&, std::span<const Value> arguments) {
    return body(arguments);
  });
}

}  // namespace lockstep

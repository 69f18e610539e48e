#include <algorithm>

#include "state.h"
#include "value/lists.h"

namespace lockstep {
namespace {

using detail::Attachment;

size_t ordinaryCount(const core::Signature& signature) {
  return static_cast<size_t>(std::ranges::count(signature, nullptr));
}

/// The host's result has only the ordinary values. A native's has a place for each stobj too.
core::Value withStobjPlaces(core::World& world, const core::Signature& outputs, core::Value result) {
  if (outputs.size() == 1) return result;
  const size_t wanted = ordinaryCount(outputs);
  if (wanted > 1 && !(core::isTrueList(result) && core::lengthOf(result) == wanted)) {
    throw Error(ErrorKind::Runtime, "it must return a list of " + std::to_string(wanted) +
                                        " values, but returned " + world.show(result));
  }
  std::vector<core::Value> places(outputs.size());
  size_t taken = 0;
  for (size_t i = 0; i < outputs.size(); ++i) {
    if (!outputs[i]) places[i] = wanted == 1 ? result : core::nth(taken++, result);
  }
  return core::makeList(world.heap(), places);
}

core::Value callHost(core::Heap&, const core::Value* arguments, void* context) {
  const Attachment& attachment = *static_cast<Attachment*>(context);
  detail::SessionState& state = attachment.state;
  std::vector<Value> wrapped;
  wrapped.reserve(attachment.native.arity);
  for (size_t i = 0; i < attachment.native.arity; ++i) {
    if (!attachment.stub.inputs[i]) wrapped.push_back(state.wrap(arguments[i]));
  }
  core::Value result;
  state.leave(attachment.role, [&] {
    result = withStobjPlaces(*state.world, attachment.stub.outputs, state.unwrap(attachment.body(wrapped)));
  });
  return result;
}

const core::Function& findStub(detail::SessionState& state, std::string_view name, size_t arity) {
  const core::Value symbol = state.readName(name);
  const core::Function* stub = state.world->function(symbol);
  if (!stub || stub->kind != core::FunctionKind::Constrained || stub->choice) {
    throw Error(ErrorKind::Event, "a host function cannot be attached to " + state.print(symbol) +
                                      ", which was not introduced by DEFSTUB or a signature");
  }
  if (const size_t wanted = ordinaryCount(stub->inputs); wanted != arity) {
    throw Error(ErrorKind::Event, "the host function for " + state.print(symbol) + " has arity " +
                                      std::to_string(arity) + ", but must have arity " +
                                      std::to_string(wanted));
  }
  if (stub->inputs.size() > UINT8_MAX)
    throw Error(ErrorKind::Limit, "a host function takes at most 255 arguments");
  return *stub;
}

}  // namespace

void Session::attachVariadic(std::string_view stub, size_t arity, HostFunction body) {
  state().requireIdle("attach a function");
  state_->enter([&] {
    const core::Function& function = findStub(*state_, stub, arity);
    state_->attachments.push_back(
        {*state_, function, "the host function for " + state_->print(function.name), std::move(body)});
    Attachment& attachment = state_->attachments.back();
    attachment.native = {.name = attachment.role,
                         .arity = static_cast<uint8_t>(function.inputs.size()),
                         .body = callHost,
                         .pure = false,
                         .context = &attachment};
    state_->engine->attach(function, attachment.native);
  });
}

}  // namespace lockstep

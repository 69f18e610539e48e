#include "field_listing.h"
#include "state.h"

namespace lockstep {
namespace detail {

Instance::Instance(SessionState& state, const core::Stobj& definition)
    : Resource(state), keepState(&state), definition(definition), watch(*state.world, definition.name) {}

Instance::~Instance() {
  if (state.isOpen() && !owned.isAbsent()) state.executor->freeStobj(owned);
}

void Instance::failUndone() const {
  throw Error(ErrorKind::Runtime,
              "the event that defined this instance of " + state.print(watch.name()) + " has been undone");
}

}  // namespace detail

namespace {

using detail::Access;
using detail::Instance;
using detail::SessionState;

Instance& instanceOf(const Value& live) {
  auto* instance = static_cast<Instance*>(Access::resource(live));
  if (!instance) throw Error(ErrorKind::Runtime, "this Stobj refers to nothing");
  instance->state.requireOpen();
  instance->state.requireIdle("use a stobj");
  instance->requireDefined();
  return *instance;
}

enum class Owner : uint8_t { Handle, Executor };

template <class Make>
Stobj makeHandle(SessionState& state, const core::Stobj& definition, Owner owner, Make make) {
  auto instance = std::make_unique<Instance>(state, definition);
  const core::Value live = make();
  if (owner == Owner::Handle) instance->owned = live;
  Stobj handle;
  Access::live(handle) = Access::makeValue(live, instance.release());
  return handle;
}

const core::Stobj& findStobj(SessionState& state, std::string_view name) {
  const core::Value symbol = state.readName(name);
  const core::Stobj* stobj = state.world->stobj(symbol);
  if (!stobj) throw Error(ErrorKind::Translate, state.print(symbol) + " is not a stobj");
  return *stobj;
}

}  // namespace

Stobj Session::stobj(std::string_view name) {
  state().requireIdle("use a stobj");
  return state_->enter([&] {
    const core::Stobj& stobj = findStobj(*state_, name);
    if (!stobj.executable) {
      throw Error(ErrorKind::Runtime,
                  state_->print(stobj.name) + " is :NON-EXECUTABLE, so it has no global instance");
    }
    return makeHandle(*state_, stobj, Owner::Executor, [&] { return state_->executor->globalStobj(stobj); });
  });
}

Stobj Session::create(std::string_view name) {
  state().requireIdle("make a stobj");
  return state_->enter([&] {
    const core::Stobj& stobj = findStobj(*state_, name);
    if (stobj.name == core::sym::kState) throw Error(ErrorKind::Runtime, "there is only one STATE");
    return makeHandle(*state_, stobj, Owner::Handle, [&] { return state_->executor->newStobj(stobj); });
  });
}

std::string Stobj::name() const {
  const Instance& instance = instanceOf(live_);
  return instance.state.enter([&] { return instance.state.print(instance.definition.name); });
}

Stobj Stobj::snapshot() const {
  const Instance& instance = instanceOf(live_);
  SessionState& state = instance.state;
  if (instance.definition.name == core::sym::kState)
    throw Error(ErrorKind::Runtime, "there is only one STATE");
  return state.enter([&] {
    return makeHandle(state, instance.definition, Owner::Handle,
                      [&] { return state.executor->copyStobj(Access::raw(live_)); });
  });
}

void Stobj::restore(const Stobj& snapshot) const {
  const Instance& target = instanceOf(live_);
  SessionState& state = target.state;
  const core::Value contents = state.unwrap(snapshot.live_);
  const Instance& source = instanceOf(snapshot.live_);
  if (!source.definition.congruentTo(target.definition)) {
    throw Error(ErrorKind::SingleThreadedness,
                "an instance of " + name() + " cannot be restored from one of " + snapshot.name());
  }
  if (contents == Access::raw(live_)) return;
  state.enter([&] { state.executor->assignStobj(Access::raw(live_), contents); });
}

std::string Stobj::show(size_t maxEntries) const {
  const Instance& instance = instanceOf(live_);
  return instance.state.enter([&] {
    return detail::listFields(instance.state, instance.definition, Access::raw(live_), maxEntries);
  });
}

}  // namespace lockstep

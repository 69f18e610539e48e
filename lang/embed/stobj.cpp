#include <algorithm>

#include "state.h"

namespace lockstep {
namespace detail {

Instance::Instance(SessionState& state, const core::Stobj& definition)
    : Resource(state), keepState(&state), definition(definition), undoEpoch(state.world->undoEpoch()) {}

Instance::~Instance() {
  if (state.isOpen() && !owned.isAbsent()) state.executor->freeStobj(owned);
}

void Instance::recheckAfterUndo() {
  if (state.world->stobj(definition.name) != &definition) {
    throw Error(ErrorKind::Runtime, "the event that defined this instance of " +
                                        state.print(definition.name) + " has been undone");
  }
  undoEpoch = state.world->undoEpoch();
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

/// Lays out the fields of a live stobj, and those of its children below them.
class FieldLister {
 public:
  FieldLister(SessionState& state, size_t maxEntries) : state_(state), maxEntries_(maxEntries) {}

  std::string list(const core::Stobj& stobj, core::Value live) {
    text_ = state_.print(stobj.name);
    if (stobj.isAbstract()) text_ += ", an abstract stobj held as a " + state_.print(concrete(stobj).name);
    text_ += '\n';
    fields(stobj, live, "  ");
    return std::move(text_);
  }

 private:
  static const core::Stobj& concrete(const core::Stobj& stobj) {
    const core::Stobj* innermost = &stobj;
    while (innermost->foundation) innermost = innermost->foundation;
    return *innermost;
  }

  void fields(const core::Stobj& stobj, core::Value live, const std::string& indent) {
    uint32_t index = 0;
    for (const core::StobjField& field : concrete(stobj).fields) {
      // One more than is shown tells whether any are left out.
      const auto view = state_.executor->inspectField(live, index++, std::max(maxEntries_, maxEntries_ + 1));
      text_ += indent + state_.print(field.name);
      if (field.kind == core::FieldKind::Scalar) {
        entry(field.child, view.entries.at(0).second, indent);
        continue;
      }
      const std::string size = std::to_string(view.size);
      if (field.kind != core::FieldKind::Array) {
        text_ += ": a table of size " + size + '\n';
      } else if (field.child) {
        text_ += ": an array of length " + size + '\n';
      } else {
        text_ += ": an array of length " + size + ", all " + state_.world->show(field.initial) +
                 (view.entries.empty() ? "\n" : " but for\n");
      }
      for (size_t i = 0; i < std::min(view.entries.size(), maxEntries_); ++i) {
        const auto [key, value] = view.entries[i];
        text_ += indent + "  [" + state_.world->show(key) + "]";
        entry(field.kind == core::FieldKind::StobjTable ? state_.world->stobj(key) : field.child, value,
              indent + "  ");
      }
      if (view.entries.size() > maxEntries_) text_ += indent + "  ...\n";
    }
  }

  void entry(const core::Stobj* child, core::Value value, const std::string& indent) {
    if (!value.isStobj()) {
      text_ += " = " + state_.world->show(value) + '\n';
    } else if (child) {
      text_ += " = <" + state_.print(child->name) + ">\n";
      fields(*child, value, indent + "  ");
    } else {
      text_ += " = a stobj whose event has been undone\n";
    }
  }

  SessionState& state_;
  size_t maxEntries_;
  std::string text_;
};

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
  return instance.state.print(instance.definition.name);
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
  return instance.state.enter(
      [&] { return FieldLister(instance.state, maxEntries).list(instance.definition, Access::raw(live_)); });
}

}  // namespace lockstep

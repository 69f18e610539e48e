#include "state.h"

#include "prove/lockstep_checker.h"
#include "publish.h"
#include "value/lists.h"
#include "value/printer.h"

namespace lockstep::detail {

void rethrowPublished() {
  try {
    try {
      throw;
    } catch (const core::Error& error) {
      throw publish(error);
    } catch (const Error&) {
      throw;
    } catch (const std::bad_alloc&) {
      throw;
    } catch (const std::exception& problem) {
      throw Error(ErrorKind::Runtime, problem.what());
    }
  } catch (const std::bad_alloc&) {
    throw Error(ErrorKind::Limit, "out of memory");  // too short to allocate
  }
}

void release(Counted* counted) noexcept { static_cast<Resource*>(counted)->dispose(); }

void Anchor::dispose() noexcept {
  root.reset();
  nextFree = std::exchange(state.freeAnchors, this);
  if (--state.references == 0) state.dispose();
}

bool DefinitionWatch::lookAgain(core::World& world) {
  if (world.meaning(name_).identity != identity_) return true;
  undoEpoch_ = world.undoEpoch();
  return false;
}

SessionState::SessionState(Session& owner, Options options)
    : Resource(*this), owner(&owner), callbacks(std::move(options.callbacks)) {
  references = 1;
  engine = std::make_unique<core::Engine>(engineOptions(options));
  world = &engine->world();
  executor = &engine->executor();
  addTopLevelCommands(*this);
  if (options.lockstep) core::checkExportsInLockstep(*world, *executor);
  executor->setStepBudget(options.stepBudget);
  setMemoryBudget(options.memoryBudget);
}

core::EngineOptions SessionState::engineOptions(const Options& options) {
  core::EngineOptions result;
  result.proofs = toCore(options.proofs);
  result.systemBooks = options.systemBooks;
  result.fileAccess = options.fileAccess;
  result.assumeObligations = options.assumeObligations;
  result.keepGoing = options.keepGoing;

  core::EngineListener& listener = result.listener;
  listener.output = [this](std::string_view text) {
    if (callbacks.output) leave("the output callback", [&] { callbacks.output(text); });
  };
  listener.notice = [this](std::string_view line) {
    while (line.ends_with('\n')) line.remove_suffix(1);
    if (callbacks.progress) leave("the progress callback", [&] { callbacks.progress(line); });
  };
  listener.claim = [this](const core::Claim& claim) {
    if (callbacks.claim) leave("the claim callback", [&] { callbacks.claim(publish(*this, claim)); });
  };
  listener.obligations = [this](core::Value stobj, std::span<const core::Obligation> obligations) {
    if (!callbacks.obligation) return;
    for (const core::Obligation& obligation : obligations) {
      const Obligation published = publish(*this, stobj, obligation);
      leave("the obligation callback", [&] { callbacks.obligation(published); });
    }
  };

  result.executor.protect = toCore(options.protect);
  result.executor.jit = toCore(options.jit);
  result.executor.profile = options.profile;
  result.executor.notice = listener.notice;
  result.executor.trace = listener.output;
  return result;
}

void SessionState::disown() noexcept {
  owner = nullptr;
  if (depth == 0) close();
}

void SessionState::close() noexcept {
  for (Anchor& anchor : anchors) anchor.root.reset();
  engine.reset();
  attachments.clear();
  callbacks = {};
  cause_ = nullptr;
  if (--references == 0) dispose();
}

void SessionState::failClosed() {
  throw Error(ErrorKind::Runtime, "the Session that this handle belongs to has been destroyed");
}

void SessionState::failBusy(const char* action) {
  throw Error(ErrorKind::Runtime,
              "a callback or host function cannot " + std::string(action) + " while its Session is running");
}

void SessionState::failForeign() {
  throw Error(ErrorKind::Runtime, "a value or stobj of one Session cannot be used in another");
}

void SessionState::setMemoryBudget(size_t bytes) const {
  world->heap().setLimit(bytes == 0 ? core::Heap::kDefaultLimit : bytes);
}

void SessionState::collectIfDue() {
  engine->collectGarbage();
  nextCellWhenChecked_ = world->heap().allocator().next;
}

Value SessionState::wrapWithAnchor(core::Value value) {
  Anchor* anchor =
      freeAnchors ? std::exchange(freeAnchors, freeAnchors->nextFree) : &anchors.emplace_back(*this);
  anchor->root.emplace(world->heap(), value);
  ++references;
  return Access::makeValue(value, anchor);
}

Value SessionState::wrapOutputs(const core::Signature& outputs, const core::Value* values) {
  size_t ordinary = 0;
  size_t last = 0;
  for (size_t i = 0; i < outputs.size(); ++i) {
    if (outputs[i]) continue;
    ++ordinary;
    last = i;
  }
  if (ordinary == 1) return wrap(values[last]);
  core::Value list;
  for (size_t i = outputs.size(); i > 0; --i) {
    if (!outputs[i - 1]) list = world->heap().cons(values[i - 1], list);
  }
  return wrap(list);
}

core::Value SessionState::read(std::string_view text, std::string_view sourceName) {
  auto source =
      std::make_shared<const core::SourceText>(core::SourceText{std::string(sourceName), std::string(text)});
  core::PositionTable positions;
  core::Reader reader(world->heap(), positions, *world, source);
  const std::optional<core::Form> form = reader.next();
  if (!form) throw core::Error(core::ErrorKind::Syntax, "expected one form, but found none", {source, 0});
  if (const std::optional<core::Form> extra = reader.next()) {
    throw core::Error(core::ErrorKind::Syntax, "expected one form, but found a second", extra->where);
  }
  return form->value;
}

core::Value SessionState::readName(std::string_view name) {
  const core::Value symbol = read(name, "<name>");
  if (!symbol.isSymbol()) throw Error(ErrorKind::Translate, world->show(symbol) + " is not a name");
  return symbol;
}

std::string SessionState::print(core::Value value) const {
  return core::print(world->symbols(), value, {.package = world->currentPackage()});
}

void SessionState::rethrowForHost() {
  const std::exception_ptr cause = std::exchange(cause_, nullptr);
  try {
    rethrowPublished();
  } catch (Error& error) {
    // Lisp code may have swallowed the host's failure and failed later for a reason of its own.
    if (cause && error.message.find(causeMessage_) != std::string::npos) error.cause = cause;
    throw;
  }
}

void SessionState::rethrowForEngine(std::string_view role) {
  cause_ = std::current_exception();
  causeMessage_ = std::string(role) + " failed";
  ErrorKind kind = ErrorKind::Runtime;
  try {
    throw;
  } catch (const Error& error) {
    kind = error.kind;
    causeMessage_ += ": " + error.message;
  } catch (const core::Error& error) {
    kind = static_cast<ErrorKind>(error.kind);
    causeMessage_ += ": " + error.message;
  } catch (const std::bad_alloc&) {
    kind = ErrorKind::Limit;
    causeMessage_ += ": out of memory";
  } catch (const std::exception& problem) {
    causeMessage_ += std::string(": ") + problem.what();
  } catch (...) {
    causeMessage_ += " with an exception of unknown type";
  }
  throw core::Error(toCore(kind), causeMessage_);
}

}  // namespace lockstep::detail

#include "publish.h"
#include "syntax/text_decoder.h"
#include "value/lists.h"

namespace lockstep {
namespace {

using detail::SessionState;

std::function<void(const core::Outcome&)> forward(SessionState& state, const Session::ResultHandler& each) {
  if (!each) return {};
  return [&state, &each](const core::Outcome& outcome) {
    const Result result = publish(state, outcome);
    state.leave("the result handler", [&] { each(result); });
  };
}

std::shared_ptr<const core::SourceText> toCore(Source source) {
  source.text = core::decodeText(source.text);
  if (source.text.size() > UINT32_MAX) throw Error(ErrorKind::Limit, "a text may be at most 4 GiB long");
  return std::make_shared<const core::SourceText>(
      core::SourceText{std::move(source.name), std::move(source.text), source.firstLine, source.firstColumn});
}

}  // namespace

Session::Session(Options options)
    : state_(detail::forHost([&] { return new SessionState(*this, std::move(options)); })) {}

Session::Session(Session&& other) noexcept : state_(std::exchange(other.state_, nullptr)) {
  if (state_) state_->owner = this;
}

Session& Session::operator=(Session&& other) noexcept {
  SessionState* former = std::exchange(state_, std::exchange(other.state_, nullptr));
  if (state_) state_->owner = this;
  if (former) former->disown();
  return *this;
}

Session::~Session() {
  if (state_) state_->disown();
}

Session& Session::ownerOf(SessionState& state) {
  state.requireOpen();
  return *state.owner;
}

SessionState& Session::state() const {
  if (!state_) throw Error(ErrorKind::Runtime, "this Session has been moved from");
  return *state_;
}

Value Session::eval(std::string_view text) {
  state().requireIdle("evaluate a form");
  return state_->enter([&, &state = *state_] {
    Value last;
    state.engine->load(toCore(Source{std::string(text)}),
                       [&](const core::Outcome& outcome) { last = valueOf(state, outcome); });
    return last;
  });
}

void Session::eval(Source source, const ResultHandler& each) {
  state().requireIdle("evaluate a form");
  state_->enter([&] { state_->engine->load(toCore(std::move(source)), forward(*state_, each)); });
}

void Session::load(const std::filesystem::path& file, const ResultHandler& each) {
  state().requireIdle("load a file");
  state_->enter([&] { state_->engine->load(file, forward(*state_, each)); });
}

void Session::include(const std::filesystem::path& book) {
  state().requireIdle("include a book");
  state_->enter([&] {
    std::filesystem::path name = book;
    if (name.extension() == ".lisp") name.replace_extension();
    core::Heap& heap = state_->world->heap();
    state_->engine->submit(
        {core::makeList(heap, {state_->world->symbol("INCLUDE-BOOK"), heap.string(name.string())})});
  });
}

std::filesystem::path Session::certify(const std::filesystem::path& book) {
  state().requireIdle("certify a book");
  return state_->enter([&] { return state_->engine->certify(book); });
}

std::vector<std::filesystem::path> Session::filesRead() const {
  return detail::forHost([&] { return state().engine->filesRead(); });
}

void Session::undoThrough(size_t index) {
  state().requireIdle("undo");
  if (index >= state_->engine->history().size())
    throw Error(ErrorKind::Event, "there is no such command to undo");
  state_->enter([&] { state_->engine->undoThrough(index); });
}

void Session::interrupt() noexcept {
  if (state_) state_->executor->interrupt();
}

void Session::clearInterrupt() noexcept {
  if (state_) state_->executor->clearInterrupt();
}

void Session::setProofs(Proofs proofs) {
  state().requireIdle("change the proof effort");
  state_->engine->options().proofs = detail::toCore(proofs);
}

void Session::setFileAccess(bool allowed) { state().engine->options().fileAccess = allowed; }

void Session::setStepBudget(uint64_t steps) {
  state().requireIdle("change the step budget");
  state_->executor->setStepBudget(steps);
}

void Session::setMemoryBudget(size_t bytes) { state().setMemoryBudget(bytes); }

Callbacks& Session::callbacks() { return state().callbacks; }

size_t Session::collectGarbage() {
  state().requireIdle("collect garbage");
  return state_->enter([&] {
    state_->engine->collectAllGarbage();
    return state_->world->heap().bytesInUse();
  });
}

std::string Session::profile() {
  return state().enter([&] { return state_->executor->profileReport(); });
}

}  // namespace lockstep

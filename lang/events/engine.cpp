#include "events/engine.h"

#include "events/abstraction.h"
#include "events/books.h"
#include "events/claims.h"
#include "events/defattach.h"
#include "events/deferred_locals.h"
#include "events/events.h"
#include "events/standard_library.h"
#include "syntax/pretty_printer.h"
#include "value/printer.h"

namespace lockstep::core {

using Each = std::function<void(const Outcome&)>;

struct Engine::State {
  explicit State(EngineOptions options) : context(std::move(options)), library(context) {}

  /// Undoes, at the end of the block, all that was submitted in it.
  class Trial {
   public:
    explicit Trial(State& state)
        : state_(state), boundary_(state.context.world.boundary()), commands_(state.history.size()) {}
    Trial(const Trial&) = delete;
    Trial& operator=(const Trial&) = delete;
    ~Trial() {
      state_.context.world.discardSince(boundary_);
      state_.history.resize(commands_);
    }

   private:
    State& state_;
    World::Boundary boundary_;
    size_t commands_;
  };

  Outcome submit(const Form& form);
  void load(const std::shared_ptr<const SourceText>& text, const Each& each, bool deferLocals);
  void collectGarbage(bool evenIfNotDue = false);
  void freeDiscarded();

  Context context;
  StandardLibrary library;
  std::vector<Command> history;
  std::unordered_map<Value, std::function<Outcome(const Form&)>> commands;
  /// How many forms are being run, one inside another.
  int running = 0;
};

Outcome Engine::State::submit(const Form& form) {
  World& world = context.world;
  const Rebind nested(running, running + 1);
  if (const auto command = commands.find(car(form.value));
      command != commands.end() && !world.meaning(command->first).taken()) {
    try {
      return command->second(form);
    } catch (Error& error) {
      if (!error.where.known()) error.where = form.where;
      throw;
    }
  }
  const World::Boundary before = world.boundary();
  const size_t namesBefore = world.names().size();
  // Room is made first, so that nothing can fail once the form has run.
  if (history.size() == history.capacity()) history.reserve(2 * history.size() + 1);
  try {
    Outcome outcome = runForm(context, form);
    if (world.checkpoint() == before.checkpoint) {
      world.discardSince(before);
    } else {
      history.push_back({Root(context.heap, form.value), before, namesBefore});
    }
    return outcome;
  } catch (...) {
    world.discardSince(before);
    throw;
  }
}

void Engine::State::load(const std::shared_ptr<const SourceText>& text, const Each& each, bool deferLocals) {
  World& world = context.world;
  const OwnPositions positions(world);
  Reader reader(context.heap, world.positions(), world, text);
  DeferredLocals deferred(context);
  const DeferredLocals::Run run = [this](const Form& form) { return submit(form); };
  while (const std::optional<Form> form = reader.next()) {
    const Outcome outcome = deferLocals ? deferred.runKeepingLocals(*form, run) : submit(*form);
    if (each) each(outcome);
    world.positions().clear();
    collectGarbage();
  }
}

void Engine::State::freeDiscarded() {
  const DefinitionStore& discarded = context.world.discarded();
  if (discarded.empty() || !context.executor.tryToForget(discarded)) return;
  context.prover.forgetWorld();
  for (const Function& function : discarded.all<Function>()) {
    context.constraints.erase(&function);
    context.libraryFunctions.erase(&function);
  }
  for (const Stobj& stobj : discarded.all<Stobj>()) context.obligations.erase(&stobj);
  context.world.freeDiscarded();
}

void Engine::State::collectGarbage(bool evenIfNotDue) {
  if (running > 0) return;
  freeDiscarded();
  if (!evenIfNotDue && !context.heap.fullCollectionDue()) return;
  context.world.positions().clear();
  context.heap.collectAll();
}

Engine::Engine(EngineOptions options) : state_(std::make_unique<State>(std::move(options))) {}
Engine::~Engine() = default;

World& Engine::world() { return state_->context.world; }
Executor& Engine::executor() { return state_->context.executor; }
EngineOptions& Engine::options() { return state_->context.options; }
GuardChecking Engine::guardChecking() const { return state_->context.guardChecking; }
const std::vector<std::filesystem::path>& Engine::filesRead() const { return state_->context.filesRead; }
const std::vector<const Claim*>& Engine::claims() const { return state_->context.claims; }
const std::vector<Command>& Engine::history() const { return state_->history; }
std::vector<std::string_view> Engine::builtInNames() const { return state_->library.names(); }
std::string_view Engine::builtInSource(std::string_view name) const { return state_->library.source(name); }
void Engine::collectGarbage() { state_->collectGarbage(); }
void Engine::collectAllGarbage() { state_->collectGarbage(/*evenIfNotDue=*/true); }
Outcome Engine::submit(const Form& form) { return state_->submit(form); }
void Engine::load(std::shared_ptr<const SourceText> text, const Each& each) {
  state_->load(text, each, false);
}

void Engine::load(const std::filesystem::path& file, const Each& each) {
  Context& context = state_->context;
  const BookFile book{context.scope.folder.path / file};
  const std::shared_ptr<const SourceText> text = readBook(context, book);
  const Rebind folder(context.scope.folder, book.folder());
  const bool isABook = isBook(context, text);
  const Rebind enclosing(context.systemBooks.enclosing, SystemBooks::holding(book.path));
  if (isABook) {
    const Rebind nested(state_->running, state_->running + 1);
    runPortcullis(context, book);
  }
  state_->load(text, each, isABook && context.options.proofs == ProofEffort::Skip);
}

std::filesystem::path Engine::certify(const std::filesystem::path& book) {
  Context& context = state_->context;
  World& world = context.world;
  if (!world.names().empty()) {
    throw Error(ErrorKind::Event,
                "a book is certified on its own, so nothing may have been defined before it");
  }
  const Rebind effort(context.options.proofs, ProofEffort::Require);
  const Rebind strict(context.options.keepGoing, false);
  const Rebind stated(context.options.assumeObligations, false);
  const Rebind inBook(context.scope.inBook, true);
  const Rebind enclosing(context.systemBooks.enclosing, SystemBooks::holding(book));
  FileHashes files;
  for (const std::filesystem::path& file : context.filesRead) files.emplace(file, hashOf(file));
  const Rebind hashing(context.hashesWhenRead, &files);

  uint64_t expansions = 0;
  {
    const State::Trial trial(*state_);
    world.setTable(world.symbol("ACL2-DEFAULTS-TABLE"), {});
    const size_t trailStart = context.expansions.size();
    load(book);
    expansions = context.expansions.takeSince(trailStart);
    for (const Claim* claim : context.claims) {
      if (!claim->fromLibrary) requireAcceptable(context, *claim);
    }
  }
  if (context.executor.atomicityViolated()) {
    throw Error(ErrorKind::Atomicity,
                "a protected export was aborted and broke its stobj, so nothing more can be certified");
  }

  // The book must also stand without its local events, as it will when it is included.
  const State::Trial trial(*state_);
  const Rebind nested(state_->running, state_->running + 1);
  const IncludedBook& included = include(context, {book}, {});
  if (included.expansions != expansions) {
    throw Error(ErrorKind::Unproved,
                "a MAKE-EVENT expands differently when the book is included, so what was proved is not "
                "what would be loaded");
  }
  return writeCertificate(book, files, included.digest());
}

std::string Engine::show(const Outcome& outcome) {
  const World& world = state_->context.world;
  std::string text;
  for (size_t i = 0; i < outcome.values.size(); ++i) {
    const Stobj* stobj = i < outcome.outputs.size() ? outcome.outputs[i] : nullptr;
    if (i > 0) text += ' ';
    text += stobj != nullptr ? "<" + std::string(world.symbols().name(stobj->name)) + ">"
                             : print(world.symbols(), outcome.values[i], {.package = world.currentPackage()});
  }
  return outcome.values.size() == 1 ? text : "(" + text + ")";
}

std::string Engine::show(const Obligation& obligation) {
  return prettyPrint(world().symbols(), theoremForm(world(), obligation),
                     {.package = world().currentPackage()});
}

std::vector<std::pair<Obligation, const Claim*>> Engine::obligationsOf(const Stobj& abstract) {
  return state_->context.obligations[abstract.representative];
}

void Engine::undoThrough(size_t index) {
  world().discardSince(state_->history.at(index).before);
  state_->history.resize(index);
}

void Engine::attach(const Function& constrained, const Native& native) {
  requireAttachable(state_->context, constrained, {});
  Function changed = constrained;
  changed.attachment = nullptr;
  changed.native = &native;
  world().redefine(constrained, std::move(changed));
  state_->context.everAttached = true;
}

void Engine::addCommand(std::string_view name, std::function<Outcome(const Form&)> command) {
  state_->commands[world().symbol(name)] = std::move(command);
}

}  // namespace lockstep::core

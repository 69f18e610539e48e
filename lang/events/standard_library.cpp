#include "events/standard_library.h"

#include <array>

#include "events/definition.h"
#include "events/defmacro.h"
#include "events/embedded_files.h"
#include "events/events.h"
#include "events/host_natives.h"
#include "term/translator.h"

namespace lockstep::core {
namespace {

constexpr std::string_view kPrivatePrefix = "lockstep::";

constexpr std::array<std::string_view, 5> kNamesOfState{"STATE", "STATE-P", "LOCKSTEP::STATE-OBJECT-P",
                                                        "LOCKSTEP::CREATE-STATE", "LOCKSTEP::FIRST-STATE"};

std::string withCase(std::string_view text, char from, char to) {
  std::string result(text);
  for (char& c : result) {
    if (c >= from && c < from + 26) c = static_cast<char>(c - from + to);
  }
  return result;
}

/// Where the next top-level form or comment starts.
size_t endOfForm(std::string_view file, size_t start) {
  size_t end = file.find('\n', start);
  while (end != std::string_view::npos && end + 1 < file.size() && file[end + 1] != '(' &&
         file[end + 1] != ';')
    end = file.find('\n', end + 1);
  return std::min(end, file.size());
}

/// Library code has no positions, so that an error in it is shown at the user's form.
Form readWithoutPositions(World& world, const std::shared_ptr<const SourceText>& text) {
  PositionTable unused;
  const InAcl2Package package(world);
  return {Reader(world.heap(), unused, world, text).next()->value};
}

/// Guards are translated late: that expands macros, whose own helpers have guards.
LazyTerm lazyGuard(Context& context, const Function& function, std::span<const Form> conditions) {
  std::vector<Root> kept;
  for (const Form& condition : conditions) kept.emplace_back(context.heap, condition.value);
  return LazyTerm([&context, &function, kept] {
    std::vector<Form> forms;
    for (const Root& condition : kept) forms.push_back({condition});
    return translateGuard(context, function.formals, function.inputs, forms, true);
  });
}

}  // namespace

StandardLibrary::StandardLibrary(Context& context)
    : context_(context), libraryNatives_(context.heap, context.world), hostNatives_(hostNatives(context)) {
  entries_.reserve(2048);
  for (const EmbeddedFile& file : embeddedFiles()) {
    if (file.path.starts_with("core/")) index(file.text);
  }
  context.world.setLibrary(*this);
}

void StandardLibrary::index(std::string_view file) {
  size_t form = 0;
  for (size_t start = 0; start < file.size(); start = std::min(file.find('\n', start), file.size()) + 1) {
    std::string_view line = file.substr(start);
    if (line.starts_with('(')) form = start;
    if (line.starts_with("  (defun ") && file.substr(form).starts_with("(mutual-recursion"))
      line.remove_prefix(2);
    if (!line.starts_with("(def")) continue;
    line.remove_prefix(line.find(' ') + 1);
    entries_.emplace(line.substr(0, line.find_first_of(" \n")), Entry{file, form});
  }
}

std::vector<std::string_view> StandardLibrary::names() const {
  if (upperCaseNames_.empty()) {
    std::vector<std::string> found;
    for (const auto& [name, entry] : entries_) {
      if (!name.starts_with(kPrivatePrefix)) found.push_back(withCase(name, 'a', 'A'));
    }
    upperCaseNames_ = std::move(found);
  }
  std::vector<std::string_view> all = eventNames();
  for (std::string_view special : Translator::specialFormNames()) all.push_back(special);
  all.insert(all.end(), upperCaseNames_.begin(), upperCaseNames_.end());
  std::ranges::sort(all);
  return all;
}

std::string_view StandardLibrary::source(std::string_view name) const {
  const auto found = entries_.find(withCase(name, 'A', 'a'));
  if (found == entries_.end()) return "";
  const auto [file, form] = found->second;
  size_t start = form;
  while (start >= 2) {
    const size_t previous = file.rfind('\n', start - 2) + 1;
    if (file[previous] != ';') break;
    start = previous;
  }
  const std::string_view text = file.substr(start, endOfForm(file, form) - start);
  return text.substr(0, text.find_last_not_of('\n') + 1);
}

const Native* StandardLibrary::nativeFor(Value name) const {
  const std::string qualified = libraryName(context_.world.symbols(), name);
  for (const std::span<const Native> natives :
       {valueNatives(), libraryNatives_.all(), std::span<const Native>(hostNatives_)}) {
    const auto found = std::ranges::find(natives, qualified, &Native::name);
    if (found != natives.end()) return &*found;
  }
  return nullptr;
}

void StandardLibrary::define(Value name, Meaning meaning, Value event) {
  meaning.event = Root(context_.heap, event);
  context_.world.defineBuiltIn(name, std::move(meaning));
}

void StandardLibrary::load(Value name) {
  World& world = context_.world;
  const std::string qualified = libraryName(context_.world.symbols(), name);
  if (isEventName(qualified)) return define(name, {.isEvent = true}, name);
  if (contains(kNamesOfState, qualified)) return loadState();
  const auto found = entries_.find(withCase(qualified, 'A', 'a'));
  if (found == entries_.end()) return;

  const auto [file, start] = found->second;
  const auto text = std::make_shared<SourceText>(
      SourceText{"[built in]", std::string(file.substr(start, endOfForm(file, start) - start))});
  const Form form = readWithoutPositions(world, text);

  const Value kind = car(form.value);
  if (isSymbol(world, kind, "DEFUN")) {
    loadFunctions({form});
  } else if (isSymbol(world, kind, "MUTUAL-RECURSION")) {
    loadFunctions(elementsOf(world, {cdr(form.value)}));
  } else if (isSymbol(world, kind, "DEFMACRO")) {
    define(name, {.macro = &buildMacro(context_, form, true)}, form.value);
  } else if (isSymbol(world, kind, "DEFCONST")) {
    define(name, {.constant = Root(context_.heap, context_.evaluateClosed({nth(2, form.value)}))},
           form.value);
  } else {
    loadPrimitive(form);
  }
}

void StandardLibrary::loadFunctions(const std::vector<Form>& forms) {
  World& world = context_.world;
  std::vector<Definition> definitions;
  std::vector<Function*> functions;
  for (const Form& form : forms) definitions.push_back(parseDefinition(world, form));
  const bool programMode = std::ranges::any_of(
      definitions, [&](const Definition& each) { return isKeyword(world, each.xarg("MODE"), "PROGRAM"); });
  for (const Definition& definition : definitions) {
    Function& function = *functions.emplace_back(&declareFunction(context_, definition));
    function.builtIn = true;
    function.programMode = programMode;
    function.guardsVerified = !programMode;
    function.native = nativeFor(function.name);
    function.guard = lazyGuard(context_, function, guardConditions(definition));
    function.body = LazyTerm([&world, &function]() -> TermPtr {
      throw Error(ErrorKind::Runtime,
                  "the built-in " + world.show(function.name) + " is needed to expand its own definition");
    });
    world.reserveName(function.name);
  }
  try {
    for (size_t i = 0; i < functions.size(); ++i)
      define(functions[i]->name, {.function = functions[i]}, definitions[i].event.value);
    translateBodies(context_, definitions, functions);
  } catch (...) {
    for (const Function* function : functions) world.defineBuiltIn(function->name, {});
    throw;
  }
}

const Native& StandardLibrary::refusalOf(const Function& function) {
  Refusal& refusal = refusals_.emplace_back();
  refusal.message =
      context_.world.show(function.name) + " is part of ACL2's own implementation, and is not supported";
  const auto refuse = [](Heap&, const Value*, void* message) -> Value {
    throw Error(ErrorKind::Runtime, *static_cast<std::string*>(message));
  };
  refusal.native = {context_.world.symbols().name(function.name),
                    static_cast<uint8_t>(function.formals.size()), refuse, false, &refusal.message};
  return refusal.native;
}

void StandardLibrary::loadPrimitive(const Form& form) {
  World& world = context_.world;
  const std::vector<Form> args =
      argumentsOf(world, form, 2, kAnyNumber, "(defprimitive NAME FORMALS OPTION...)");
  const KeywordArguments options(world, std::span(args).subspan(2),
                                 {"GUARD", "OTHERWISE", "STOBJS", "RETURNS", "MODE", "UNSUPPORTED"});
  Function& function = world.newFunction();
  function = {.name = args[0].value,
              .kind = FunctionKind::Primitive,
              .formals = toVector(args[1].value),
              .native = nativeFor(args[0].value),
              .builtIn = true,
              .programMode = isKeyword(world, options.get("MODE"), "PROGRAM")};
  function.guardsVerified = !function.programMode;
  if (options.flag("UNSUPPORTED")) {
    function.kind = FunctionKind::Constrained;
    function.native = &refusalOf(function);
  }
  if (function.native == nullptr)
    throw Error(ErrorKind::Runtime, "the primitive " + world.show(function.name) + " has no native");
  declareStobjs(world, function.formals, {options.get("STOBJS")}, function.inputs);
  for (Value output : Elements(options.get("RETURNS"))) function.outputs.push_back(world.stobj(output));
  if (function.outputs.empty()) function.outputs = {nullptr};
  function.guard = lazyGuard(context_, function, std::array{Form{options.get("GUARD", kT)}});
  if (const Form* otherwise = options.find("OTHERWISE")) {
    function.body = LazyTerm([&context = context_, &function, body = Root(context_.heap, otherwise->value)] {
      return Translator(context.world, context.executor, {.checkUse = false})
          .translateOver(function.formals, {body});
    });
  }
  define(function.name, {.function = &function}, form.value);
}

// STATE has no fields: the host keeps what it stands for. The logic knows nothing of which objects are
// states.
void StandardLibrary::loadState() {
  World& world = context_.world;
  Heap& heap = context_.heap;
  Stobj& state = world.newStobj();
  std::vector<const Function*> functions;
  const auto declare = [&](Value name, FunctionKind kind, std::vector<Value> formals) -> Function& {
    Function& function = world.newFunction();
    function = {.name = name,
                .kind = kind,
                .formals = std::move(formals),
                .outputs = {nullptr},
                .guard = makeConstant(heap, kT),
                .builtIn = true,
                .guardsVerified = true};
    function.inputs.resize(function.formals.size());
    world.reserveName(name);
    functions.push_back(&function);
    return function;
  };
  const auto primitive = [&](Value name, std::string_view unknown, StobjOperation operation,
                             const std::vector<Value>& formals) -> Function& {
    Function& function = declare(name, FunctionKind::StobjPrimitive, formals);
    function.stobj = &state;
    function.operation = operation;
    const Function& meaning =
        declare(world.symbols().intern(unknown, "LOCKSTEP"), FunctionKind::Constrained, formals);
    function.body = makeCall(meaning, std::vector(formals.size(), makeVariable(heap, sym::kState)));
    return function;
  };
  Function& recognizer =
      primitive(world.symbol("STATE-P"), "STATE-OBJECT-P", StobjOperation::Recognize, {sym::kState});
  recognizer.inputs = {&state};
  Function& creator = primitive(world.symbols().intern("CREATE-STATE", "LOCKSTEP"), "FIRST-STATE",
                                StobjOperation::Create, {});
  creator.outputs = {&state};
  state = {.name = sym::kState, .representative = &state, .recognizer = &recognizer, .creator = &creator};
  world.reserveName(sym::kState);
  for (const Function* function : functions) define(function->name, {.function = function}, function->name);
  define(sym::kState, {.stobj = &state}, sym::kState);
}

}  // namespace lockstep::core

// Calls: which guards are checked, which variant runs, and whether it is inlined.
#include "compile/hooks.h"
#include "compile/lowering.h"
#include "term/recursion.h"
#include "value/lists.h"
#include "value/numbers.h"

namespace lockstep::core {
namespace {

// Sizes of bodies, in terms.
constexpr size_t kTinySize = 16;
constexpr size_t kSmallSize = 200;
constexpr size_t kLargeSize = 20000;
/// Sizes of a routine, in instructions. Past the first, a function that has never run is inlined only if it
/// is tiny; past the second that goes for all; past the third nothing is inlined.
constexpr size_t kColdBudget = 5000;
constexpr size_t kHotBudget = 15000;
constexpr size_t kTinyBudget = 25000;
constexpr uint32_t kMaxInliningDepth = 32;
/// A native is folded only on integers this small, as its cost may grow with them.
constexpr int64_t kMaxFoldedInteger = 4096;

bool checksGuards(Semantics semantics) {
  return semantics == Semantics::Checked || semantics == Semantics::CheckedAll;
}
bool isTrusted(const Function& function) {
  return function.guardsVerified || function.programMode || function.builtIn;
}

bool sameRecursion(const Function* caller, const Function& callee) {
  return caller && isDefinedWith(*caller, callee);
}

/// What a native is known to return.
Fact resultOfNative(const Native& native) {
  for (std::string_view counting : {"LEN", "LENGTH", "INTEGER-LENGTH", "LOGCOUNT"}) {
    if (native.name == counting) return Fact::ofRange({0, Range::Bound{1} << 48});
  }
  return native.name == "CHAR-CODE" ? Fact::ofRange({0, 255}) : Fact{};
}

}  // namespace

void Lowering::call(const Function& callee, Arguments arguments, const Target& target) {
  if (!code_.reachable()) return;
  if (!variant_ || frame_.semantics == Semantics::Logical || !program_.traced(callee))
    return dispatch(callee, arguments, target);
  observe(hooks::kTraceCall, hooks::kTraceReturn, callee, arguments, target,
          [&](const Target& join) { dispatch(callee, arguments, join); });
}

void Lowering::report(const Service& service, const Function& callee, Arguments arguments,
                      Arguments results) {
  std::vector<Reg> words = {address(&callee)};
  for (Arguments values : {arguments, results}) {
    for (Operand x : values) words.push_back(code_.tagged(x));
  }
  serve(service, words);
  code_.noteWrite();
}

void Lowering::dispatch(const Function& callee, Arguments arguments, const Target& target) {
  if (openCode(callee, arguments, target)) return;
  const Semantics semantics = frame_.semantics;
  if (semantics == Semantics::Logical) {
    if (callee.kind == FunctionKind::Constrained) return fail(Failure::Constrained, &callee, {});
    return callDirectly(callee, semantics, arguments, target);
  }
  if (callee.kind == FunctionKind::StobjPrimitive) return callStobjPrimitive(callee, arguments, target);
  if (callee.kind == FunctionKind::Export) return callExport(callee, arguments, target);
  if (callee.nonExecutable) return fail(Failure::NotExecutable, &callee, {});
  if (callee.kind == FunctionKind::Constrained) return callAttachment(callee, arguments, target);
  if (semantics == Semantics::Fast) return callDirectly(callee, semantics, arguments, target);
  program_.dependOn(callee);
  const bool recursive =
      !frame_.inGuard && sameRecursion(frame_.function, callee) && semantics != Semantics::CheckedAll;
  const bool guardIsMoot =
      semantics == Semantics::Unguarded || (semantics == Semantics::Unchecked && !isTrusted(callee));
  if (recursive || guardIsMoot) return callDirectly(callee, semantics, arguments, target);
  invoke(callee, semantics, Role::Entry, arguments, target);
}

void Lowering::callAttachment(const Function& callee, Arguments arguments, const Target& target) {
  if (!variant_) return emitCall(callee, {}, arguments, target);
  program_.dependOn(callee);
  if (!callee.attachment && !callee.native) return fail(Failure::Constrained, &callee, {});
  // The native of a constrained built-in only says that it is not supported.
  if (callee.builtIn && callee.native) return callNative(callee, Semantics::Fast, arguments, target);
  const Operand allowed = loadSetting(kAttachmentsAllowed, {0, 1});
  check(Failure::NoAttachments, &callee, {},
        [&](Label& yes, Label& no) { code_.branchOnEqual(allowed, code_.integer(1), yes, no); });
  const Semantics semantics = frame_.semantics;
  if (checksGuards(semantics) && callee.guard.get()) {
    check(Failure::Guard, &callee, arguments, [&](Label& yes, Label& no) {
      lowerWithin(callee, *callee.guard.get(), semantics, true, arguments, {&yes, &no});
    });
  }
  if (!code_.reachable()) return;
  if (!callee.attachment) return callNative(callee, Semantics::Fast, arguments, target);
  // That the attachment's guard follows from the callee's may be only assumed.
  emitCall(*callee.attachment, {semantics == Semantics::Fast ? Semantics::Checked : semantics, Role::Host},
           arguments, target);
}

void Lowering::callDirectly(const Function& callee, Semantics semantics, Arguments arguments,
                            const Target& target) {
  if (callee.native && (callee.native->pure || semantics != Semantics::Logical))
    return callNative(callee, semantics, arguments, target);
  invoke(callee, semantics, Role::Body, arguments, target);
}

std::optional<Operand> Lowering::foldNative(const Native& native, Arguments arguments) {
  // What a package holds can change after the code is compiled.
  if (!native.pure || native.name.starts_with("PKG-")) return {};
  std::vector<Value> values;
  for (Operand x : arguments) {
    const Fact fact = code_.fact(x);
    if (!fact.isConstant() || fact.constant.isBox() ||
        !fact.range.within(-kMaxFoldedInteger, kMaxFoldedInteger))
      return {};
    values.push_back(fact.constant);
  }
  try {
    const Value result = native.body(code_.heap(), values.data(), native.context);
    if (!result.isAbsent()) return code_.constant(result);
  } catch (const Error&) {
    // The error belongs to the run, if that ever gets here.
  }
  return {};
}

void Lowering::callNative(const Function& callee, Semantics semantics, Arguments arguments,
                          const Target& target) {
  const Native& native = *callee.native;
  if (const std::optional<Operand> folded = foldNative(native, arguments)) return deliver({*folded}, target);
  std::vector<Reg> words;
  for (Operand x : arguments) words.push_back(code_.tagged(x));
  Instruction in = {.op = Op::Native, .imm = reinterpret_cast<uint64_t>(&native), .site = &site()};
  code_.attach(in, words);
  Fact fact = callee.builtIn ? resultOfNative(native) : Fact{};
  fact.types |= types::kAbsent;
  Operand result = code_.define(fact, code_.compute(in), false);
  if (!native.pure) code_.noteWrite();

  Label inside = code_.label();
  Label outside = code_.coldLabel();
  code_.branchOnType(result, types::kAbsent, outside, inside);
  if (code_.bind(inside)) {
    // A native with several outputs returns them as a list.
    const std::vector<int> threaded = threadedInputs(callee, {semantics});
    Operands values;
    for (int input : threaded) {
      values.push_back(input >= 0 ? arguments[input] : threaded.size() == 1 ? result : part(result, 0));
      if (threaded.size() > 1) result = part(result, 1);
    }
    deliver(values, target);
  }
  if (!code_.bind(outside)) return;
  if (semantics == Semantics::Fast || checksGuards(semantics))
    return fail(Failure::Guard, &callee, arguments);
  emitCall(callee, {semantics}, arguments, target);
}

bool Lowering::checkRange(const Function& callee, Arguments arguments, Operand x, const Range& range) {
  return check(Failure::Guard, &callee, arguments, [&](Label& yes, Label& no) {
    if (!requireType(x, types::kInteger, no)) return;
    if (range.low > -Range::kInfinity && !requireAtLeast(x, bound(range.low), no)) return;
    if (range.high < Range::kInfinity && !requireAtLeast(bound(range.high), x, no)) return;
    code_.jump(yes);
  });
}

bool Lowering::shouldInline(const Function& callee, Role role) {
  if (frame_.depth >= kMaxInliningDepth || (role == Role::Body && callee.recursive()) ||
      sameRecursion(frame_.function, callee))
    return false;
  if (!optimizing_ && !callee.builtIn) return false;
  const size_t size = role == Role::Body ? program_.bodySize(callee) : program_.guardSize(callee);
  if (size <= kTinySize) return code_.size() <= kTinyBudget;
  if (!optimizing_ || code_.size() > kHotBudget) return false;
  if (callee.builtIn) return size <= 2 * kTinySize;
  // The quick code that ran first has shown which functions matter.
  if (variant_ && !frame_.cold && program_.wasCalled(callee)) return size <= kLargeSize;
  return size <= kSmallSize && code_.size() <= kColdBudget;
}

void Lowering::invoke(const Function& callee, Semantics semantics, Role role, Arguments arguments,
                      const Target& target) {
  if (variant_ && semantics == Semantics::Fast && !callee.builtIn) {
    const std::vector<Passing>& parameters = program_.parametersOf(callee);
    for (size_t i = 0; i < parameters.size(); ++i) {
      if (parameters[i].raw && !checkRange(callee, arguments, arguments[i], parameters[i].fact.range)) return;
    }
  }
  // A call from outside is made to test the guard; nothing is gained by leaving that to another routine.
  const bool soleContent = role == Role::Entry && frame_.depth == 0 && variant_ && variant_->function;
  if (soleContent || shouldInline(callee, role)) return expand(callee, semantics, role, arguments, target);
  emitCall(callee, {semantics, role}, arguments, target);
}

void Lowering::emitCall(const Function& callee, Flavor flavor, Arguments arguments, const Target& target) {
  const std::vector<int> threaded = threadedInputs(callee, flavor);
  code_.noteWrite();
  Operands values;
  if (!variant_) {
    for (int input : threaded)
      values.push_back(input >= 0 ? arguments[input] : code_.define({}, code_.newRegister(), false));
    return deliver(values, target);
  }
  flavor.journaled = journaled_ && !callee.builtIn;
  flavor.optimized = variant_->flavor.optimized;
  const bool isSelf = &callee == variant_->function && flavor == variant_->flavor;
  flavor.optimized = optimizing_;
  Variant& routine = isSelf ? *variant_ : program_.variant(callee, flavor);

  const bool isFast = flavor.semantics == Semantics::Fast && flavor.role == Role::Body;
  std::vector<Reg> words;
  for (size_t i = 0; i < arguments.size(); ++i)
    words.push_back(pass(arguments[i], isFast ? program_.parametersOf(callee)[i] : Passing{}));
  Instruction in = {
      .op = Op::Call, .imm = reinterpret_cast<uint64_t>(static_cast<Routine*>(&routine)), .site = &site()};
  // Only within a recursion can tail calls pile up, and the others are better kept for the sake of messages.
  const bool jumps = isSelf || (sameRecursion(variant_->function, callee) && !infersResults(*variant_) &&
                                !infersResults(routine) && routine.resultCount == variant_->resultCount);
  if (target.tail && jumps) {
    in.op = isSelf ? Op::Loop : Op::TailCall;
    code_.attach(in, words);
    return code_.exit(in);
  }

  if (std::ranges::any_of(callee.outputs, [](const Stobj* output) { return output != nullptr; }))
    beforeWrite();
  const bool presumes = isSelf && !routine.results;
  if (presumes) presumedResults_ = plainResults(routine);
  const std::vector<Passing>& results = presumes ? *presumedResults_ : program_.resultsOf(routine);
  std::vector<Reg> registers;
  for (int input : threaded) {
    if (input >= 0) {
      values.push_back(arguments[input]);
      continue;
    }
    const Passing& result = results[registers.size()];
    values.push_back(code_.define(result.fact, registers.emplace_back(code_.newRegister()), result.raw));
  }
  code_.attach(in, words, registers);
  code_.emit(in);
  markActivity();
  deliver(values, target);
}

Lowering::Frame Lowering::frameFor(const Function& function, Semantics semantics, bool inGuard) {
  const bool hasCaller = frame_.function || term_;
  const bool runsAlone =
      optimizing_ && hasCaller && !inGuard && function.kind == FunctionKind::Defined && !function.builtIn;
  const bool cold = frame_.cold || (runsAlone && !program_.wasCalled(function));
  return {&function,         semantics,        inGuard, hasCaller ? &site() : nullptr,
          variables_.size(), frame_.depth + 1, cold};
}

void Lowering::lowerWithin(const Function& function, const Term& term, Semantics semantics, bool inGuard,
                           Arguments arguments, const Target& target) {
  const Rebind frame(frame_, frameFor(function, semantics, inGuard));
  const Rebind<const Term*> here(term_, nullptr);
  Scope scope(*this);
  for (size_t i = 0; i < arguments.size(); ++i) scope.bind(function.formals[i], arguments[i]);
  if (!inGuard) markActivity();
  lower(term, target);
}

void Lowering::expand(const Function& function, Semantics semantics, Role role, Arguments arguments,
                      const Target& target) {
  if (role == Role::Host) return call(function, arguments, target);
  if (role != Role::Body)
    return expandEntry(function, semantics, role == Role::Expander || isTrusted(function), arguments, target);
  const TermPtr& body =
      semantics == Semantics::Logical ? program_.logicalBody(function) : function.body.get();
  if (body) return lowerWithin(function, *body, semantics, false, arguments, target);
  if (function.native && semantics != Semantics::Logical) return fail(Failure::Guard, &function, arguments);
  fail(Failure::Constrained, &function, {});
}

void Lowering::expandEntry(const Function& function, Semantics semantics, bool trusted, Arguments arguments,
                           const Target& target) {
  Label holds = code_.label();
  Label violated = code_.coldLabel();
  if (const TermPtr& guard = function.guard.get()) {
    // The guard of a verified function has been verified with it.
    const bool guardIsVerified =
        (function.guardsVerified || function.builtIn) && !function.programMode && checksGuards(semantics);
    lowerWithin(function, *guard, guardIsVerified ? Semantics::Fast : semantics, true, arguments,
                {&holds, &violated});
  } else {
    code_.jump(holds);
  }
  if (code_.bind(violated)) {
    if (checksGuards(semantics)) {
      fail(Failure::Guard, &function, arguments);
    } else {
      callDirectly(function, semantics, arguments, target);
    }
  }
  if (code_.bind(holds)) callDirectly(function, trusted ? Semantics::Fast : semantics, arguments, target);
}

}  // namespace lockstep::core

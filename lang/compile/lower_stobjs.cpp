// Live stobjs: their primitives, the exports of abstract ones, transactions, and the forms that bind them.
#include "compile/field_access.h"
#include "compile/hooks.h"
#include "term/child_fields.h"
#include "vm/services.h"

namespace lockstep::core {
namespace {

using Operation = StobjOperation;

// Kinds of Builder::Key that are not operations.
constexpr uint64_t kIndexChecked = 256;
constexpr uint64_t kFieldRead = 257;

/// Where an export or a primitive takes its own stobj; past the end if it does not.
size_t positionOfStobj(const Function& function) {
  return std::ranges::find(function.inputs, function.stobj) - function.inputs.begin();
}

}  // namespace

Range rangeOfField(const StobjField& field) {
  const Value low = field.bounds->low;
  const Value high = field.bounds->high;
  return {low.isNil() ? -Range::kInfinity : Range::of(low).low,
          high.isNil() ? Range::kInfinity : Range::of(high).high};
}

Operand Lowering::create(const Stobj& stobj) {
  return serve(services::kCreate, {{address(static_cast<const Layout*>(&program_.layoutOf(stobj)))}},
               Fact::ofTypes(types::kStobj));
}

void Lowering::callStobjPrimitive(const Function& callee, Arguments arguments, const Target& target) {
  if (callee.operation == Operation::Create) return deliver({create(*callee.stobj)}, target);
  if (callee.operation == Operation::Recognize) {
    Label live = code_.label();
    Label ordinary = code_.label();
    code_.branchOnType(arguments[0], types::kStobj, live, ordinary);
    if (code_.bind(live)) deliver({code_.constant(kT)}, target);
    if (code_.bind(ordinary))
      emitCall(callee, {frame_.semantics == Semantics::Unguarded ? Semantics::Unguarded : Semantics::Fast},
               arguments, target);
    return;
  }
  const PlacedLayout& layout = program_.layoutOf(*callee.stobj);
  const Operand stobj = callee.operation == Operation::Get ? arguments[1] : arguments.back();
  const Access access = {callee,
                         arguments,
                         stobj,
                         callee.stobj->fields[callee.field],
                         layout.fields[callee.field],
                         layout.firstRegion + 2 * callee.field};
  if (!checkStoredValues(access)) return;
  switch (callee.operation) {
    case Operation::Read: return deliver({read(access)}, target);
    case Operation::Length: return deliver({lengthOf(access)}, target);
    case Operation::ReadElement:
      if (checkIndex(access)) deliver({read(access)}, target);
      return;
    case Operation::Write: write(access, arguments[0]); break;
    case Operation::WriteElement:
      if (checkIndex(access)) write(access, arguments[1]);
      break;
    case Operation::Resize:
      if (!access.field.resizable) return fail(Failure::FixedLength, &callee, {});
      beforeWrite();
      serve(services::kResize, {{code_.tagged(stobj), address(&access.field), code_.tagged(arguments[0])}});
      code_.noteWrite();
      break;
    default: return accessTable(access, target);
  }
  deliver({stobj}, target);
}

/// The guard's conjuncts about values and keys. Memory safety needs the bounds, so those are checked apart.
bool Lowering::checkStoredValues(const Access& access) {
  const Function& callee = access.callee;
  const Operation operation = callee.operation;
  const bool stores =
      operation == Operation::Write || operation == Operation::WriteElement || operation == Operation::Put;
  if (stores && access.declared.bounds) {
    const Operand value = access.arguments[access.arguments.size() - 2];
    if (!checkRange(callee, access.arguments, value, rangeOfField(access.declared))) return false;
  }
  if ((!stores && access.field.shape != Shape::Table) || !callee.guard.get()) return true;
  auto isStobjFormal = [&](Value name) {
    const size_t position = std::ranges::find(callee.formals, name) - callee.formals.begin();
    return position < callee.inputs.size() && callee.inputs[position];
  };
  return check(Failure::Guard, &callee, access.arguments, [&](Label& yes, Label& no) {
    for (const TermPtr& conjunct : conjunctsAsWritten(callee.guard.get())) {
      if (std::ranges::any_of(freeVariables(conjunct), isStobjFormal)) continue;
      require(no, [&](Label& holds, Label& fails) {
        lowerWithin(callee, *conjunct, Semantics::Fast, true, access.arguments, {&holds, &fails});
      });
    }
    code_.jump(yes);
  });
}

bool Lowering::checkIndex(const Access& access) {
  const Operand index = access.arguments[0];
  if (!checkRange(access.callee, access.arguments, index, {0, Range::kInfinity})) return false;
  const Operand length = lengthOf(access);
  // If base + k is below the length, so is base + j for each smaller j.
  const Calculator::Offset offset = calculator_.offsetOf(index);
  const Builder::Key key = {kIndexChecked, offset.base, length};
  if (const std::optional<Operand> checked = code_.recall(key);
      checked && code_.fact(*checked).range.low >= offset.distance) {
    code_.assume(index, types::kInteger, kLengths);
    return true;
  }
  const bool inside = check(Failure::Guard, &access.callee, access.arguments,
                            [&](Label& yes, Label& no) { code_.branchOnLess(index, length, yes, no); });
  if (inside) code_.remember(key, code_.integer(offset.distance));
  return inside;
}

/// Reads a slot, unless it has been read or written since it last may have changed.
Operand Lowering::load(const Instruction& in, Operand stobj, const Fact& fact) {
  const Builder::Key key = {kFieldRead + (in.imm << 32), stobj, code_.version(in.region)};
  if (const std::optional<Operand> earlier = code_.recall(key)) return *earlier;
  const Operand value = code_.define(fact, code_.compute(in), isRaw(in.storage));
  code_.remember(key, value);
  return value;
}

Operand Lowering::lengthOf(const Access& access) {
  if (!access.field.resizable) return bound(access.field.length);
  const uint64_t offset = access.field.offset + offsetof(ArrayHeader, length) - Value::kStobjTag;
  return load({.op = Op::Load,
               .storage = Storage::U64,
               .region = access.region + 1,
               .a = code_.tagged(access.stobj),
               .imm = offset},
              access.stobj, Fact::ofRange(kLengths));
}

/// A Load or a Store of the scalar or of the element in question.
Instruction Lowering::element(const Access& access, Op op) {
  const Field& field = access.field;
  Instruction in = {.op = op,
                    .storage = field.storage,
                    .region = access.region,
                    .a = code_.tagged(access.stobj),
                    .imm = field.offset - Value::kStobjTag};
  if (field.shape == Shape::Scalar) return in;
  if (field.shape == Shape::Array) {
    const Instruction header = {
        .op = Op::Load, .storage = Storage::U64, .region = access.region + 1, .a = in.a, .imm = in.imm};
    in.a = code_.word(load(header, access.stobj, Fact::ofRange({0, UINT64_MAX})));
    in.imm = 0;
  }
  // A constant part of the index goes into the address.
  Calculator::Offset index = calculator_.offsetOf(access.arguments[0]);
  if (!code_.fact(index.base).fitsWord()) index = {access.arguments[0], 0};
  in.b = code_.word(index.base);
  in.imm += index.distance * widthOf(field.storage);
  return in;
}

Operand Lowering::read(const Access& access) {
  const Instruction in = element(access, Op::Load);
  const Fact fact = access.fact();
  if (access.field.shape == Shape::Scalar) return load(in, access.stobj, fact);
  const Operand value = code_.define(fact, code_.compute(in), isRaw(in.storage));
  if (in.storage == Storage::U8 && optimizing_) calculator_.noteByte(value, in);
  return value;
}

void Lowering::write(const Access& access, Operand value) {
  // A child is updated in place, so storing it back changes nothing.
  if (access.field.storage == Storage::Child) return;
  Instruction in = element(access, Op::Store);
  in.c = isRaw(in.storage) ? code_.word(value) : code_.tagged(value);
  beforeWrite();
  if (journaled_ && program_.options().protect == ProtectMode::Rollback) {
    const Reg index = access.field.shape == Shape::Scalar ? kNoReg : code_.word(access.arguments[0]);
    code_.emit({.op = Op::Save,
                .a = code_.tagged(access.stobj),
                .b = index,
                .imm = reinterpret_cast<uint64_t>(&access.field)});
  }
  code_.emit(in);
  code_.noteWrite(in.region);
  if (access.field.shape == Shape::Scalar)
    code_.remember({kFieldRead + (in.imm << 32), access.stobj, code_.version(in.region)}, value);
}

void Lowering::beforeWrite() {
  if (transaction_)
    code_.emit({.op = Op::Begin, .a = code_.tagged(transaction_->stobj), .imm = transaction_->name.bits()});
}

void Lowering::protect(Operand stobj, Value name, const std::function<void()>& emit) {
  if (journaled_) return emit();
  const Rebind journaled(journaled_, true);
  const Rebind<std::optional<Transaction>> transaction(transaction_, Transaction{stobj, name});
  // As in ACL2, poison does not ask whether anything had been written yet.
  if (program_.options().protect == ProtectMode::Poison) beforeWrite();
  emit();
  code_.emit({Op::Commit});
}

/// A conjunct that cannot be run stands as (mbe :logic CONJUNCT :exec t). Only a guard proof excuses it.
void Lowering::testExportGuard(const Function& callee, Arguments arguments, Label& yes, Label& no) {
  const Function* caller = frame_.function;
  for (const TermPtr& conjunct : conjunctsAsWritten(callee.guard.get())) {
    const Term* test = conjunct.get();
    if (test->is(TermKind::Mbe) && test->args[1]->isConstant(kT)) {
      if (caller) program_.dependOn(*caller);
      const bool proved =
          frame_.semantics == Semantics::Fast && caller && caller->guardsVerified && !caller->programMode;
      if (!proved) test = test->args[0].get();
    }
    require(no, [&](Label& holds, Label& fails) {
      lowerWithin(callee, *test, Semantics::Fast, true, arguments, {&holds, &fails});
    });
  }
  code_.jump(yes);
}

void Lowering::callExport(const Function& callee, Arguments arguments, const Target& target) {
  auto execute = [&](const Target& to) {
    const Rebind frame(frame_, frameFor(callee, Semantics::Fast, false));
    const Rebind<const Term*> here(term_, nullptr);
    call(*callee.exec, arguments, to);
  };
  auto checkAndExecute = [&](const Target& to) {
    const bool holds = check(Failure::Guard, &callee, arguments,
                             [&](Label& yes, Label& no) { testExportGuard(callee, arguments, yes, no); });
    if (!holds) return;
    const size_t position = positionOfStobj(callee);
    if (!callee.protect || position >= arguments.size()) return execute(to);
    Operands results;
    protect(arguments[position], callee.name, [&] { results = collect(callee.outputs.size(), execute); });
    deliver(results, to);
  };
  if (!program_.exportObserver || !variant_) return checkAndExecute(target);
  observe(hooks::kEnterExport, hooks::kLeaveExport, callee, arguments, target, checkAndExecute);
}

void Lowering::lowerLocalStobj(const Term& term, const Target& target) {
  const Term& binding = *term.args[0];
  const Operand locals = serve(services::kCountLocals, {}, Fact::ofRange(kLengths), true);
  Operands values;
  {
    Scope scope(*this);
    scope.bind(term.stobj->name, create(*term.stobj));
    values = valuesOf(*binding.args[0], binding.names.size());
  }
  serve(services::kReleaseLocals, {{code_.word(locals)}});
  Scope scope(*this);
  for (size_t i = 0; i < binding.names.size(); ++i) {
    if (binding.names[i] != term.stobj->name) scope.bind(binding.names[i], values[i]);
  }
  lower(*binding.body(), target);
}

void Lowering::lowerStobjLet(const Term& term, const Target& target) {
  // A key that a table lacks gives a new local, which the table takes over if it is stored back.
  const bool makesLocals = std::ranges::any_of(term.children, [](const ChildBinding& child) {
    return concreteFunction(*child.access->function).operation == Operation::Get;
  });
  const Operand locals = makesLocals ? serve(services::kCountLocals, {}, Fact::ofRange(kLengths), true) : 0;
  std::vector<Operands> accesses;
  Operands children;
  for (const ChildBinding& child : term.children) {
    Operands& arguments = accesses.emplace_back();
    const Rebind<const Stobj*> wanted(wantedChild_, nullptr);
    for (const TermPtr& argument : child.access->args) {
      const bool creates = argument->is(TermKind::Call) &&
                           argument->function->kind == FunctionKind::StobjPrimitive &&
                           argument->function->operation == Operation::Create;
      if (creates) wantedChild_ = argument->function->stobj;
      arguments.push_back(creates ? code_.constant(kNil) : valueOf(*argument));
    }
    children.push_back(
        collect(1, [&](const Target& to) { call(*child.access->function, arguments, to); })[0]);
  }

  Operands values;
  auto produce = [&] {
    Scope scope(*this);
    for (size_t i = 0; i < children.size(); ++i) scope.bind(term.children[i].name, children[i]);
    values = valuesOf(*term.args[0], term.names.size());
    for (const ChildBinding& child : term.children) {
      if (child.update) valuesOf(*child.update, 0);
    }
  };
  const auto written =
      std::ranges::find_if(term.children, [](const ChildBinding& child) { return child.update != nullptr; });
  if (written != term.children.end() && written->access->function->kind == FunctionKind::Export) {
    const Function& accessor = *written->access->function;
    protect(accesses[written - term.children.begin()][positionOfStobj(accessor)],
            written->update->function->name, produce);
  } else {
    produce();
  }
  if (makesLocals) serve(services::kReleaseLocals, {{code_.word(locals)}});

  Scope scope(*this);
  for (size_t i = 0; i < term.names.size(); ++i) {
    const bool isChild =
        std::ranges::find(term.children, term.names[i], &ChildBinding::name) != term.children.end();
    if (!isChild) scope.bind(term.names[i], values[i]);
  }
  lower(*term.args[1], target);
}

}  // namespace lockstep::core

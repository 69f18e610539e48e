#pragma once

#include "compile/calculator.h"
#include "compile/program.h"
#include "value/rebind.h"

namespace lockstep::core {

/// Turns the terms of one routine into IR, in a single pass that also inlines, folds and drops implied
/// checks. Its parts are in lower_*.cpp.
class Lowering {
 public:
  /// Quick code inlines only the smallest built-ins, since most code runs once.
  Lowering(Program& program, bool optimizing);

  /// Installs a body, or returns false if it has learnt what a recursion returns and should be done again.
  bool lowerVariant(Variant& variant);
  void lowerExpression(Variant& variant, const TermPtr& term, std::span<const Value> names,
                       std::span<const Value> values);
  /// What the guard of `function` shows of its parameters.
  std::vector<Passing> analyzeGuard(const Function& function);

 private:
  /// Where the values of a term go: to `yes`, or if there is a `no`, to one of the two by their truth.
  struct Target {
    Label* yes = nullptr;
    Label* no = nullptr;
    /// Whether they are the routine's own results.
    bool tail = false;
  };

  /// The function whose term is being lowered, be it the routine's or an inlined one.
  struct Frame {
    const Function* function = nullptr;
    Semantics semantics = Semantics::Fast;
    bool inGuard = false;
    const SourceSite* caller = nullptr;
    /// Where its variables start in `variables_`.
    size_t firstVariable = 0;
    uint32_t depth = 0;
    /// Whether it, or a function that it is inlined into, has never run.
    bool cold = false;
  };

  /// The outermost protected export, if it starts in this routine.
  struct Transaction {
    Operand stobj;
    Value name;
  };

  /// Binds variables for the length of a scope.
  class Scope {
   public:
    explicit Scope(Lowering& lowering) : variables_(lowering.variables_), size_(variables_.size()) {}
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;
    ~Scope() { variables_.resize(size_); }
    void bind(Value name, Operand value) { variables_.emplace_back(name, value); }

   private:
    std::vector<std::pair<Value, Operand>>& variables_;
    size_t size_;
  };

  using Arguments = std::span<const Operand>;

  // lower_routine.cpp
  Operands receive(std::span<const Passing> parameters);
  bool finish(Variant& variant, Label& exit);
  void deliver(Operands values, const Target& target);
  void giveBack(const Operands& values);
  Reg pass(Operand value, const Passing& passing) {
    return passing.raw ? code_.word(value) : code_.tagged(value);
  }
  SourceSite& site();
  void fail(Failure failure, const Function* subject, Arguments values);
  Operand serve(const Service& service, std::span<const Reg> arguments, const Fact& result = {},
                bool raw = false);
  Reg address(const void* object) { return code_.rawConstant(reinterpret_cast<uint64_t>(object)); }
  Operand loadSetting(Setting setting, Range range);
  void storeMachineWord(const void* place, Reg word);
  /// Keeps the profiler told which function is running.
  void markActivity();

  /// The values that `emit(target)` delivers, padded to `count`.
  template <typename Emit>
  Operands collect(size_t count, Emit emit) {
    Label join = code_.label();
    emit(Target{&join});
    code_.bind(join);
    if (join.values.size() < count) join.values.resize(count, code_.constant(kNil));
    return std::move(join.values);
  }
  /// Goes on only if `test(yes, no)` takes `yes`; the rest jumps to `otherwise`.
  template <typename Test>
  bool require(Label& otherwise, Test test) {
    Label holds = code_.label();
    test(holds, otherwise);
    return code_.bind(holds);
  }
  /// Goes on only if `test(yes, no)` takes `yes`, and fails otherwise.
  template <typename Test>
  bool check(Failure failure, const Function* subject, Arguments values, Test test) {
    Label holds = code_.label();
    Label violated = code_.coldLabel();
    test(holds, violated);
    if (code_.bind(violated)) fail(failure, subject, values);
    return code_.bind(holds);
  }
  /// Delivers T or NIL as `test(yes, no)` decides.
  template <typename Test>
  void decide(const Target& target, Test test) {
    if (target.no) return test(*target.yes, *target.no);
    Label yes = code_.label();
    Label no = code_.label();
    test(yes, no);
    if (code_.bind(yes)) deliver({code_.constant(kT)}, target);
    if (code_.bind(no)) deliver({code_.constant(kNil)}, target);
  }

  // lower_terms.cpp
  void lower(const Term& term, const Target& target);
  Operands valuesOf(const Term& term, size_t count);
  Operand valueOf(const Term& term);
  Operands valueOfEach(std::span<const TermPtr> terms);
  Operand lookUp(Value name);
  void lowerIf(const Term& term, const Target& target);
  void lowerBinding(const Term& term, const Target& target);
  void lowerAssertion(const Term& term, const Target& target);
  void lowerCheckedCall(const Term& term, const Target& target);
  void lowerWrapper(const Term& term, const Target& target);

  // lower_calls.cpp
  void call(const Function& callee, Arguments arguments, const Target& target);
  void dispatch(const Function& callee, Arguments arguments, const Target& target);
  void callAttachment(const Function& callee, Arguments arguments, const Target& target);
  /// Runs `callee` with its guard already dealt with.
  void callDirectly(const Function& callee, Semantics semantics, Arguments arguments, const Target& target);
  void callNative(const Function& callee, Semantics semantics, Arguments arguments, const Target& target);
  std::optional<Operand> foldNative(const Native& native, Arguments arguments);
  void invoke(const Function& callee, Semantics semantics, Role role, Arguments arguments,
              const Target& target);
  bool shouldInline(const Function& callee, Role role);
  void emitCall(const Function& callee, Flavor flavor, Arguments arguments, const Target& target);
  void expand(const Function& function, Semantics semantics, Role role, Arguments arguments,
              const Target& target);
  void expandEntry(const Function& function, Semantics semantics, bool trusted, Arguments arguments,
                   const Target& target);
  Frame frameFor(const Function& function, Semantics semantics, bool inGuard);
  /// Lowers a part of the definition of `function`, with its formals bound to `arguments`.
  void lowerWithin(const Function& function, const Term& term, Semantics semantics, bool inGuard,
                   Arguments arguments, const Target& target);
  bool checkRange(const Function& callee, Arguments arguments, Operand x, const Range& range);
  /// Runs `emit(target)` between two services, which are told of the arguments and then of the results too.
  template <typename Emit>
  void observe(const Service& before, const Service& after, const Function& callee, Arguments arguments,
               const Target& target, Emit emit) {
    report(before, callee, arguments, {});
    const Operands results = collect(callee.outputs.size(), emit);
    if (!code_.reachable()) return;
    report(after, callee, arguments, results);
    deliver(results, target);
  }
  void report(const Service& service, const Function& callee, Arguments arguments, Arguments results);

  // lower_primitives.cpp
  /// False if this call is not one to open-code.
  bool openCode(const Function& callee, Arguments arguments, const Target& target);
  bool isNegation(const Function& function);
  bool requireType(Operand x, TypeSet types, Label& otherwise);
  bool requireAtLeast(Operand x, Operand least, Label& otherwise);
  Operand cons(Operand head, Operand tail);
  Operand part(Operand list, uint64_t index);
  Operand calculate(Op op, Operand a, Operand b) { return calculator_.apply(op, a, b, &site()); }
  Operand bound(Range::Bound n);
  friend class OpenCoder;

  // lower_stobjs.cpp
  struct Access;
  void callStobjPrimitive(const Function& callee, Arguments arguments, const Target& target);
  bool checkStoredValues(const Access& access);
  bool checkIndex(const Access& access);
  Operand lengthOf(const Access& access);
  Instruction element(const Access& access, Op op);
  Operand load(const Instruction& in, Operand stobj, const Fact& fact);
  Operand read(const Access& access);
  void write(const Access& access, Operand value);

  void testExportGuard(const Function& callee, Arguments arguments, Label& yes, Label& no);
  void callExport(const Function& callee, Arguments arguments, const Target& target);
  void lowerLocalStobj(const Term& term, const Target& target);
  void lowerStobjLet(const Term& term, const Target& target);
  Operand create(const Stobj& stobj);
  /// Opens the transaction before the first write that may have to be undone.
  void beforeWrite();
  /// Runs `emit()` as one transaction on `stobj`, unless it is part of one already.
  void protect(Operand stobj, Value name, const std::function<void()>& emit);

  // lower_tables.cpp
  struct TableSlot {
    Reg table;
    /// The Load of the entry's value.
    Instruction value;
  };
  void accessTable(const Access& access, const Target& target);
  /// `words` are the first arguments of the services: the stobj, the field and any key.
  void readTable(const Access& access, std::span<const Reg> words, const Target& target);
  void updateTable(const Access& access, std::vector<Reg> words);
  /// Goes on if the key is in its first slot, and otherwise jumps to `elsewhere`.
  std::optional<TableSlot> probe(const Access& access, Label& elsewhere);

  Program& program_;
  const bool optimizing_;
  const Rebind<uint32_t> compilation_;
  std::shared_ptr<References> references_ = std::make_shared<References>();
  Builder code_;
  Calculator calculator_;
  /// Null while a guard is analyzed: then no code is kept, and a call gives unknown values.
  Variant* variant_ = nullptr;
  /// Which outputs of the routine are returned: those that are negative.
  std::vector<int> threaded_;
  Frame frame_;
  const Term* term_ = nullptr;
  std::vector<std::pair<Value, Operand>> variables_;
  bool journaled_ = false;
  /// What recursive calls are taken to return, while that is still to be inferred.
  std::optional<std::vector<Passing>> presumedResults_;
  std::optional<Transaction> transaction_;
  /// The stobj that the stobj-table read being lowered is for.
  const Stobj* wantedChild_ = nullptr;
};

/// Whether the variant's results are described by its body, rather than being plain Values.
bool infersResults(const Variant& variant);
std::vector<Passing> plainResults(const Variant& variant);
std::vector<Passing> plainParameters(const Function& function, Semantics semantics);
/// The field has integer bounds.
Range rangeOfField(const StobjField& field);
int findOpenCoded(const SymbolTable& symbols, const Function& function);
/// The tests of nested (if a b nil), in order.
std::vector<TermPtr> conjunctsAsWritten(const TermPtr& term);

}  // namespace lockstep::core

// The functions that DEFSTOBJ generates. Each gets its guard and its logical definition from the same
// description that the live object is laid out from.

#include <array>

#include "events/stobj_definition.h"
#include "term/logic.h"
#include "term/translator.h"
#include "term/types.h"

namespace lockstep::core {
namespace {

using Operation = StobjOperation;

class Generator {
 public:
  Generator(Context& context, Stobj& stobj, const Form& renaming, const Form& event)
      : context_(context),
        world_(context.world),
        heap_(context.heap),
        stobj_(stobj),
        self_(stobj.name),
        event_(event) {
    for (const Form& pair : elementsOf(world_, renaming, ErrorKind::Event)) {
      if (lengthOf(pair.value) != 2 || !renaming_.emplace(car(pair.value), pair).second) {
        refuseEvent(pair, "each entry of :RENAMING is (DEFAULT-NAME NEW-NAME), and a name is renamed once");
      }
    }
  }

  void generate() {
    Function& recognizer = primitive(name("", self_, "P"), Operation::Recognize, {self_}, {nullptr});
    stobj_.recognizer = &recognizer;
    Function& creator = primitive(name("CREATE-", self_, ""), Operation::Create, {}, {&stobj_});
    stobj_.creator = &creator;
    std::vector<Value> tests{world_.symbol("AND"), call("TRUE-LISTP", {self_}),
                             call("EQUAL", {call("LEN", {self_}), number(stobj_.fields.size())})};
    std::vector<Value> initials{world_.symbol("LIST")};
    for (index_ = 0; index_ < stobj_.fields.size(); ++index_) {
      generateField();
      tests.push_back(makeList(heap_, {field().recognizer->name, contents()}));
      const bool isArray = field().kind == FieldKind::Array;
      if (isArray && !field().resizable)
        tests.push_back(call("EQUAL", {call("LEN", {contents()}), number(field().length)}));
      initials.push_back(isArray ? call("MAKE-LIST-AC", {number(field().length), initial(), kNil})
                         : field().kind == FieldKind::Scalar ? initial()
                                                             : kNil);
    }
    tests.push_back(kT);
    complete(recognizer, {}, makeList(heap_, tests));
    complete(creator, {}, makeList(heap_, initials));
    for (const auto& [unused, pair] : renaming_) {
      refuseEvent(pair, world_.show(unused) + " is not the default name of a function of this stobj");
    }
  }

 private:
  StobjField& field() { return stobj_.fields[index_]; }
  Value call(std::string_view head, std::initializer_list<Value> args) {
    return callForm(world_, head, args);
  }
  static Value number(uint64_t n) { return Value::fixnum(static_cast<int64_t>(n)); }
  Value contents() { return call("NTH", {number(index_), self_}); }
  Value stored(Value value) { return call("UPDATE-NTH", {number(index_), value, self_}); }
  Value initial() {
    return field().child != nullptr ? makeList(heap_, {field().child->creator->name})
                                    : quoted(heap_, field().initial);
  }
  Value elementTest(Value x) {
    if (field().child != nullptr) return makeList(heap_, {field().child->recognizer->name, x});
    return typeTest(world_, {field().type}, x);
  }
  /// The formal for a value to store, and the conjuncts of the guard that go before and after the others.
  Value newValue() { return field().child != nullptr ? field().child->name : world_.symbol("V"); }
  Value childTest() { return field().child != nullptr ? elementTest(newValue()) : kT; }
  Value valueTest() { return field().child != nullptr ? kT : elementTest(newValue()); }
  Value recognized() { return makeList(heap_, {stobj_.recognizer->name, self_}); }

  Value name(std::string_view prefix, Value root, std::string_view suffix) {
    // Even beside a symbol of Common Lisp, as in ACL2; such a function must then be renamed.
    SymbolTable& symbols = world_.symbols();
    const Value usual =
        symbols.internBeside(std::string(prefix).append(symbols.name(root)).append(suffix), root);
    if (!defaultNames_.insert(usual).second) {
      refuseEvent(event_, "two functions of this stobj would have the default name " + world_.show(usual));
    }
    const auto renamed = renaming_.extract(usual);
    if (renamed) return nth(1, renamed.mapped().value);
    if (symbols.packageName(usual) == "COMMON-LISP") {
      refuseEvent(event_, world_.show(root) + " belongs to Common Lisp, and so would the function " +
                              world_.show(usual) + "; choose another name for the field, or use :RENAMING");
    }
    return usual;
  }
  Value fieldName(std::string_view prefix, std::string_view suffix) {
    return name(prefix, field().name, suffix);
  }

  Function& declare(Value name, std::vector<Value> formals) {
    requireNewName(world_, {name, event_.where});
    Function& function = world_.newFunction();
    function = {.name = name,
                .formals = std::move(formals),
                .outputs = {nullptr},
                .guardsVerified = true,
                .where = event_.where};
    function.inputs.resize(function.formals.size());
    world_.define(name, {.function = &function, .event = Root(heap_, event_.value)});
    return function;
  }

  Function& primitive(Value name, Operation operation, std::vector<Value> formals, Signature outputs) {
    Function& function = declare(name, std::move(formals));
    function.kind = FunctionKind::StobjPrimitive;
    function.stobj = &stobj_;
    function.operation = operation;
    function.field = index_;
    function.outputs = std::move(outputs);
    const bool onField = operation != Operation::Recognize && operation != Operation::Create;
    for (size_t i = 0; i < function.formals.size(); ++i) {
      if (function.formals[i] == self_) function.inputs[i] = &stobj_;
      if (onField && field().child != nullptr && function.formals[i] == field().child->name)
        function.inputs[i] = field().child;
    }
    if (onField) stobj_.functions.push_back(&function);
    return function;
  }

  /// Most of these terms are never needed, so they are translated late.
  LazyTerm lazily(const Function& function, Value form) {
    return LazyTerm([&context = context_, &function, form = Root(heap_, form)] {
      return logicalForm(context.world, Translator(context.world, context.executor, {.checkUse = false})
                                            .translateOver(function.formals, {form, function.where}));
    });
  }

  Function& complete(Function& function, std::vector<Value> guard, Value body) {
    std::erase(guard, kT);
    function.guard = lazily(function, heap_.cons(world_.symbol("AND"), makeList(heap_, guard)));
    function.body = lazily(function, body);
    return function;
  }

  void generateField() {
    const Value x = world_.symbol("X");
    Function& recognizer = declare(fieldName("", "P"), {x});
    field().recognizer = &recognizer;
    const Value rest = makeList(heap_, {recognizer.name, call("CDR", {x})});
    Value test = kT;
    if (field().kind == FieldKind::Scalar) {
      test = elementTest(x);
      generateScalar();
    } else if (field().kind == FieldKind::Array) {
      const Value first = elementTest(call("CAR", {x}));
      test = call("IF", {call("CONSP", {x}), first == kT ? rest : call("AND", {first, rest}),
                         call("EQUAL", {x, kNil})});
      world_.makeClique(std::array{&recognizer});
      generateArray();
    } else {
      if (field().type.get() != kT) {
        const Value first =
            call("IF", {call("CONSP", {call("CAR", {x})}), elementTest(call("CDAR", {x})), kT});
        test = call("IF", {call("CONSP", {x}), call("AND", {first, rest}), kT});
        world_.makeClique(std::array{&recognizer});
      }
      generateTable();
    }
    complete(recognizer, {}, test);
  }

  void link(Function& accessor, const Function& updater) {
    if (field().child != nullptr || field().kind == FieldKind::StobjTable) accessor.updater = &updater;
    const Value constant = derivedName(world_, "*", accessor.name, "*");
    if (world_.constantValue(constant) == number(index_)) return;
    requireNewName(world_, {constant, event_.where});
    world_.define(constant, {.constant = Root(heap_, number(index_)), .event = Root(heap_, event_.value)});
  }

  void generateScalar() {
    Function& read = complete(primitive(fieldName("", ""), Operation::Read, {self_}, {field().child}),
                              {recognized()}, contents());
    link(read, complete(primitive(fieldName("UPDATE-", ""), Operation::Write, {newValue(), self_}, {&stobj_}),
                        {childTest(), valueTest(), recognized()}, stored(newValue())));
  }

  void generateArray() {
    const Value i = world_.symbol("I");
    const Function& length =
        complete(primitive(fieldName("", "-LENGTH"), Operation::Length, {self_}, {nullptr}), {recognized()},
                 field().resizable ? call("LEN", {contents()}) : number(field().length));
    complete(primitive(fieldName("RESIZE-", ""), Operation::Resize, {i, self_}, {&stobj_}), {recognized()},
             field().resizable ? stored(call("RESIZE-LIST", {contents(), i, initial()})) : self_);
    const Value isInteger = call("INTEGERP", {i});
    const Value isNatural = call("<=", {number(0), i});
    const Value inBounds = call("<", {i, makeList(heap_, {length.name, self_})});
    Function& read =
        complete(primitive(fieldName("", "I"), Operation::ReadElement, {i, self_}, {field().child}),
                 {recognized(), isInteger, isNatural, inBounds}, call("NTH", {i, contents()}));
    link(read, complete(primitive(fieldName("UPDATE-", "I"), Operation::WriteElement, {i, newValue(), self_},
                                  {&stobj_}),
                        {childTest(), recognized(), isInteger, isNatural, inBounds, valueTest()},
                        call("UPDATE-NTH-ARRAY", {number(index_), i, newValue(), self_})));
  }

  void generateTable() {
    const Value k = world_.symbol("K");
    const bool ofStobjs = field().kind == FieldKind::StobjTable;
    const Value keyTest = isSymbol(world_, field().keyTest, "EQ")    ? call("SYMBOLP", {k})
                          : isSymbol(world_, field().keyTest, "EQL") ? call("EQLABLEP", {k})
                                                                     : kT;
    const std::vector keyed{recognized(), keyTest};
    const Value pair = call("HONS-ASSOC-EQUAL", {k, contents()});
    const Value found = call("IF", {pair, call("CDR", {pair}), ofStobjs ? newValue() : initial()});
    Function& get = complete(
        primitive(fieldName("", "-GET"), Operation::Get,
                  ofStobjs ? std::vector{k, self_, newValue()} : std::vector{k, self_}, {field().child}),
        keyed, found);
    link(get, complete(primitive(fieldName("", "-PUT"), Operation::Put, {k, newValue(), self_}, {&stobj_}),
                       {childTest(), recognized(), keyTest, valueTest()},
                       stored(call("CONS", {call("CONS", {k, newValue()}), contents()}))));
    complete(primitive(fieldName("", "-BOUNDP"), Operation::Bound, {k, self_}, {nullptr}), keyed,
             call("CONSP", {pair}));
    if (!ofStobjs) {
      complete(
          primitive(fieldName("", "-GET?"), Operation::GetWithFlag, {k, self_}, {field().child, nullptr}),
          keyed, call("MV", {found, call("CONSP", {pair})}));
    }
    complete(primitive(fieldName("", "-REM"), Operation::Remove, {k, self_}, {&stobj_}), keyed,
             stored(call("HONS-REMOVE-ASSOC", {k, contents()})));
    complete(primitive(fieldName("", "-COUNT"), Operation::Count, {self_}, {nullptr}), {recognized()},
             call("COUNT-KEYS", {contents()}));
    complete(primitive(fieldName("", "-CLEAR"), Operation::Clear, {self_}, {&stobj_}), {recognized()},
             stored(kNil));
    generateTableInit();
  }

  void generateTableInit() {
    const Value size = world_.symbol("HT-SIZE");
    const Value growth = world_.symbol("REHASH-SIZE");
    const Value threshold = world_.symbol("REHASH-THRESHOLD");
    const auto optional = [&](Value formal, Value test) { return call("OR", {test, call("NOT", {formal})}); };
    complete(
        primitive(fieldName("", "-INIT"), Operation::Clear, {size, growth, threshold, self_}, {&stobj_}),
        {recognized(), optional(size, call("NATP", {size})),
         optional(growth, call("AND", {call("RATIONALP", {growth}), call("<=", {number(1), growth})})),
         optional(threshold, call("AND", {call("RATIONALP", {threshold}), call("<=", {number(0), threshold}),
                                          call("<=", {threshold, number(1)})}))},
        stored(kNil));
  }

  Context& context_;
  World& world_;
  Heap& heap_;
  Stobj& stobj_;
  Value self_;
  const Form& event_;
  uint32_t index_ = 0;
  /// The entries that have not been used yet.
  std::unordered_map<Value, Form> renaming_;
  std::unordered_set<Value> defaultNames_;
};

}  // namespace

void defineStobjFunctions(Context& context, Stobj& stobj, const Form& renaming, const Form& event) {
  Generator(context, stobj, renaming, event).generate();
}

}  // namespace lockstep::core

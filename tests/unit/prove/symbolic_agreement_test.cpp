// Symbolic execution against the evaluator: random symbolic arguments over a few inputs, compared at every
// assignment of those inputs.
#include <doctest/doctest.h>

#include <random>

#include "prove/symbolic/interpreter.h"
#include "symbolic_fixture.h"
#include "value/lists.h"
#include "value/numbers.h"

namespace lockstep::core::symbolic {
namespace {

constexpr unsigned kInputs = 7;
constexpr uint64_t kSteps = 1'000'000;

class Trial {
 public:
  Trial(Fixture& fixture, unsigned seed)
      : fixture_(fixture),
        budget_(fixture.engine.executor(), kSteps, {}),
        algebra_(fixture.heap, budget_, limits_),
        interpreter_(fixture.world, fixture.engine.executor(), algebra_, limits_,
                     Interpreter::Mode::Symbolic),
        random_(seed) {
    for (Bit& input : inputs_) input = algebra_.circuit.newInput();
  }

  /// Each letter of `types` picks an argument: i an integer, w one that may be wide, l a list, a anything.
  /// False if the interpreter gave up.
  bool compare(const Function& function, std::string_view types) {
    std::vector<Object> arguments;
    std::vector<TermPtr> variables;
    for (size_t i = 0; i < function.formals.size(); ++i) {
      arguments.push_back(types[i] == 'i'   ? integer()
                          : types[i] == 'w' ? wide()
                          : types[i] == 'l' ? list(2)
                                            : any(2));
      variables.push_back(makeVariable(fixture_.heap, function.formals[i]));
    }
    Object result;
    try {
      result = interpreter_.evaluate(makeCall(function, variables), function.formals, arguments);
    } catch (const GiveUp&) {
      return false;
    }
    budget_.setLimit(1000 * kSteps);
    for (unsigned assignment = 0; assignment < 1U << kInputs; ++assignment) {
      std::vector<Value> values;
      for (Object argument : arguments) values.push_back(at(assignment, argument));
      const Value expected = fixture_.engine.executor().callLogically(function, values, kSteps);
      const Value found = at(assignment, result);
      if (equal(found, expected)) continue;
      const World& world = fixture_.world;
      FAIL(world.show(fixture_.heap.cons(function.name, makeList(fixture_.heap, values))), " is ",
           world.show(expected), ", not ", world.show(found));
    }
    return true;
  }

 private:
  unsigned below(unsigned limit) { return random_() % limit; }
  Value small(unsigned limit) { return Value::fixnum(below(limit)); }
  Bit bit() { return inputs_[below(kInputs)].flippedIf(below(2) == 0); }

  Object integer() {
    if (below(5) == 0) return Value::fixnum(static_cast<int64_t>(below(13)) - 4);
    std::vector<Bit> bits(1 + below(4));
    for (Bit& one : bits) one = below(8) == 0 ? kFalse.flippedIf(below(2) == 0) : inputs_[next_++ % kInputs];
    if (below(2) == 0) bits.push_back(kFalse);
    const Object plain = algebra_.objects.integer(bits);
    return below(4) == 0 ? algebra_.integers.subtract(plain, small(4)) : plain;
  }

  Object wide() {
    if (below(3) != 0) return integer();
    const Object high = algebra_.integers.shift(integer(), Value::fixnum(56 + below(10)));
    return algebra_.integers.add(high, integer());
  }

  Object array(int depth) {
    const Cells* cells = fillCells(budget_, small(2));
    Object made = budget_.keep(Array{{Array::kKind}, cells, small(2), Value::fixnum(2 + below(5))});
    for (unsigned writes = below(4); writes > 0; --writes) {
      made = algebra_.lists.updateNth(integer(), below(2) == 0 ? small(2) : any(depth - 1), made);
    }
    return made;
  }

  Object list(int depth) {
    if (depth <= 0) return kNil;
    if (below(4) == 0) return array(depth);
    if (below(4) == 0) return either([&] { return list(depth); });
    Object made = below(5) == 0 ? any(depth - 1) : kNil;
    for (unsigned length = below(5); length > 0; --length) {
      const Object element = below(2) == 0 ? algebra_.objects.cons(integer(), small(9)) : any(depth - 1);
      made = algebra_.objects.cons(element, made);
    }
    return made;
  }

  Object any(int depth) {
    Heap& heap = fixture_.heap;
    const std::array atoms{kNil,
                           kT,
                           sym::kQuote,
                           Value::character('a'),
                           heap.string("a"),
                           num::parse(heap, "3/2"),
                           num::complex(heap, Value::fixnum(1), Value::fixnum(2))};
    switch (below(depth > 0 ? 6 : 4)) {
      case 0: return atoms[below(atoms.size())];
      case 1: return Object::boolean(bit());
      case 4: return list(depth - 1);
      case 5: return either([&] { return any(depth - 1); });
      default: return integer();
    }
  }

  Object either(const std::function<Object()>& make) {
    const Object first = make();
    const Object second = make();
    return algebra_.objects.choose(bit(), first, second);
  }

  Value at(unsigned assignment, Object object) {
    if (assignment != sampled_) {
      std::vector<bool> model(algebra_.circuit.inputCount());
      for (unsigned i = 0; i < kInputs; ++i) model[model.size() - kInputs + i] = (assignment >> i & 1) != 0;
      sample_ = algebra_.circuit.addSample(model);
      sampled_ = assignment;
    }
    for (const Alternative& one : Objects::alternatives(object)) {
      if (algebra_.circuit.valueAt(sample_, one.guard)) object = one.object;
    }
    if (object.isConcrete()) return object.value();
    if (object.isPair()) {
      const Value head = at(assignment, algebra_.objects.head(object));
      return fixture_.heap.cons(head, at(assignment, algebra_.objects.tail(object)));
    }
    if (const auto* array = object.as<Array>()) return elementsAt(assignment, *array);
    const Value value = algebra_.objects.valueAt(sample_, object);
    if (num::compare(lowOf(object), value) > 0 || num::compare(value, highOf(object)) > 0)
      FAIL("wrong bounds");
    return value;
  }

  Value elementsAt(unsigned assignment, const Array& array) {
    std::vector<Value> elements;
    for (int64_t i = at(assignment, array.start).asFixnum(); i < at(assignment, array.end).asFixnum(); ++i) {
      CellReader reader(algebra_.objects, algebra_.paths, algebra_.integers, Value::fixnum(i));
      const Object element = reader.read(array.cells);
      // The solver may have put a sample of its own in the place of ours.
      sampled_ = ~0U;
      elements.push_back(at(assignment, element));
    }
    return makeList(fixture_.heap, elements);
  }

  Fixture& fixture_;
  Limits limits_;
  Budget budget_;
  Algebra algebra_;
  Interpreter interpreter_;
  std::mt19937 random_;
  std::array<Bit, kInputs> inputs_;
  unsigned next_ = 0;
  unsigned sampled_ = ~0U;
  size_t sample_ = 0;
};

void compareOften(Fixture& fixture, std::string_view name, std::string_view types, unsigned trials) {
  const Function* function = fixture.world.function(fixture.world.symbol(name));
  REQUIRE(function != nullptr);
  unsigned compared = 0;
  for (unsigned seed = 0; seed < trials; ++seed) {
    INFO(name, " on ", types, ", seed ", seed);
    compared += Trial(fixture, seed).compare(*function, types) ? 1 : 0;
  }
  CHECK_MESSAGE(compared >= trials * 9 / 10, name, " on ", types);
}

TEST_CASE_FIXTURE(Fixture, "each symbolic primitive agrees with the evaluator") {
  for (const Primitive& primitive : allPrimitives()) {
    const std::string_view name = primitive.name;
    // The argument that says how long a result is cannot be wide.
    const bool sized = name == "ASH" || name == "EXPT" || name == "RESIZE-LIST";
    const bool indexed = name == "UPDATE-NTH" || name == "MAKE-LIST-AC";
    compareOften(*this, name, "aaa", 30);
    compareOften(*this, name, sized ? "wii" : indexed ? "iil" : "www", 60);
    if (primitive.integerArguments != 3)
      compareOften(*this, name, sized ? "lia" : indexed ? "ial" : "il", 30);
    if (primitive.integerArguments == 0) compareOften(*this, name, "ll", 30);
  }
}

TEST_CASE_FIXTURE(Fixture, "built-in functions without a primitive agree with the evaluator") {
  for (const char* name :
       {"UNARY-/", "CODE-CHAR", "CHAR-CODE", "CEILING", "ROUND", "COMPLEX", "LOGORC1", "ALPHORDER"}) {
    compareOften(*this, name, "ia", 15);
  }
  for (const char* name : {"MEMBER-EQUAL", "REMOVE-EQUAL", "NTHCDR", "TAKE", "POSITION-EQUAL"}) {
    compareOften(*this, name, "il", 15);
  }
  for (const char* name : {"REVAPPEND", "BINARY-APPEND", "INTEGER-LISTP", "MERGE-SORT-LEXORDER"}) {
    compareOften(*this, name, "ll", 15);
  }
}

TEST_CASE_FIXTURE(Fixture, "merging states, sharing recursion and skipping iterations change no value") {
  load(R"lisp(
    (defun machine (fuel st)
      (let ((pc (nth 0 st)) (x (nth 1 st)) (sum (nth 2 st)))
        (case (if (zp fuel) nil (nth pc '(test add add shift loop)))
          (test (machine (1- fuel) (list (if (evenp x) 3 1) x sum)))
          (add (machine (1- fuel) (list (1+ pc) x (+ sum pc))))
          (shift (machine (1- fuel) (list 4 (ash x -1) (* 2 sum))))
          (loop (machine (1- fuel) (list (if (equal x 0) 5 0) x sum)))
          (otherwise (cons fuel st)))))
    (defun run-machine (fuel x sum) (machine (+ 14 fuel) (list 0 x sum)))
    (defun weigh (x y)
      (cond ((zp x) y)
            ((evenp x) (let ((x (floor x 2))) (+ x (weigh x (1+ y)))))
            ((< y 0) (weigh (1- x) y))
            (t (let ((rest (weigh (- x 3) (- y)))) (* rest x)))))
    (defun scan (i total a b)
      (cond ((< 5000 i) (list i total))
            ((equal i (+ 900 (* 100 a))) (scan (+ i 7) total a b))
            ((equal i (+ 3000 b)) total)
            (t (scan (+ i 2) (- total 3) a b))))
    (defun run-scan (a b) (scan 0 0 a b))
    (defun find-mark (n list) (cond ((atom list) nil) ((car list) n) (t (find-mark (1+ n) (cdr list)))))
    (defun mark-and-find (i size) (find-mark 0 (update-nth (+ 400 i) t (make-list (+ 403 size)))))
  )lisp");
  compareOften(*this, "RUN-MACHINE", "iii", 40);
  compareOften(*this, "WEIGH", "ii", 40);
  compareOften(*this, "RUN-SCAN", "ii", 10);
  compareOften(*this, "MARK-AND-FIND", "ii", 10);
}

}  // namespace
}  // namespace lockstep::core::symbolic

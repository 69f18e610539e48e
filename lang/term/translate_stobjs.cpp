// The special forms that make, lend and exchange stobjs. These checks hold in theorems too; those that
// depend on which variables are stobjs are in threading.cpp.

#include "term/child_fields.h"
#include "term/forms.h"
#include "term/translator.h"

namespace lockstep::core {
namespace {

constexpr ErrorKind kThreading = ErrorKind::SingleThreadedness;

/// An accessor takes its index or key, if it has one, and then the parent.
size_t parentPosition(const Function& accessor) {
  return childFieldOf(accessor)->kind == FieldKind::Scalar ? 0 : 1;
}

}  // namespace

const Stobj& Translator::stobjNamed(const Form& name) {
  const Stobj* stobj = world_.stobj(name.value);
  if (stobj == nullptr) fail(name, world_.show(name.value) + " is not a stobj");
  if (name.value == sym::kState)
    fail(name, "there is only one STATE, and it cannot be used here", kThreading);
  return *stobj;
}

void Translator::refuseAtTopLevel(const Form& form) {
  if (rules_.variables != TranslationRules::Variables::BoundOrStobj) return;
  fail(form, world_.show(car(form.value)) + " is not allowed at the top level; put it in a function",
       kThreading);
}

TermPtr Translator::withLocalStobj(const Form& form) {
  constexpr std::string_view kUsage =
      "(with-local-stobj STOBJ (mv-let (VARIABLE...) PRODUCER BODY) [CREATOR])";
  const std::vector<Form> args = argumentsOf(world_, form, 2, 3, kUsage);
  refuseAtTopLevel(form);
  const Stobj& stobj = stobjNamed(args[0]);
  if (!isSymbol(world_, car(args[1].value), "MV-LET"))
    fail(args[1], "expected an MV-LET: write " + std::string(kUsage));
  const Value creator = args.size() == 3 ? args[2].value : derivedName(world_, "CREATE-", stobj.name, "");
  if (creator != stobj.creator->name) {
    fail(args.back(), "the creator of " + world_.show(stobj.name) + " is " +
                          world_.show(stobj.creator->name) +
                          "; give that name as the third argument of WITH-LOCAL-STOBJ");
  }
  const size_t outer = bind({args.data(), 1}, {.ignorable = {stobj.name}});
  auto term = node(TermKind::LocalStobj, form, {mvLetIgnoring(args[1], stobj.name)}, stobj.name);
  unbind(outer);
  term->stobj = &stobj;
  return term;
}

TermPtr Translator::swapStobjs(const Form& form) {
  const std::vector<Form> args = argumentsOf(world_, form, 2, 2, "(swap-stobjs STOBJ STOBJ)");
  refuseAtTopLevel(form);
  if (!stobjNamed(args[0]).congruentTo(stobjNamed(args[1])) || args[0].value == args[1].value) {
    fail(form, "SWAP-STOBJS needs two different stobjs, one :congruent-to the other", kThreading);
  }
  return node(TermKind::SwapStobjs, form, translateAll(args));
}

ChildBinding Translator::childBinding(const Form& binding, std::span<const Value> outputs) {
  const std::vector<Form> parts = elementsOf(world_, binding);
  if (parts.size() != 2 && parts.size() != 3)
    fail(binding, "write a binding as (CHILD (ACCESSOR [INDEX] PARENT) [UPDATER])");
  const Stobj& child = stobjNamed(parts[0]);
  const TermPtr access = translate(parts[1]);
  if (!access->is(TermKind::Call) || access->function->updater == nullptr) {
    fail(parts[1], "STOBJ-LET binds a child to a call of the accessor of a field that holds stobjs",
         kThreading);
  }
  const Function& accessor = *access->function;
  const StobjField& field = *childFieldOf(accessor);
  const size_t parentAt = parentPosition(accessor);
  const TermPtr& parent = access->args[parentAt];
  const TermPtr& index = access->args[0];
  if (!parent->is(TermKind::Variable))
    fail(parts[1], "the parent in STOBJ-LET must be the stobj's name itself", kThreading);

  if (field.kind == FieldKind::StobjTable) {
    if (!index->isConstant(child.name) || !access->args[2]->calls(*child.creator)) {
      fail(parts[1],
           "a stobj-table is read under the child's own name, with its creator as the default: write (" +
               world_.show(accessor.name) + " '" + world_.show(child.name) + " " +
               world_.show(parent->value) + " (" + world_.show(child.creator->name) + "))",
           kThreading);
    }
  } else if (!child.congruentTo(*field.child)) {
    fail(parts[0],
         "this field holds " + world_.show(field.child->name) + ", to which " + world_.show(child.name) +
             " is not congruent",
         kThreading);
  }
  if (parentAt == 1 && !index->is(TermKind::Constant) &&
      (!index->is(TermKind::Variable) || contains(outputs, index->value.get()))) {
    fail(parts[1],
         "the index in STOBJ-LET must be a constant, or a variable that the producer does not bind; "
         "bind it with LET first",
         kThreading);
  }
  const Function* updater = parts.size() == 3 ? world_.functionOrAlias(parts[2].value) : accessor.updater;
  if (updater != accessor.updater) {
    fail(parts[2],
         "the updater that goes with " + world_.show(accessor.name) + " is " +
             world_.show(accessor.updater->name),
         kThreading);
  }
  if (!contains(outputs, child.name)) return {child.name, access, nullptr};
  std::vector<TermPtr> updateArgs{node(TermKind::Variable, parts[0], {}, child.name), parent};
  if (parentAt == 1) updateArgs.insert(updateArgs.begin(), index);
  return {child.name, access, makeCall(*updater, std::move(updateArgs), binding.where)};
}

// A child that is written must not be reachable under a second name.
TermPtr Translator::requireDistinctChildren(const Form& form, const std::shared_ptr<Term>& stobjLet) {
  TermPtr term = stobjLet;
  const std::vector<ChildBinding>& children = stobjLet->children;
  for (size_t i = 0; i < children.size(); ++i) {
    for (const ChildBinding& other : std::span(children).first(i)) {
      const Term& a = *other.access;
      const Term& b = *children[i].access;
      if ((!other.update && !children[i].update) || !sameField(*a.function, *b.function)) continue;
      if (parentPosition(*a.function) == 0 || sameTerm(a.args[0], b.args[0])) {
        fail({kNil, b.where},
             world_.show(other.name) + " and " + world_.show(children[i].name) +
                 " would be the same child, and it is written; bind it once",
             kThreading);
      }
      if (a.args[0]->is(TermKind::Constant) && b.args[0]->is(TermKind::Constant)) continue;
      const TermPtr same = makeCall(world_.builtIn("EQUAL"), {a.args[0], b.args[0]}, b.where);
      term =
          node(TermKind::Required, form, {makeCall(world_.builtIn("NOT"), {same}, b.where), std::move(term)});
    }
  }
  return term;
}

TermPtr Translator::stobjLet(const Form& form) {
  const std::vector<Form> args = argumentsOf(
      world_, form, 4, kAnyNumber, "(stobj-let ((CHILD ACCESS)...) (VARIABLE...) PRODUCER CONSUMER)");
  refuseAtTopLevel(form);
  const std::vector<Form> bindings = elementsOf(world_, args[0]);
  const std::vector<Form> outputs = elementsOf(world_, args[1]);
  if (bindings.empty() || outputs.empty())
    fail(form, "STOBJ-LET needs at least one child and one variable for its producer");

  auto term = node(TermKind::StobjLet, form);
  term->names = variablesOf(world_, outputs);
  std::vector<Form> children;
  for (const Form& binding : bindings) {
    const ChildBinding& child = term->children.emplace_back(childBinding(binding, term->names));
    const Term& access = *child.access;
    const Value parent = access.args[parentPosition(*access.function)]->value;
    if (children.empty()) term->value = Root(world_.heap(), parent);
    if (parent != term->value.get() || access.function->stobj != term->children[0].access->function->stobj) {
      fail(binding,
           "all bindings of a STOBJ-LET read one parent through the accessors of one stobj; nest two of them",
           kThreading);
    }
    children.push_back({child.name, binding.where});
  }
  if (contains(term->names, term->value.get())) {
    fail(args[1], "the producer of STOBJ-LET cannot return the parent; list the children that it updates",
         kThreading);
  }
  const std::vector<Value> childNames = variablesOf(world_, children);
  for (const ChildBinding& child : term->children) {
    const Term& index = *child.access->args[0];
    if (child.update && parentPosition(*child.access->function) == 1 && index.is(TermKind::Variable) &&
        contains(childNames, index.value.get())) {
      fail({kNil, index.where}, "the index in STOBJ-LET cannot have the name of a child", kThreading);
    }
  }

  const size_t outer = bind(children, {.ignorable = childNames});
  term->args.push_back(translate(args[args.size() - 2]));
  Declarations declarations =
      parseDeclarations(world_, std::span(args).subspan(2, args.size() - 4), term->names, false);
  declarations.ignorable = term->names;
  term->args.push_back(scopedBody(outputs, declarations, args.back()));
  unbind(outer);
  return requireDistinctChildren(form, term);
}

}  // namespace lockstep::core

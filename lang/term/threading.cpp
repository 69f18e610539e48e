#include "term/threading.h"

#include "term/child_fields.h"
#include "term/forms.h"
#include "term/recursion.h"
#include "value/stack_guard.h"

namespace lockstep::core {
namespace {

bool hasStobj(const Signature& signature) {
  return std::ranges::any_of(signature, [](const Stobj* stobj) { return stobj != nullptr; });
}

/// An empty Signature stands for outputs that are unknown, or never produced; it fits anywhere.
class Checker {
 public:
  Checker(World& world, const Signature& inputs) : world_(world) {
    for (const Stobj* stobj : inputs) {
      if (stobj != nullptr) scope_.push_back({stobj->name, stobj});
    }
  }
  Checker(World& world, std::span<const Value> ordinary) : world_(world), topLevel_(true) {
    for (Value name : ordinary) scope_.push_back({name});
  }

  /// The outputs of the first branch whose outputs are known, without checking anything.
  Signature infer(const TermPtr& term) {
    checkStack("checking a term");
    switch (term->kind) {
      case TermKind::Call: return outputsOfCall(*term);
      case TermKind::If:
      case TermKind::Mbe: {
        Signature first = infer(term->args[term->args.size() - 2]);
        return first.empty() ? infer(term->body()) : first;
      }
      case TermKind::Variable: return {stobjOf(*term)};
      case TermKind::Mv:
      case TermKind::SwapStobjs: {
        Signature outputs;
        for (const TermPtr& arg : term->args) outputs.push_back(stobjOf(*arg));
        return outputs;
      }
      case TermKind::Constant:
      case TermKind::MvList: return {nullptr};
      case TermKind::NonExec: return {};
      default: return infer(term->body());
    }
  }

  Signature check(const TermPtr& term) {
    checkStack("checking a term");
    switch (term->kind) {
      case TermKind::Variable: return {usableStobj(*term)};
      case TermKind::Constant: return {nullptr};
      case TermKind::NonExec: return {};
      case TermKind::Call: return checkCall(*term);
      case TermKind::If:
        checkValue(term->args[0], "the test of IF");
        return join(*term, term->args[0] == term->args[1] ? Signature{nullptr} : check(term->args[1]),
                    "branches of IF");
      case TermKind::Mbe: return join(*term, check(term->args[0]), "arms of MBE");
      case TermKind::Let: return checkLet(*term);
      case TermKind::Mv: return checkMv(*term);
      case TermKind::MvLet: return checkMvLet(*term, nullptr);
      case TermKind::MvList: return checkMvList(*term);
      case TermKind::LocalStobj: return checkMvLet(*term->body(), term->stobj);
      case TermKind::StobjLet: return checkStobjLet(*term);
      case TermKind::SwapStobjs:
        for (const TermPtr& arg : term->args)
          checkStobjArgument(arg, *world_.stobj(arg->value), "SWAP-STOBJS");
        return infer(term);
      case TermKind::Sequence: checkValue(term->args[0], "the first argument of PROG2$"); break;
      case TermKind::Declared:
      case TermKind::Required: checkValue(term->args[0], "a type declaration"); break;
      default: break;
    }
    return check(term->body());
  }

  void checkValue(const TermPtr& term, std::string_view role, const Function* callee = nullptr) {
    const Signature outputs = check(term);
    if (outputs.size() <= 1 && !hasStobj(outputs)) return;
    const std::string place = std::string(role) + (callee != nullptr ? name(callee->name) : "");
    if (!hasStobj(outputs)) {
      throw Error(ErrorKind::Translate,
                  place + " must be one value, but this gives " + std::to_string(outputs.size()) +
                      "; receive them with MV-LET",
                  term->where);
    }
    const std::string stobj = name((*std::ranges::find_if(outputs, std::identity()))->name);
    refuse(*term,
           (term->is(TermKind::Variable) ? "the stobj " + stobj : "a form that returns the stobj " + stobj) +
               " stands as " + place,
           "a stobj never stands where an ordinary value is expected",
           term->is(TermKind::Variable)
               ? "read one of its fields, or pass it to a function that declares :stobjs " + stobj
               : "bind the result to " + stobj + " first, with LET or MV-LET");
  }

 private:
  struct Binding {
    Value name;
    const Stobj* stobj = nullptr;
    /// Why the stobj may not be used here; empty if it may.
    std::string_view withheld;
  };

  std::string name(Value symbol) const { return world_.show(symbol); }

  [[noreturn]] static void refuse(const Term& term, const std::string& fault, std::string_view rule,
                                  const std::string& fix) {
    throw Error(ErrorKind::SingleThreadedness, fault + ", but " + std::string(rule) + "; " + fix, term.where);
  }

  Binding lookUp(Value variable) {
    for (size_t i = scope_.size(); i > 0; --i) {
      if (scope_[i - 1].name == variable) return scope_[i - 1];
    }
    return {variable, topLevel_ ? world_.stobj(variable) : nullptr};
  }

  const Stobj* stobjOf(const Term& term) {
    return term.is(TermKind::Variable) ? lookUp(term.value).stobj : nullptr;
  }

  const Stobj* usableStobj(const Term& term) {
    if (!term.is(TermKind::Variable)) return nullptr;
    const Binding binding = lookUp(term.value);
    if (binding.withheld.empty()) return binding.stobj;
    refuse(term, name(binding.name) + " is used here", binding.withheld,
           "read what is needed earlier, as an ordinary value");
  }

  /// The callee's outputs, with each stobj renamed to the congruent one that is passed.
  Signature outputsOfCall(const Term& call) {
    const Function& callee = *call.function;
    Signature outputs = callee.outputs;
    for (const Stobj*& output : outputs) {
      if (output == nullptr) continue;
      const auto position =
          static_cast<size_t>(std::ranges::find(callee.inputs, output) - callee.inputs.begin());
      const Stobj* passed = position < call.args.size() ? stobjOf(*call.args[position]) : nullptr;
      if (passed != nullptr) output = passed;
    }
    return outputs;
  }

  void checkStobjArgument(const TermPtr& arg, const Stobj& wanted, const std::string& callee) {
    const Stobj* given = usableStobj(*arg);
    if (given != nullptr && given->congruentTo(wanted)) return;
    const std::string stobj = name(wanted.name);
    const std::string fault = callee + " takes the stobj " + stobj + " here and is given ";
    if (given != nullptr) {
      refuse(*arg, fault + name(given->name), "only a congruent stobj may stand for another",
             "pass " + stobj);
    }
    if (arg->is(TermKind::Variable) && world_.stobj(arg->value) != nullptr) {
      refuse(*arg, fault + "the ordinary variable " + name(arg->value),
             "a formal is a stobj only if declared so",
             "add (declare (xargs :stobjs " + name(arg->value) + "))");
    }
    refuse(*arg, fault + (arg->is(TermKind::Variable) ? name(arg->value) : "another form"),
           "a stobj argument must be the stobj's name itself",
           arg->args.empty() ? "pass " + stobj
                             : "write (let ((" + stobj + " ...)) (" + callee + " ... " + stobj + "))");
  }

  Signature checkCall(const Term& call) {
    const Function& callee = *call.function;
    const bool primitive = callee.kind == FunctionKind::StobjPrimitive;
    if (primitive && callee.operation == StobjOperation::Create) {
      refuse(call, name(callee.name) + " is called", "a creator belongs only in theorems",
             "use WITH-LOCAL-STOBJ");
    }
    if (childFieldOf(callee) != nullptr) {
      refuse(call, name(callee.name) + " is called directly",
             "a child stobj is reached only through STOBJ-LET",
             "write (stobj-let ((CHILD (ACCESSOR PARENT))) (VARIABLE...) PRODUCER CONSUMER)");
    }
    const bool recognizer = primitive && callee.operation == StobjOperation::Recognize;
    for (size_t i = 0; i < call.args.size(); ++i) {
      const TermPtr& arg = call.args[i];
      if (callee.inputs[i] == nullptr || (recognizer && stobjOf(*arg) == nullptr)) {
        checkValue(arg, "an argument of ", &callee);
        continue;
      }
      const Stobj* given = usableStobj(*arg);
      if (given == nullptr || !given->congruentTo(*callee.inputs[i]))
        checkStobjArgument(arg, *callee.inputs[i], name(callee.name));
      for (const TermPtr& earlier : std::span(call.args).first(i)) {
        if (stobjOf(*earlier) != given) continue;
        refuse(*arg, name(given->name) + " is passed twice to " + name(callee.name),
               "a stobj has one name at a time", "pass two different congruent stobjs");
      }
    }
    return outputsOfCall(call);
  }

  Signature join(const Term& term, Signature first, std::string_view parts) {
    Signature second = check(term.body());
    if (first.empty() || second.empty() || first == second) return first.empty() ? second : first;
    const std::string fault = "the " + std::string(parts) + " return " + showSignature(world_, first) +
                              " and " + showSignature(world_, second);
    if (!hasStobj(first) && !hasStobj(second)) {
      throw Error(ErrorKind::Translate, fault + ", but both must give the same number of values", term.where);
    }
    refuse(hasStobj(first) ? *term.body() : *term.args[term.args.size() - 2], fault,
           "both must return the same stobjs in the same positions",
           "return the unchanged stobj from the other one too, after an error as (prog2$ (er ...) STOBJ)");
  }

  /// Checks that `variable` may be bound to a result, which is the stobj `given` or else ordinary.
  void checkReceiver(const Term& at, Value variable, const Stobj* given) {
    const Binding binding = lookUp(variable);
    if (given != nullptr && given->name != variable) {
      refuse(at, "the stobj " + name(given->name) + " is bound to " + name(variable),
             "a stobj is bound only to its own name", "bind it to " + name(given->name));
    }
    if (given == nullptr && binding.stobj != nullptr) {
      refuse(at, name(variable) + " is bound to an ordinary value",
             "a stobj's name is bound only to that stobj", "choose another variable");
    }
  }

  void requireReturned(const Term& at, const Stobj& stobj, const Signature& outputs, std::string_view form) {
    if (outputs.empty() || contains(outputs, &stobj)) return;
    refuse(at,
           "this " + std::string(form) + " updates " + name(stobj.name) + " and returns " +
               showSignature(world_, outputs),
           "a stobj that is rebound must be returned",
           "return it too, as in (mv VALUE " + name(stobj.name) + ")");
  }

  Signature checkLet(const Term& let) {
    const Stobj* updated = nullptr;
    size_t bindings = 0;
    for (size_t i = 0; i < let.names.size(); ++i) {
      const Term& value = *let.args[i];
      if (usableStobj(value) != nullptr && value.value.get() == let.names[i]) continue;
      ++bindings;
      const Signature outputs = check(let.args[i]);
      if (outputs.size() > 1) {
        throw Error(hasStobj(outputs) ? ErrorKind::SingleThreadedness : ErrorKind::Translate,
                    name(let.names[i]) + " is bound to a form that returns " +
                        showSignature(world_, outputs) + "; receive several values with MV-LET",
                    value.where);
      }
      const Stobj* given = outputs.empty() ? lookUp(let.names[i]).stobj : outputs[0];
      checkReceiver(value, let.names[i], given);
      if (given != nullptr) updated = given;
    }
    if (updated != nullptr && bindings > 1) {
      refuse(let, name(updated->name) + " is bound alongside other variables",
             "an updated stobj is the only binding of its LET", "use LET*");
    }
    Signature outputs = check(let.body());
    if (updated != nullptr) requireReturned(let, *updated, outputs, "LET");
    return outputs;
  }

  Signature checkMv(const Term& mv) {
    Signature outputs;
    for (const TermPtr& arg : mv.args) {
      const Stobj* stobj = usableStobj(*arg);
      if (stobj == nullptr) checkValue(arg, "a component of MV");
      if (stobj != nullptr && contains(outputs, stobj)) {
        refuse(*arg, name(stobj->name) + " is returned twice", "a stobj has one name at a time",
               "return it once");
      }
      outputs.push_back(stobj);
    }
    return outputs;
  }

  Signature checkMvList(const Term& term) {
    const Signature outputs = check(term.body());
    if (hasStobj(outputs)) checkValue(term.body(), "the argument of MV-LIST");
    if (!outputs.empty() && outputs.size() != static_cast<size_t>(term.value.get().asFixnum())) {
      throw Error(
          ErrorKind::Translate,
          "MV-LIST expects " + name(term.value) + " values, but this gives " + std::to_string(outputs.size()),
          term.body()->where);
    }
    return {nullptr};
  }

  /// Checks the producer of `term`, whose values go to its `names`, and returns their signature.
  Signature checkProducer(const Term& term) {
    Signature outputs = check(term.args[0]);
    if (outputs.empty()) {
      for (Value variable : term.names) outputs.push_back(lookUp(variable).stobj);
    }
    if (outputs.size() != term.names.size()) {
      throw Error(hasStobj(outputs) ? ErrorKind::SingleThreadedness : ErrorKind::Translate,
                  "the variables " + name(makeList(world_.heap(), term.names)) +
                      " are bound to a form that returns " + showSignature(world_, outputs),
                  term.args[0]->where);
    }
    for (size_t i = 0; i < outputs.size(); ++i) checkReceiver(*term.args[0], term.names[i], outputs[i]);
    return outputs;
  }

  Signature checkMvLet(const Term& term, const Stobj* local) {
    const size_t outer = scope_.size();
    if (local != nullptr) scope_.push_back({local->name, local});
    const Signature produced = checkProducer(term);
    if (local != nullptr)
      scope_.back().withheld = "a local stobj ends with the producer of its WITH-LOCAL-STOBJ";
    Signature outputs = check(term.body());
    scope_.resize(outer);
    for (const Stobj* stobj : produced) {
      if (stobj != nullptr && stobj != local) requireReturned(term, *stobj, outputs, "MV-LET");
    }
    return outputs;
  }

  Signature checkStobjLet(const Term& term) {
    const Stobj* parent = nullptr;
    for (const ChildBinding& child : term.children) {
      const Term& access = *child.access;
      const bool indexed = childFieldOf(*access.function)->kind != FieldKind::Scalar;
      if (indexed) checkValue(access.args[0], "an index");
      checkStobjArgument(access.args[indexed ? 1 : 0], *access.function->stobj, name(access.function->name));
      parent = stobjOf(*access.args[indexed ? 1 : 0]);
    }
    const size_t outer = scope_.size();
    scope_.push_back({term.value, parent, "the parent is lent out during the producer of a STOBJ-LET"});
    for (const ChildBinding& child : term.children) scope_.push_back({child.name, world_.stobj(child.name)});
    const Signature produced = checkProducer(term);
    scope_[outer].withheld = {};
    for (size_t i = outer + 1; i < scope_.size(); ++i) {
      scope_[i].withheld = "a child is given back before the consumer of its STOBJ-LET";
    }
    Signature outputs = check(term.body());
    scope_.resize(outer);
    for (const Stobj* stobj : produced) {
      if (stobj == nullptr) continue;
      const bool isChild =
          std::ranges::find(term.children, stobj->name, &ChildBinding::name) != term.children.end();
      requireReturned(term, isChild ? *parent : *stobj, outputs, "STOBJ-LET");
    }
    return outputs;
  }

  World& world_;
  bool topLevel_ = false;
  std::vector<Binding> scope_;
};

Signature orOneValue(Signature outputs) { return outputs.empty() ? Signature{nullptr} : std::move(outputs); }

}  // namespace

void inferOutputs(World& world, std::span<Function* const> functions) {
  propagateToCallers(functions, [&](size_t i) {
    Function& function = *functions[i];
    if (!function.outputs.empty()) return false;
    function.outputs = Checker(world, function.inputs).infer(function.body.get());
    return !function.outputs.empty();
  });
  for (Function* function : functions) function->outputs = orOneValue(std::move(function->outputs));
}

Signature checkThreading(World& world, const TermPtr& body, const Signature& inputs) {
  return orOneValue(Checker(world, inputs).check(body));
}

void checkOrdinaryValue(World& world, const TermPtr& term, const Signature& inputs, std::string_view role) {
  Checker(world, inputs).checkValue(term, role);
}

Signature checkTopLevelThreading(World& world, const TermPtr& term, std::span<const Value> variables) {
  return orOneValue(Checker(world, variables).check(term));
}

std::string showSignature(const World& world, const Signature& signature) {
  std::string text;
  for (const Stobj* stobj : signature) text += " " + (stobj != nullptr ? world.show(stobj->name) : "*");
  return signature.size() == 1 ? text.substr(1) : "(MV" + text + ")";
}

}  // namespace lockstep::core

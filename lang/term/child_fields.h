#pragma once

#include "term/definitions.h"

/// What a function has to do with a field that holds stobjs, looking through exports to the primitive.
namespace lockstep::core {

/// The function that runs when `function` is called on a live stobj.
inline const Function& concreteFunction(const Function& function) {
  const Function* concrete = &function;
  while (concrete->kind == FunctionKind::Export) concrete = concrete->exec;
  return *concrete;
}

/// The field whose child stobjs `function` hands out or takes in; null if it does neither.
inline const StobjField* childFieldOf(const Function& function) {
  const Function& primitive = concreteFunction(function);
  if (primitive.kind != FunctionKind::StobjPrimitive) return nullptr;
  switch (primitive.operation) {
    case StobjOperation::Read:
    case StobjOperation::Write:
    case StobjOperation::ReadElement:
    case StobjOperation::WriteElement:
    case StobjOperation::Get:
    case StobjOperation::GetWithFlag:
    case StobjOperation::Put: break;
    default: return nullptr;
  }
  const StobjField& field = primitive.stobj->fields[primitive.field];
  return field.child != nullptr || field.kind == FieldKind::StobjTable ? &field : nullptr;
}

/// Whether two accessors or updaters reach the same field of a live object.
inline bool sameField(const Function& a, const Function& b) {
  const Function& first = concreteFunction(a);
  const Function& second = concreteFunction(b);
  return first.stobj->congruentTo(*second.stobj) && first.field == second.field;
}

}  // namespace lockstep::core

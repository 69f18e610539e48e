#pragma once

#include "vm/ir.h"

/// The operations on live stobjs that compiled code does not do itself. `field` and `layout` are addresses.
namespace lockstep::core::services {

/// (layout): a new instance, which is a local.
extern const Service kCreate;
/// (): how many locals there are.
extern const Service kCountLocals;
/// (count): frees the locals made since there were so many.
extern const Service kReleaseLocals;
/// (stobj, stobj)
extern const Service kSwap;
/// (stobj, field, length as a Value)
extern const Service kResize;
/// (stobj, field, key): the value, or an absent one.
extern const Service kGet;
/// (stobj, field, key, layout): the child, or else a new local.
extern const Service kGetChild;
/// (stobj, field, key, value): an absent value removes the key.
extern const Service kPut;
/// (stobj, field, key, child): the table takes the child over, if it is a local.
extern const Service kPutChild;
/// (stobj, field): a raw word.
extern const Service kCount;
/// (stobj, field)
extern const Service kClear;

}  // namespace lockstep::core::services

// The C API: reading values.

#include "handles.h"

using namespace lockstep;
using namespace lockstep::c;

static_assert(LOCKSTEP_CONS == static_cast<int>(Value::Type::Cons));

int lockstep_type(lockstep_session* s, const lockstep_value* value) {
  return attemptValue(s, [&] { return static_cast<int>(valueOf(value).type()); });
}

int64_t lockstep_to_int64(lockstep_session* s, const lockstep_value* value) {
  return attemptValue(s, [&] { return valueOf(value).as<int64_t>(); });
}

uint64_t lockstep_to_uint64(lockstep_session* s, const lockstep_value* value) {
  return attemptValue(s, [&] { return valueOf(value).as<uint64_t>(); });
}

int lockstep_to_boolean(lockstep_session* s, const lockstep_value* value) {
  return attemptValue(s, [&] { return valueOf(value).isNil() ? 0 : 1; });
}

const char* lockstep_to_string(lockstep_session* s, const lockstep_value* value) {
  return attemptText(s, [&] { return valueOf(value).text(); });
}

uint64_t lockstep_length(lockstep_session* s, const lockstep_value* value) {
  return attemptValue(s, [&] {
    const Value& x = valueOf(value);
    return x.type() == Value::Type::String ? x.text().size() : x.elements().size();
  });
}

const char* lockstep_print(lockstep_session* s, const lockstep_value* value) {
  return attemptText(s, [&] { return valueOf(value).print(); });
}

lockstep_value* lockstep_car(lockstep_session* s, const lockstep_value* value) {
  return attemptValue(s, [&] { return new lockstep_value{valueOf(value).car()}; });
}

lockstep_value* lockstep_cdr(lockstep_session* s, const lockstep_value* value) {
  return attemptValue(s, [&] { return new lockstep_value{valueOf(value).cdr()}; });
}

lockstep_value* lockstep_nth(lockstep_session* s, const lockstep_value* list, uint64_t index) {
  return attemptValue(s, [&] {
    Value rest = valueOf(list);
    for (; index > 0 && rest.isCons(); --index) rest = rest.cdr();
    return new lockstep_value{rest.car()};
  });
}

lockstep_value* lockstep_keep(lockstep_session* s, const lockstep_value* value) {
  return attemptValue(s, [&] { return new lockstep_value{valueOf(value)}; });
}

void lockstep_free_value(lockstep_value* value) { delete value; }

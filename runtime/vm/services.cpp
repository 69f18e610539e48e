#include "vm/services.h"

#include <algorithm>
#include <bit>

#include "value/numbers.h"
#include "vm/machine.h"

namespace lockstep::core::services {
namespace {

using Effect = Service::Effect;
using Words = const uint64_t*;

Value valueAt(Words words, size_t i) { return Value::fromBits(words[i]); }
Instance& instanceOf(Words words) { return Instance::of(valueAt(words, 0)); }
const Field& fieldOf(Words words) { return *std::bit_cast<const Field*>(words[1]); }
HashTable& tableOf(Words words) { return *instanceOf(words).slot<HashTable*>(fieldOf(words)); }

uint64_t create(Machine& machine, Words words) {
  // Its place comes first, so that a failure cannot strand it.
  Instance*& local = machine.locals().emplace_back();
  local = &machine.store().create(*std::bit_cast<const Layout*>(words[0]));
  return local->value().bits();
}

uint64_t countLocals(Machine& machine, Words) { return machine.locals().size(); }

uint64_t releaseLocals(Machine& machine, Words words) {
  machine.releaseLocals(words[0]);
  return 0;
}

uint64_t swap(Machine& machine, Words words) {
  machine.journal().swap(instanceOf(words), instanceOf(words + 1));
  return 0;
}

uint64_t resize(Machine& machine, Words words) {
  const Value length = valueAt(words, 2);
  if (!length.isInteger() || num::sign(length) < 0) {
    throw Error(ErrorKind::Runtime, "the new length of a stobj array must be a natural number");
  }
  machine.journal().resize(instanceOf(words), fieldOf(words), num::toUint64(length).value_or(~uint64_t{0}));
  return 0;
}

uint64_t get(Machine&, Words words) { return tableOf(words).get(valueAt(words, 2)).bits(); }

uint64_t getChild(Machine& machine, Words words) {
  const Value child = tableOf(words).get(valueAt(words, 2));
  // A stobj-table may still hold the child of a stobj that was undone and defined anew under the same name.
  if (child.isStobj() && Instance::of(child).layout == std::bit_cast<const Layout*>(words[3]))
    return child.bits();
  return create(machine, words + 3);
}

uint64_t put(Machine& machine, Words words) {
  machine.journal().put(instanceOf(words), fieldOf(words), valueAt(words, 2), valueAt(words, 3));
  return 0;
}

uint64_t putChild(Machine& machine, Words words) {
  if (get(machine, words) == words[3]) return 0;
  std::vector<Instance*>& locals = machine.locals();
  const auto local = std::find(locals.rbegin(), locals.rend(), &instanceOf(words + 3));
  if (local == locals.rend())
    throw Error(ErrorKind::Runtime, "a child stobj can be stored only where it came from");
  put(machine, words);
  *local = nullptr;
  return 0;
}

uint64_t count(Machine&, Words words) { return tableOf(words).size(); }

uint64_t clear(Machine& machine, Words words) {
  machine.journal().clear(instanceOf(words), fieldOf(words));
  return 0;
}

}  // namespace

const Service kCreate = {"create", Effect::Fails, create};
const Service kCountLocals = {"count-locals", Effect::None, countLocals};
const Service kReleaseLocals = {"release-locals", Effect::Fails, releaseLocals};
const Service kSwap = {"swap", Effect::Fails, swap};
const Service kResize = {"resize", Effect::Fails, resize};
const Service kGet = {"table-get", Effect::Reads, get};
const Service kGetChild = {"table-get-child", Effect::Fails, getChild};
const Service kPut = {"table-put", Effect::Fails, put};
const Service kPutChild = {"table-put-child", Effect::Fails, putChild};
const Service kCount = {"table-count", Effect::None, count};
const Service kClear = {"table-clear", Effect::Fails, clear};

}  // namespace lockstep::core::services

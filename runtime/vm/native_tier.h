#pragma once

#include "vm/machine.h"

namespace lockstep::core {

class NativeTier {
 public:
  explicit NativeTier(Machine&) {}
  bool busy() const { return false; }
  void submit(Routine&, bool) {}
};

}  // namespace lockstep::core

#pragma once

#include "vm/machine.h"

namespace lockstep::core {

class NativeTier {
 public:
  explicit NativeTier(Machine&) {}
  void submit(Routine&, bool) {}
};

}  // namespace lockstep::core

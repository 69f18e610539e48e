#include "events/expansion_trail.h"

#include <algorithm>

#include "value/printer.h"

namespace lockstep::core {
namespace {

// FNV-1a.
constexpr uint64_t kEmptyDigest = 0xcbf29ce484222325;
uint64_t mix(uint64_t digest, uint64_t item) { return (digest ^ item) * 0x100000001b3; }

}  // namespace

void ExpansionTrail::add(Value expansion) {
  uint64_t digest = kEmptyDigest;
  for (char c : print(world_.symbols(), expansion)) digest = mix(digest, static_cast<uint8_t>(c));
  add(digest);
}

void ExpansionTrail::add(uint64_t digest) {
  world_.onUndo([this, before = size()] { digests_.resize(std::min(size(), before)); });
  digests_.push_back(digest);
}

uint64_t ExpansionTrail::takeSince(size_t start) {
  uint64_t digest = kEmptyDigest;
  for (size_t i = start; i < size(); ++i) digest = mix(digest, digests_[i]);
  digests_.resize(std::min(size(), start));
  return digest;
}

}  // namespace lockstep::core

// A cell is in use if it is marked or lies below the allocation cursor. The cursor moves up through the
// unmarked runs, and a collection is no more than marking and moving it back down; nothing is swept.

#include "value/heap.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <limits>
#include <string>
#include <vector>

#include "value/arena.h"
#include "value/error.h"
#include "value/payload_pool.h"
#include "value/system_memory.h"

namespace lockstep::core {
namespace {

/// Small enough to stay in the cache.
constexpr size_t kLeastNursery = size_t{1} << 20;
/// Where much survives, a nursery this many times the survivors, up to a bound, gives it time to die.
constexpr size_t kNurseryPerSurvivor = 32;
constexpr size_t kRoomyNursery = size_t{16} << 20;
/// Old data is not worth tracing again until it has grown by this much.
constexpr size_t kLeastGrowth = size_t{4} << 20;
constexpr size_t kLongestRun = 4096;
/// Under stress, each allocated cell pays for the collector to visit this many words.
constexpr size_t kStressWordsPerCell = 256;
/// What malloc and the side list add to a payload.
constexpr size_t kPayloadOverhead = 40;
/// Under `ulimit -v`, what data must leave free so that the next form can still be read and answered. Stobjs
/// leave more than payloads, since that form needs payloads.
constexpr size_t kHeadroomAfterStobjs = size_t{16} << 20;
constexpr size_t kHeadroomAfterPayloads = size_t{4} << 20;
constexpr size_t kBytesBetweenHeadroomChecks = size_t{1} << 20;
constexpr size_t kNoCell = std::numeric_limits<size_t>::max();

struct Payload {
  Cell* box;
  void* memory;
  size_t bytes;
};

[[noreturn]] void throwExhausted(size_t limit) {
  throw Error(ErrorKind::Limit,
              "out of memory: the heap is limited to " + std::to_string(limit >> 20) + " MiB");
}

[[noreturn]] void throwRefused(size_t bytes) {
  throw Error(ErrorKind::Limit, "out of memory: the system cannot spare " + std::to_string(bytes) + " bytes");
}

}  // namespace

struct Heap::Space {
  Arena arena;
  PayloadPool pool;
  std::vector<RootSource*> sources;
  Root* newestRoot = nullptr;
  uint64_t epoch = 0;
  bool stress = LOCKSTEP_HEAP_STRESS;
  std::function<void()> allocationHook;

  /// Oldest first: those from before the pin, then survivors, then those since the last collection.
  std::vector<Payload> payloads;
  size_t pinnedPayloads = 0;
  size_t oldPayloads = 0;

  /// The cursor at the last pin.
  size_t floor = 0;
  bool marksSaved = false;
  /// The first run taken since the last collection; all below it is in use, or was skipped.
  size_t firstRun = kNoCell;

  /// Includes the whole of the current run.
  size_t cellsInUse = 0;
  size_t pinnedCells = 0;
  size_t promotedCells = 0;
  size_t payloadBytes = 0;
  size_t chargedBytes = 0;
  size_t limit = 0;
  /// How far payloads and stobjs may grow before the headroom is checked again.
  size_t nextHeadroomCheck = kBytesBetweenHeadroomChecks;

  size_t nursery = stress ? 0 : kLeastNursery;
  size_t bytesSinceCollection = 0;
  /// Roots and bitmap words visited since the last collection: the work that the nursery must pay for.
  size_t wordsScanned = 0;
  size_t pinnedBytes = 0;
  size_t nextMajor = 0;
  size_t nextFull = stress ? 0 : kLeastGrowth;

  static void link(Root& root, Heap* heap, Value value) {
    root.value_ = value;
    root.heap_ = value.isOnHeap() ? heap : nullptr;
    if (root.heap_ == nullptr) return;
    root.epoch_ = heap->space_->epoch;
    root.newer_ = nullptr;
    root.older_ = std::exchange(heap->space_->newestRoot, &root);
    if (root.older_ != nullptr) root.older_->newer_ = &root;
  }

  static void unlink(Root& root) {
    if (root.heap_ == nullptr) return;
    if (root.older_ != nullptr) root.older_->newer_ = root.newer_;
    (root.newer_ != nullptr ? root.newer_->older_ : root.heap_->space_->newestRoot) = root.older_;
  }

  size_t ownBytes() const { return cellsInUse * sizeof(Cell) + payloadBytes; }
  /// The bound on live cells and payloads. The arena keeps a fifth for garbage.
  size_t liveLimit() const {
    return std::min(limit - std::min(limit, chargedBytes), arena.capacityBytes() / 5 * 4);
  }
  [[noreturn]] void exhausted() const {
    throwExhausted(std::min(limit, arena.capacityBytes() / 5 * 4 + chargedBytes));
  }

  /// The usage at which to trace again: when what can be freed has doubled, or sooner near the limit.
  size_t nextThreshold(size_t collectable) const {
    const size_t room = liveLimit() - std::min(liveLimit(), ownBytes());
    return ownBytes() + std::min(std::max(collectable, kLeastGrowth), std::max(room, liveLimit() / 16));
  }

  /// Filling small holes is slow and scatters lists, so it waits until they waste much of the arena.
  bool canSkipHoles() const {
    const size_t extent = arena.top() * sizeof(Cell);
    return !stress &&
           extent < std::min(2 * cellsInUse * sizeof(Cell) + 2 * kRoomyNursery, arena.capacityBytes() / 16);
  }

  /// Stops code that allocates without ever reaching a safe point.
  void checkRoom(size_t bytes) const {
    const size_t most = liveLimit() + liveLimit() / 4 + 4 * kLeastNursery;
    if (bytes > most || ownBytes() > most - bytes) exhausted();
  }

  /// Precedes an allocation outside the arena.
  void checkHeadroom(size_t bytes, size_t headroom) {
    const size_t total = payloadBytes + chargedBytes + bytes;
    if (total <= nextHeadroomCheck) return;
    if (addressSpaceLimit() != SIZE_MAX && !canAllocate(bytes + headroom)) throwRefused(bytes);
    nextHeadroomCheck = total + kBytesBetweenHeadroomChecks;
  }

  /// What has been freed may go to other uses.
  void forgetHeadroom() {
    nextHeadroomCheck =
        std::min(nextHeadroomCheck, payloadBytes + chargedBytes + kBytesBetweenHeadroomChecks);
  }

  /// Sends the next allocation down the slow path.
  void giveUpRun(Allocator& allocator) {
    cellsInUse -= static_cast<size_t>(allocator.end - allocator.next);
    allocator.end = allocator.next;
  }

  void countAllocation(Allocator& allocator, size_t bytes) {
    bytesSinceCollection += bytes;
    if (bytesSinceCollection >= nursery) {
      allocator.attention.fetch_or(kCollectionDue, std::memory_order_relaxed);
    }
  }

  /// Marks from the roots and frees the payloads, from `firstPayload` on, of boxes left unmarked.
  void trace(Heap& heap, uint64_t oldestEpoch, size_t firstPayload) {
    for (Root* root = newestRoot; root != nullptr && root->epoch_ >= oldestEpoch; root = root->older_) {
      const uint64_t word = root->value_.bits();
      heap.mark({&word, 1});
    }
    for (RootSource* source : sources) source->markRoots(heap);
    cellsInUse = pinnedCells + promotedCells;

    oldPayloads = firstPayload;
    for (const Payload& payload : std::span(payloads).subspan(firstPayload)) {
      if (arena.isMarked(arena.indexOf(payload.box))) {
        payloads[oldPayloads++] = payload;
      } else {
        // Under stress the memory goes back to malloc, so that a sanitizer sees any later use.
        stress ? std::free(payload.memory) : pool.give(payload.memory, payload.bytes);
        payloadBytes -= payload.bytes + kPayloadOverhead;
      }
    }
    payloads.resize(oldPayloads);
  }

  /// Ends a collection that freed cells of `freed` only.
  void restart(Allocator& allocator, Arena::Run freed, size_t survivingCells) {
    for (size_t index = freed.begin; stress && index < freed.end; ++index) {
      if (!arena.isMarked(index)) *arena.at(index) = {Value::absent().bits(), Value::absent().bits()};
    }
    allocator.next = allocator.end = arena.at(freed.begin);
    allocator.attention.fetch_and(~kCollectionDue, std::memory_order_relaxed);
    const size_t roomy = std::min(survivingCells * sizeof(Cell) * kNurseryPerSurvivor, kRoomyNursery);
    nursery = std::max(kLeastNursery, std::min(roomy + wordsScanned * sizeof(uint64_t), liveLimit() / 8));
    if (stress)
      nursery = std::min(nursery, (wordsScanned + survivingCells) / kStressWordsPerCell * sizeof(Cell));
    firstRun = kNoCell;
    bytesSinceCollection = wordsScanned = 0;
  }
};

Root::Root(Heap& heap, Value value) { Heap::Space::link(*this, &heap, value); }
Root::Root(const Root& other) { Heap::Space::link(*this, other.heap_, other.value_); }
Root::~Root() { Heap::Space::unlink(*this); }

Root& Root::operator=(const Root& other) {
  if (this == &other) return *this;
  // Linked afresh, so that the list stays in order of epoch.
  Heap::Space::unlink(*this);
  Heap::Space::link(*this, other.heap_, other.value_);
  return *this;
}

Heap::Heap(size_t limitBytes) : space_(std::make_unique<Space>()) {
  space_->limit = limitBytes;
  allocator_.next = allocator_.end = space_->arena.at(0);
  pin();
}

Heap::~Heap() {
  for (Root* root = space_->newestRoot; root != nullptr; root = root->older_) {
    root->heap_ = nullptr;
    root->value_ = kNil;
  }
  for (const Payload& payload : space_->payloads) std::free(payload.memory);
}

Cell* Heap::allocateFromNextRun() {
  if (allocator_.next != allocator_.end) return allocator_.next++;
  Space& space = *space_;
  if (space.allocationHook) space.allocationHook();
  space.checkRoom(0);
  const size_t cursor = space.arena.indexOf(allocator_.end);
  const size_t from = space.canSkipHoles() ? space.arena.skipHoles(cursor) : cursor;
  const Arena::Run run = space.arena.takeRun(from, space.stress || space.allocationHook ? 1 : kLongestRun);
  if (run.begin == run.end) space.exhausted();

  space.firstRun = std::min(space.firstRun, run.begin);
  space.wordsScanned += (run.begin - cursor) / 64;
  space.cellsInUse += run.end - run.begin;
  space.countAllocation(allocator_, (run.end - run.begin) * sizeof(Cell));
  allocator_.next = space.arena.at(run.begin);
  allocator_.end = space.arena.at(run.end);
  return allocator_.next++;
}

Value Heap::boxWithPayload(BoxKind kind, int32_t size, size_t bytes) {
  Space& space = *space_;
  space.checkRoom(bytes);
  space.checkHeadroom(bytes, kHeadroomAfterPayloads);
  Cell* box = allocate();
  *box = {Cell::header(kind, 0), 0};
  std::unique_ptr<void, decltype(&std::free)> memory(space.pool.take(bytes), &std::free);
  try {
    if (memory == nullptr) throw std::bad_alloc();
    space.payloads.push_back({box, memory.get(), bytes});
  } catch (const std::bad_alloc&) {
    throwRefused(bytes);
  }
  *box = {Cell::header(kind, size), reinterpret_cast<uint64_t>(memory.release())};
  space.payloadBytes += bytes + kPayloadOverhead;
  space.countAllocation(allocator_, bytes + kPayloadOverhead);
  return Value::fromBits(reinterpret_cast<uint64_t>(box) | Value::kBoxTag);
}

Value Heap::unwrittenString(size_t length) {
  if (length > INT32_MAX) throw Error(ErrorKind::Limit, "a string must be shorter than 2 GiB");
  return boxWithPayload(BoxKind::String, static_cast<int32_t>(length), length);
}

Value Heap::string(std::string_view text) {
  const Value box = unwrittenString(text.size());
  std::ranges::copy(text, bytesOfNewString(box));
  return box;
}

void Heap::pin() {
  Space& space = *space_;
  ++space.epoch;
  space.floor = space.arena.indexOf(allocator_.next);
  space.marksSaved = false;
  space.pinnedCells = space.cellsInUse - static_cast<size_t>(allocator_.end - allocator_.next);
  space.promotedCells = 0;
  space.pinnedPayloads = space.oldPayloads = space.payloads.size();
  space.pinnedBytes = space.pinnedCells * sizeof(Cell) + space.payloadBytes;
}

void Heap::collect() {
  Space& space = *space_;
  const size_t cursor = space.arena.indexOf(allocator_.end);
  const size_t bitmapWords = (space.arena.top() - space.floor) / 64;
  if (!space.marksSaved) {
    space.arena.saveMarks(space.floor);
    space.marksSaved = true;
    space.wordsScanned += bitmapWords;
    space.nextMajor = space.pinnedBytes + std::max(kLeastGrowth, bitmapWords * sizeof(uint64_t));
  }

  const size_t youngest = std::min(space.firstRun, space.arena.indexOf(allocator_.next));
  Arena::Run freed = {std::max(space.floor, youngest), cursor};
  const size_t promotedBefore = space.promotedCells;
  space.trace(*this, space.epoch, space.oldPayloads);
  const size_t survivors = space.promotedCells - promotedBefore;
  const bool major = space.ownBytes() >= space.nextMajor;
  if (major) {
    space.arena.restoreMarks(space.floor);
    space.promotedCells = 0;
    space.trace(*this, space.epoch, space.pinnedPayloads);
    space.nextMajor = space.nextThreshold(space.ownBytes() - space.pinnedBytes);
    freed = {space.floor, space.arena.top()};
  }
  space.restart(allocator_, freed, survivors);
  if (major && space.ownBytes() > space.liveLimit()) space.exhausted();
}

void Heap::collectAll() {
  Space& space = *space_;
  space.arena.clearMarks();
  space.floor = space.pinnedCells = space.promotedCells = 0;
  space.trace(*this, 0, 0);
  space.forgetHeadroom();
  space.nextFull = space.nextThreshold(std::max(space.ownBytes(), space.wordsScanned * sizeof(uint64_t)));
  space.arena.trim((space.nextFull - space.ownBytes() + 4 * kLeastGrowth) / sizeof(Cell));
  // A full collection visits every live cell, so stress spaces them out once those are many.
  if (space.stress)
    space.nextFull = std::min(space.nextFull, space.ownBytes() + space.ownBytes() / kStressWordsPerCell);
  space.restart(allocator_, {0, space.arena.top()}, 0);
  pin();
}

bool Heap::fullCollectionDue() const { return space_->ownBytes() >= space_->nextFull; }

void Heap::mark(std::span<const uint64_t> words) {
  Space& space = *space_;
  space.wordsScanned += words.size();
  for (const uint64_t word : words) {
    if (Value::fromBits(word).isOnHeap()) space.promotedCells += space.arena.markFrom(word, space.floor);
  }
}

void Heap::addRootSource(RootSource& source) { space_->sources.push_back(&source); }

void Heap::removeRootSource(RootSource& source) {
  // Sources mostly come and go like a stack.
  std::vector<RootSource*>& sources = space_->sources;
  const auto found = std::find(sources.rbegin(), sources.rend(), &source);
  if (found != sources.rend()) sources.erase(std::prev(found.base()));
}

void Heap::charge(size_t bytes) {
  if (space_->allocationHook) space_->allocationHook();
  if (bytes > space_->limit || bytesInUse() > space_->limit - bytes) throwExhausted(space_->limit);
  space_->checkHeadroom(bytes, kHeadroomAfterStobjs);
  space_->chargedBytes += bytes;
}

void Heap::refund(size_t bytes) {
  space_->chargedBytes -= std::min(bytes, space_->chargedBytes);
  space_->forgetHeadroom();
}

void Heap::setLimit(size_t bytes) {
  space_->limit = bytes;
  space_->nextMajor = std::min(space_->nextMajor, bytes);
  space_->nextFull = std::min(space_->nextFull, bytes);
}

size_t Heap::bytesInUse() const {
  const auto unused = static_cast<size_t>(allocator_.end - allocator_.next);
  return space_->ownBytes() - unused * sizeof(Cell) + space_->chargedBytes;
}

void Heap::setStress(bool enabled) {
  space_->stress = enabled;
  if (enabled) space_->nursery = space_->nextFull = 0;
  space_->giveUpRun(allocator_);
}

void Heap::setAllocationHook(std::function<void()> hook) {
  space_->allocationHook = std::move(hook);
  space_->giveUpRun(allocator_);
}

}  // namespace lockstep::core

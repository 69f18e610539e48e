#pragma once

#include <array>
#include <cstddef>
#include <cstdlib>
#include <new>
#include <utility>

namespace lockstep::core {

/// Memory for strings and bignums. A collection frees them by the thousand and the program then asks for as
/// many again, a pattern that malloc is slow at, so small blocks are kept for reuse.
class PayloadPool {
 public:
  PayloadPool() = default;
  PayloadPool(const PayloadPool&) = delete;
  PayloadPool& operator=(const PayloadPool&) = delete;
  ~PayloadPool() {
    for (Block* block : spare_) {
      while (block != nullptr) std::free(std::exchange(block, block->next));
    }
  }

  /// Null if the system refuses. The block may also be given to `std::free`.
  void* take(size_t bytes) {
    const size_t sizeClass = bytes / kStep;
    if (sizeClass >= spare_.size()) return std::malloc(bytes);
    Block*& block = spare_[sizeClass];
    if (block == nullptr) return std::malloc(blockBytes(sizeClass));
    spareBytes_ -= blockBytes(sizeClass);
    return std::exchange(block, block->next);
  }

  void give(void* memory, size_t bytes) {
    const size_t sizeClass = bytes / kStep;
    if (sizeClass >= spare_.size() || spareBytes_ >= kMostSpareBytes) return std::free(memory);
    spareBytes_ += blockBytes(sizeClass);
    spare_[sizeClass] = new (memory) Block{spare_[sizeClass]};
  }

 private:
  struct Block {
    Block* next;
  };
  static constexpr size_t kStep = 16;
  static constexpr size_t kMostSpareBytes = size_t{4} << 20;
  static constexpr size_t blockBytes(size_t sizeClass) { return (sizeClass + 1) * kStep; }

  std::array<Block*, 128> spare_{};
  size_t spareBytes_ = 0;
};

}  // namespace lockstep::core

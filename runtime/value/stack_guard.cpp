#include "value/stack_guard.h"

#include <pthread.h>

#include <algorithm>
#include <string>

#include "value/error.h"

namespace lockstep::core {
namespace {

/// Room for unwinding, and for GMP, which keeps temporaries on the stack.
constexpr size_t kMargin = size_t{384} << 10;
#ifdef LOCKSTEP_SANITIZE
/// AddressSanitizer reports false faults once an exception has unwound more than 64 MiB.
constexpr size_t kLargestStack = size_t{60} << 20;
#else
/// A stack without a limit is not one that the system can back.
constexpr size_t kLargestStack = size_t{1} << 30;
#endif
/// Assumed where the system does not say.
constexpr size_t kSmallestStack = size_t{256} << 10;

struct StackBounds {
  const char* bottom = nullptr;
  const char* limit = nullptr;
};

StackBounds measureStack() {
  size_t size = kSmallestStack;
  const char* top = static_cast<const char*>(__builtin_frame_address(0));
  pthread_attr_t attributes;
  if (pthread_getattr_np(pthread_self(), &attributes) == 0) {
    void* bottom = nullptr;
    pthread_attr_getstack(&attributes, &bottom, &size);
    pthread_attr_destroy(&attributes);
    top = static_cast<const char*>(bottom) + size;
  }
  size = std::min(size, kLargestStack);
  return {top - size, top - size + std::min(kMargin, size / 2)};
}

const StackBounds& stackBounds() {
  thread_local StackBounds bounds;
  if (bounds.limit == nullptr) bounds = measureStack();
  return bounds;
}

}  // namespace

const char* stackLimit() { return stackBounds().limit; }

void checkStack(std::string_view activity) {
  const StackBounds& bounds = stackBounds();
  const char* here = static_cast<const char*>(__builtin_frame_address(0));
  // A frame below the bottom is on some other stack, such as a fiber's, whose size we cannot know.
  if (here < bounds.limit && here >= bounds.bottom) {
    throw Error(ErrorKind::Limit,
                "the stack ran out while " + std::string(activity) + ": the nesting is too deep");
  }
}

}  // namespace lockstep::core

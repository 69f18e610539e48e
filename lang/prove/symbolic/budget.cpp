#include "prove/symbolic/budget.h"

#include <algorithm>

#include "compile/executor.h"

namespace lockstep::core::symbolic {
namespace {

constexpr uint64_t kStepsPerPoll = 4096;
constexpr uint64_t kStepsPerReport = 20'000'000;
constexpr size_t kMaxMebibytes = 1024;

}  // namespace

Budget::Budget(Executor& executor, uint64_t steps, std::function<void(std::string_view)> progress)
    : executor_(executor), progress_(std::move(progress)), limit_(steps), nextReport_(kStepsPerReport) {}

void Budget::setLimit(uint64_t steps) {
  limit_ = steps;
  nextCheck_ = spent_;
}

void Budget::hold(size_t bytes) {
  held_ += bytes;
  if (held_ > kMaxMebibytes << 20) {
    throw GiveUp{"its symbolic values outgrew " + std::to_string(kMaxMebibytes) + " MiB"};
  }
}

void Budget::poll() { executor_.checkInterrupt(); }

void Budget::report(std::string_view line) const {
  if (progress_) progress_(line);
}

void Budget::check() {
  poll();
  if (spent_ > limit_) throw GiveUp{"it took more than " + std::to_string(limit_) + " steps (see :steps)"};
  if (spent_ >= nextReport_) {
    report(std::to_string(spent_ / 1'000'000) + " million steps, " + std::to_string(held_ >> 20) + " MiB");
    nextReport_ = spent_ + kStepsPerReport;
  }
  nextCheck_ = std::min(spent_ + kStepsPerPoll, limit_ + 1);
}

}  // namespace lockstep::core::symbolic

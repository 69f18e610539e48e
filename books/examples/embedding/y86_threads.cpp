// Sessions share nothing, so each thread can have its own. Eight of them each run a Y86 program to its end,
// and then one that has no end, until the main thread interrupts it.

#include <array>
#include <future>
#include <iostream>

#include "lockstep/lockstep.h"

namespace {

/// Makes garbage as it goes, and so keeps its collector busy.
constexpr const char* kTrace = R"(
  (defun pc-trace (n pcs y86)
    (declare (xargs :stobjs y86 :mode :program))
    (if (or (zp n) (not (y86-runningp y86)))
        (mv (len pcs) y86)
      (let ((y86 (y86-step y86)))
        (pc-trace (1- n) (append (make-list 50 :initial-element (y86-pc y86)) (take 50 pcs)) y86)))))";

struct Worker {
  void work(int n) {
    session = std::make_unique<lockstep::Session>();
    session->include(lockstep::booksDirectory() / "y86/abstract");
    session->eval(kTrace);
    const lockstep::Stobj machine = load("(loop (addl %ecx %eax) (iaddl -1 %ecx) (jg loop) (halt))");
    session->function("y86-set-reg")(1, n, machine);
    session->function("pc-trace")(1'000'000, lockstep::Value(), machine);
    sum = session->function("y86-reg").call<int>(0, machine);
  }

  lockstep::ErrorKind spin() const {
    try {
      session->function("y86-run")(int64_t{1} << 59, load("(loop (jmp loop))"));
    } catch (const lockstep::Error& error) {
      return error.kind;
    }
    throw std::logic_error("an endless program ended");
  }

  lockstep::Stobj load(const char* program) const {
    lockstep::Stobj machine = session->create("y86");
    session->function("y86-load")(session->function("assemble")(session->read(program), 32), machine);
    return machine;
  }

  std::unique_ptr<lockstep::Session> session;
  int sum = 0;
};

}  // namespace

int main() try {
  std::array<Worker, 8> workers;
  std::vector<std::future<void>> sums;
  for (Worker& worker : workers) {
    sums.push_back(std::async(std::launch::async, &Worker::work, &worker, 500 * (sums.size() + 1)));
  }
  for (auto& sum : sums) sum.get();

  std::vector<std::future<lockstep::ErrorKind>> endings;
  for (Worker& worker : workers) endings.push_back(std::async(std::launch::async, &Worker::spin, &worker));
  endings.front().wait_for(std::chrono::milliseconds(500));
  for (size_t i = 0; i < workers.size(); ++i) {
    workers[i].session->interrupt();
    std::cout << workers[i].sum << ' ' << nameOf(endings[i].get()) << '\n';
  }
} catch (const lockstep::Error& error) {
  std::cerr << error.render();
  return 1;
}

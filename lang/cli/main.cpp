#include <malloc.h>
#include <pthread.h>
#include <sys/resource.h>

#include <algorithm>
#include <csignal>

#include "cli/command_line.h"
#include "cli/subcommands.h"

namespace {

/// How deeply forms may nest follows from the size of the stack. Pages cost nothing until touched.
constexpr size_t kStackBytes = size_t{256} << 20;

struct Job {
  int argumentCount;
  char** arguments;
  sigset_t signalMask{};
  int status = 0;
};

void* runJob(void* context) {
  Job& job = *static_cast<Job*>(context);
  pthread_sigmask(SIG_SETMASK, &job.signalMask, nullptr);
  job.status = lockstep::cli::runCommandLine(lockstep::cli::wholeProgram(), job.argumentCount, job.arguments);
  return nullptr;
}

/// Under `ulimit -v`, most of the address space is left to the heap.
size_t stackBytes() {
  rlimit addressSpace{RLIM_INFINITY, RLIM_INFINITY};
  getrlimit(RLIMIT_AS, &addressSpace);
  return std::min<size_t>(kStackBytes, addressSpace.rlim_cur / 8);
}

}  // namespace

int main(int argumentCount, char** arguments) {
#ifdef M_ARENA_MAX
  mallopt(M_ARENA_MAX, 1);  // The main thread only waits, so its arena is free for the other to use.
#endif
  // Signals must reach the thread that reads the terminal.
  Job job{argumentCount, arguments};
  sigset_t all;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &job.signalMask);

  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, stackBytes());
  pthread_t thread;
  if (pthread_create(&thread, &attributes, runJob, &job) == 0) {
    pthread_join(thread, nullptr);
  } else {
    runJob(&job);
  }
  pthread_attr_destroy(&attributes);
  return job.status;
}

// The program `z3-worker`: answers queries on its standard input, a socket, until that is closed.
#include <poll.h>
#include <sys/time.h>
#include <unistd.h>
#include <z3.h>

#include <csignal>
#include <cstdlib>
#include <thread>

#include "prove/z3/channel.h"
#include "prove/z3/messages.h"
#include "solvers.h"

namespace lockstep::core::z3 {
namespace {

/// Far beyond any budget of steps. They stop the work that Z3 does not count.
constexpr time_t kSecondsPerSmtQuery = 60;
constexpr const char* kMebibytes = "4096";

/// So that it does not outlive a host that dies during a query.
void exitOnHangUp() {
  pollfd input{.fd = STDIN_FILENO, .events = POLLRDHUP};
  while (poll(&input, 1, -1) < 0) {
  }
  std::_Exit(0);
}

void dieAfterProcessorTime(time_t seconds) {
  // The host may have ignored or blocked the signal.
  std::signal(SIGPROF, SIG_DFL);
  sigset_t none;
  sigemptyset(&none);
  pthread_sigmask(SIG_SETMASK, &none, nullptr);
  const itimerval timer{.it_value = {.tv_sec = seconds}};
  setitimer(ITIMER_PROF, &timer, nullptr);
}

void serveSmt(const Channel& channel) {
  const std::unique_ptr<prove::SmtSolver> solver = prove::makeZ3Solver();
  while (const std::optional<std::string> query = channel.receive()) {
    dieAfterProcessorTime(kSecondsPerSmtQuery);
    channel.send(encode(solver->check(decode<prove::SmtQuery>(*query))));
  }
}

void serveSat(const Channel& channel) {
  std::unique_ptr<symbolic::Decider> decider;
  std::vector<symbolic::Gate> gates;
  while (const std::optional<std::string> bytes = channel.receive()) {
    const auto query = decode<SatQuery>(*bytes);
    if (!decider) decider = symbolic::makeSatDecider(query.effort);
    gates.insert(gates.end(), query.newGates.begin(), query.newGates.end());
    std::vector<bool> model(query.model.begin(), query.model.end());
    const symbolic::Answer answer = decider->decide(gates, query.assumption, query.goal, model);
    channel.send(encode(SatReply{answer, {model.begin(), model.end()}}));
  }
}

}  // namespace
}  // namespace lockstep::core::z3

int main(int argumentCount, char** arguments) try {
  using namespace lockstep::core::z3;
  const Channel channel{STDIN_FILENO};
  if (argumentCount != 2 || !channel.send("")) return 2;
  std::thread(exitOnHangUp).detach();
  Z3_global_param_set("memory_max_size", kMebibytes);
  std::string_view(arguments[1]) == kSatJob ? serveSat(channel) : serveSmt(channel);
  std::_Exit(0);
} catch (...) {
  std::_Exit(1);
}

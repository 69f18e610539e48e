#include "prove/z3/client.h"

#include "prove/z3/messages.h"
#include "prove/z3/process.h"
#include "value/error.h"

namespace lockstep::core::z3 {
namespace {

using symbolic::Answer;

class RemoteSmtSolver final : public prove::SmtSolver {
 public:
  RemoteSmtSolver(std::unique_ptr<Process> process, std::function<void()> poll)
      : idle_(std::move(process)), poll_(std::move(poll)) {}

  prove::SmtReply check(const prove::SmtQuery& query) override {
    // Only a worker that has answered is kept, so no reply can be taken for that of a later query.
    std::unique_ptr<Process> busy = std::move(idle_);
    if (!busy || !busy->isAlive()) busy = Process::start(kSmtJob, poll_);
    const std::optional<std::string> reply = busy ? busy->ask(encode(query)) : std::nullopt;
    if (!reply) throw Error(ErrorKind::Limit, "Z3 crashed, or ran out of time or memory");
    idle_ = std::move(busy);
    return decode<prove::SmtReply>(*reply);
  }

 private:
  std::unique_ptr<Process> idle_;
  std::function<void()> poll_;
};

class RemoteSatDecider final : public symbolic::Decider {
 public:
  RemoteSatDecider(std::unique_ptr<Process> process, uint64_t effort)
      : idle_(std::move(process)), effort_(effort) {}

  Answer decide(std::span<const symbolic::Gate> gates, symbolic::Bit assumption, symbolic::Bit goal,
                std::vector<bool>& model) override {
    std::unique_ptr<Process> busy = std::move(idle_);
    if (!busy) return Answer::OutOfEffort;
    const auto unsent = gates.subspan(std::exchange(gatesSent_, gates.size()));
    const std::optional<std::string> bytes = busy->ask(encode(
        SatQuery{effort_, {unsent.begin(), unsent.end()}, assumption, goal, {model.begin(), model.end()}}));
    if (!bytes) return Answer::OutOfEffort;
    idle_ = std::move(busy);
    const auto reply = decode<SatReply>(*bytes);
    model.assign(reply.model.begin(), reply.model.end());
    return reply.answer;
  }

 private:
  std::unique_ptr<Process> idle_;
  uint64_t effort_;
  size_t gatesSent_ = 0;
};

}  // namespace

std::unique_ptr<prove::SmtSolver> startSmtSolver(std::function<void()> poll) {
  std::unique_ptr<Process> process = Process::start(kSmtJob, poll);
  return process ? std::make_unique<RemoteSmtSolver>(std::move(process), std::move(poll)) : nullptr;
}

std::unique_ptr<symbolic::Decider> startSatDecider(const symbolic::DeciderSetup& setup) {
  std::unique_ptr<Process> process = Process::start(kSatJob, setup.poll);
  return process ? std::make_unique<RemoteSatDecider>(std::move(process), setup.effort) : nullptr;
}

}  // namespace lockstep::core::z3

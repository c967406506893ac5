#include "saddle/cli/stop_signals.hpp"

#include <atomic>
#include <csignal>

#include <unistd.h>

namespace saddle::cli {
namespace {

constexpr unsigned seconds_to_stop = 5;

std::atomic<int> stop_signal = 0;
std::atomic<bool> has_lost_reader = false;

void end_by(int number) {
  std::signal(number, SIG_DFL);
  std::raise(number);
}

// A second signal changes nothing, since `timeout` sends two. The alarm ends work that does not
// stop. A reader that has gone, as after `| head`, is no reason to leave the files unfinished.
void on_signal(int number) {
  int none = 0;
  if (number == SIGPIPE) {
    has_lost_reader = true;
  } else if (number == SIGALRM) {
    end_by(stop_signal == 0 ? SIGALRM : stop_signal.load());
  } else if (stop_signal.compare_exchange_strong(none, number)) {
    alarm(seconds_to_stop);
  }
}

}  // namespace

StopSignals::StopSignals(const Console& console)
    : console_(console),
      request_([outer = InterruptScope::current()] {
        return stop_signal != 0 || (outer != nullptr && (*outer)());
      }),
      scope_(&request_) {
  if (!console.is_whole_program) return;
  for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGPIPE, SIGALRM}) {
    earlier_[number] = std::signal(number, on_signal);
    if (earlier_[number] == SIG_IGN) std::signal(number, SIG_IGN);  // as under nohup
  }
}

StopSignals::~StopSignals() {
  if (earlier_.empty()) return;
  console_.out.flush();
  for (const auto& [number, handler] : earlier_) std::signal(number, handler);
  if (stop_signal != 0) end_by(stop_signal);
  if (has_lost_reader) end_by(SIGPIPE);
}

}  // namespace saddle::cli

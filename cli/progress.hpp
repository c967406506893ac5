// One line on a terminal with the share done and the time left, or else the time so far. It appears
// once work has taken a moment, and is wiped when the work ends. Off a terminal, it is a plain line
// now and then. A thread of its own writes it, since some work has nothing to report for long.
#pragma once

#include <atomic>
#include <mutex>
#include <string>
#include <string_view>
#include <thread>

#include "saddle/cli/program.hpp"
#include "saddle/simulation/setting.hpp"

namespace saddle::cli {

std::string duration_text(double seconds);
// `seconds` have been spent.
std::string progress_text(double share, double seconds);

class ProgressLine {
 public:
  explicit ProgressLine(const Console& console);

  // Valid while this line is.
  Progress callback();
  // What is being done, for work that cannot tell its share.
  void set_stage(std::string_view stage);
  // Prints results at once, clear of the line.
  void print(std::string_view text);

 private:
  void show_until(const std::stop_token& stop);
  void wipe();

  const Console& console_;
  std::atomic<double> share_ = 0;
  std::mutex mutex_;
  std::string stage_;
  bool is_shown_ = false;
  std::jthread painter_;  // last, so that it stops first
};

// Returns work(progress), with the line wiped before anything else is printed.
auto with_progress(const Console& console, const auto& work) {
  ProgressLine line(console);
  return work(line.callback());
}

}  // namespace saddle::cli

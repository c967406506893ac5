// One line on a terminal with the share done and the time left. It appears only once work has
// taken a moment, and is wiped when the work ends.
#pragma once

#include <chrono>
#include <string>

#include "saddle/cli/program.hpp"
#include "saddle/simulation/setting.hpp"

namespace saddle::cli {

// `seconds` have been spent.
std::string progress_text(double share, double seconds);

class ProgressLine {
 public:
  explicit ProgressLine(const Console& console) : console_(console) {}
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine();

  // Valid while this line is.
  Progress callback();

 private:
  using Clock = std::chrono::steady_clock;

  const Console& console_;
  Clock::time_point start_ = Clock::now();
  Clock::time_point shown_ = start_;
};

// Returns work(progress), with the line wiped before anything else is printed.
auto with_progress(const Console& console, const auto& work) {
  ProgressLine line(console);
  return work(line.callback());
}

}  // namespace saddle::cli

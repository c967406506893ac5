#include "saddle/cli/progress.hpp"

#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <utility>

#include <fmt/format.h>

namespace saddle::cli {
namespace {

constexpr const char* wipe_line = "\r\x1b[K";

// Off a terminal, the pauses between lines double from the first to the longest.
constexpr double first_pause = 10;
constexpr double longest_pause = 300;

}  // namespace

std::string duration_text(double seconds) {
  if (seconds < 100) return fmt::format("{:.0f} s", seconds);
  if (seconds < 6000) return fmt::format("{:.0f} min", seconds / 60);
  if (seconds < 360'000) return fmt::format("{:.0f} h", seconds / 3600);
  return fmt::format("{:.0f} days", seconds / 86'400);
}

std::string progress_text(double share, double seconds) {
  if (share <= 0) return duration_text(seconds) + " so far";
  return fmt::format("{:.0f}% done, about {} left", 100 * share,
                     duration_text(seconds * (1 - share) / share));
}

ProgressLine::ProgressLine(const Console& console) : console_(console) {
  if (console.shows_progress || console.is_whole_program)
    painter_ = std::jthread([this](const std::stop_token& stop) { show_until(stop); });
}

Progress ProgressLine::callback() {
  if (!painter_.joinable()) return console_.on_progress;
  return [this](double share) { share_ = share; };
}

void ProgressLine::set_stage(std::string_view stage) {
  const std::scoped_lock lock(mutex_);
  stage_ = stage;
}

void ProgressLine::print(std::string_view text) {
  const std::scoped_lock lock(mutex_);
  wipe();
  console_.out << text << std::flush;
}

void ProgressLine::wipe() {
  if (std::exchange(is_shown_, false)) console_.err << wipe_line << std::flush;
}

void ProgressLine::show_until(const std::stop_token& stop) {
  const auto start = std::chrono::steady_clock::now();
  std::condition_variable_any stopped;
  std::unique_lock lock(mutex_);
  double next_log = first_pause;
  while (!stopped.wait_for(lock, stop, std::chrono::milliseconds(500),
                           [&] { return stop.stop_requested(); })) {
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
    const std::string text =
        progress_text(share_, spent.count()) + (stage_.empty() ? "" : ": ") + stage_;
    if (console_.shows_progress) {
      console_.err << wipe_line << text << std::flush;
      is_shown_ = true;
    } else if (spent.count() >= next_log) {
      console_.err << "saddle: " + text + "\n" << std::flush;
      next_log = spent.count() + std::min(spent.count(), longest_pause);
    }
  }
  wipe();
}

}  // namespace saddle::cli

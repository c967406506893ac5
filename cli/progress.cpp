#include "saddle/cli/progress.hpp"

#include <chrono>
#include <condition_variable>

#include <fmt/format.h>

namespace saddle::cli {
namespace {

constexpr const char* wipe_line = "\r\x1b[K";

std::string duration_text(double seconds) {
  if (seconds < 100) return fmt::format("{:.0f} s", seconds);
  if (seconds < 6000) return fmt::format("{:.0f} min", seconds / 60);
  return fmt::format("{:.0f} h", seconds / 3600);
}

}  // namespace

std::string progress_text(double share, double seconds) {
  if (share <= 0) return duration_text(seconds) + " so far";
  return fmt::format("{:.0f}% done, about {} left", 100 * share,
                     duration_text(seconds * (1 - share) / share));
}

ProgressLine::ProgressLine(const Console& console) : console_(console) {
  if (console.shows_progress)
    painter_ = std::jthread([this](const std::stop_token& stop) { show_until(stop); });
}

Progress ProgressLine::callback() {
  if (!console_.shows_progress) return console_.on_progress;
  return [this](double share) { share_ = share; };
}

void ProgressLine::set_stage(std::string_view stage) {
  const std::scoped_lock lock(mutex_);
  stage_ = stage;
}

void ProgressLine::show_until(const std::stop_token& stop) {
  const auto start = std::chrono::steady_clock::now();
  std::condition_variable_any stopped;
  std::unique_lock lock(mutex_);
  bool is_shown = false;
  while (!stopped.wait_for(lock, stop, std::chrono::milliseconds(500),
                           [&] { return stop.stop_requested(); })) {
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
    console_.err << wipe_line << progress_text(share_, spent.count())
                 << (stage_.empty() ? "" : ": ") << stage_ << std::flush;
    is_shown = true;
  }
  if (is_shown) console_.err << wipe_line << std::flush;
}

}  // namespace saddle::cli

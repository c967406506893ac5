#include "saddle/cli/progress.hpp"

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

ProgressLine::~ProgressLine() {
  if (shown_ != start_) console_.err << wipe_line << std::flush;
}

Progress ProgressLine::callback() {
  if (!console_.shows_progress) return console_.on_progress;
  return [this](double share) {
    const Clock::time_point now = Clock::now();
    if (share <= 0 || now - shown_ < std::chrono::milliseconds(400)) return;
    shown_ = now;
    const double spent = std::chrono::duration<double>(now - start_).count();
    console_.err << wipe_line << progress_text(share, spent) << std::flush;
  };
}

}  // namespace saddle::cli

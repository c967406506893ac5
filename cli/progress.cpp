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

ProgressLine::~ProgressLine() {
  if (shown_ != start_) console_.err << wipe_line << std::flush;
}

Progress ProgressLine::callback() {
  if (!console_.shows_progress) return {};
  return [this](double share) {
    const Clock::time_point now = Clock::now();
    if (share <= 0 || now - shown_ < std::chrono::milliseconds(400)) return;
    shown_ = now;
    const double spent = std::chrono::duration<double>(now - start_).count();
    console_.err << fmt::format("{}{:.0f}% done, about {} left", wipe_line, 100 * share,
                                duration_text(spent * (1 - share) / share))
                 << std::flush;
  };
}

}  // namespace saddle::cli

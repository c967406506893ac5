#pragma once

#include <filesystem>
#include <optional>
#include <string>

namespace saddle {

// Runs a script of plot.hpp in its folder, with no shell, and returns the picture as "svg" or
// "pdf". Nothing if gnuplot is not installed; throws std::runtime_error if it fails.
std::optional<std::string> run_gnuplot(const std::filesystem::path& script,
                                       const std::string& format);

}  // namespace saddle

// Starts another program. Its arguments stay text.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace saddle {

struct Process {
  std::vector<std::string> words;     // the first is looked up on PATH
  std::filesystem::path folder = {};  // where it starts; empty for ours
  bool is_quiet = false;              // whether its standard error is thrown away
};

// Its standard output, or nothing if it is not installed. Throws std::runtime_error if it fails.
std::optional<std::string> output_of(const Process& process);

}  // namespace saddle

#pragma once

#include <functional>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

namespace saddle::cli {

struct Console {
  std::ostream& out;  // results
  std::ostream& err;  // progress, warnings and errors
  bool colour = false;
  bool shows_progress = false;
  // For a caller that is itself a program.
  std::string* json = nullptr;  // gets the result as JSON too, whatever is printed
  std::function<void(std::string_view)> on_warning = {};
  std::function<void(double)> on_progress = {};
};

// Returns the exit status: 0 whatever the verdict, 2 for bad usage or input, 1 for other failures.
int run_program(std::vector<std::string> words, const Console& console);
int run_on_standard_streams(std::vector<std::string> words);

}  // namespace saddle::cli

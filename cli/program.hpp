#pragma once

#include <ostream>
#include <string>
#include <vector>

namespace saddle::cli {

struct Console {
  std::ostream& out;  // results
  std::ostream& err;  // progress, warnings and errors
  bool colour = false;
  bool shows_progress = false;
};

// Returns the exit status: 0 whatever the verdict, 2 for bad usage or input, 1 for other failures.
int run_program(std::vector<std::string> words, const Console& console);

}  // namespace saddle::cli

#pragma once

#include <functional>
#include <ostream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace saddle::cli {

struct InMemory;

struct Console {
  std::ostream& out;  // results
  std::ostream& err;  // progress, warnings and errors
  bool colour = false;
  bool shows_progress = false;
  // For a caller that is itself a program.
  std::string* json = nullptr;  // gets the result as JSON too, whatever is printed
  std::function<void(std::string_view)> on_warning = {};
  std::function<void(double)> on_progress = {};
  bool is_whole_program = false;  // so that it may catch signals, and log its progress
};

// Thrown after the results are printed, by a command that was asked to insist on its verdicts.
class UnexpectedVerdict : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Returns the exit status: 0 whatever the verdict, 2 for bad usage or input, 3 for an
// UnexpectedVerdict, and 1 for other failures. Python takes each --learner out of the words, and
// passes what it loaded as `given`.
int run_program(std::vector<std::string> words, const Console& console,
                const InMemory* given = nullptr);
int run_on_standard_streams(std::vector<std::string> words, const InMemory* given = nullptr);

}  // namespace saddle::cli

#include <csignal>
#include <cstdlib>
#include <iostream>
#include <string_view>

#include <unistd.h>

#include "saddle/cli/program.hpp"

int main(int argc, char** argv) {
  // A file-size limit should be a write error that we report, not a sudden end.
  std::signal(SIGXFSZ, SIG_IGN);
  const auto setting = [](const char* name) {
    const char* const value = std::getenv(name);
    return std::string_view(value == nullptr ? "" : value);
  };
  const bool capable = setting("TERM") != "dumb";
  return saddle::cli::run_program(
      {argv + 1, argv + argc},
      {.out = std::cout,
       .err = std::cerr,
       .colour = capable && isatty(STDOUT_FILENO) == 1 && setting("NO_COLOR").empty(),
       .shows_progress = capable && isatty(STDERR_FILENO) == 1});
}

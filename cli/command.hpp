// A command is its help, its options and a function that prints.
#pragma once

#include <string>
#include <vector>

#include <fmt/format.h>

#include "saddle/cli/arguments.hpp"
#include "saddle/cli/program.hpp"

namespace saddle::cli {

struct Option {
  std::string name;   // without the dashes
  std::string value;  // as the help shows it; empty for a flag
  std::string help;
};

using Options = std::vector<Option>;

// `a|b|c`, as an option's value.
std::string either(const auto& words) { return fmt::to_string(fmt::join(words, "|")); }

struct Command {
  std::string name;
  std::string summary;
  std::string example;
  Option operand;  // none if it has no name; any number of them if its value ends in "..."
  std::vector<Options> options;
  void (*run)(const Arguments&, const Console&);
};

std::vector<Command> all_commands();
// On as many threads as the arguments ask for.
void run_command(const Command& command, const Arguments& arguments, const Console& console);

Command solve_command();
Command simulate_command();
Command check_command();
Command search_command();
Command bounds_command();
Command table_command();
Command lower_bound_command();
Command audit_command();
Command reproduce_command();

}  // namespace saddle::cli

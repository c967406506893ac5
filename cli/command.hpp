// A command is its help, its options and a function that prints.
#pragma once

#include "saddle/cli/request.hpp"
#include "saddle/simulation/threads.hpp"

namespace saddle::cli {

// What was typed, or passed from Python.
struct Arguments {
  std::vector<std::string> operands;
  std::map<std::string, std::string> options;
  InMemory in_memory = {};
};

struct Command {
  std::string name;
  std::string summary;
  std::string example;
  OptionSpec operand = {};  // none if it has no name
  std::vector<OptionSpec> options = {};
  std::function<void(const Arguments&, const Console&)> run = {};
};

// Completes a command, so that it reads its arguments into a request and hands that to `run`.
template <class OwnRequest, class Declared>
Command with_options(Command command, const Options<Declared>& options,
                     void (*run)(const OwnRequest&, const Console&)) {
  command.options.assign(options.begin(), options.end());
  command.run = [options, run](const Arguments& arguments, const Console& console) {
    OwnRequest request;
    request.operands = arguments.operands;
    request.games_in_memory = arguments.in_memory.games;
    request.own_learners = arguments.in_memory.learners;
    request.check.executor = arguments.in_memory.executor;
    for (const auto& [name, text] : arguments.options) {
      const Option<Declared>& option = option_named(options, name);
      option.set(request, option.parse(text));
      request.given.insert(name);
    }
    if (request.bound.formula_file == "-" && std::ranges::count(request.operands, "-") > 0) {
      throw InputError("the game and the formula cannot both come from standard input");
    }
    if (!request.threads) return run(request, console);
    with_threads(*request.threads, [&] { run(request, console); });
  };
  return command;
}

std::vector<Command> all_commands();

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

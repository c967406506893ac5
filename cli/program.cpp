#include "saddle/cli/program.hpp"

#include <algorithm>
#include <csignal>
#include <cstdlib>
#include <iostream>

#include <CLI/CLI.hpp>
#include <fmt/format.h>
#include <unistd.h>

#include "saddle/cli/command.hpp"
#include "saddle/cli/words.hpp"
#include "saddle/numeric/error.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/simulation/threads.hpp"

namespace saddle::cli {
namespace {

constexpr Count max_threads = 256;

void declare(CLI::App& app, const Command& command, Arguments& arguments) {
  CLI::App& parser = *app.add_subcommand(command.name, command.summary);
  parser.footer("Example:\n  " + command.example);
  for (const Options& group : command.options) {
    for (const auto& [name, value, help] : group) {
      const auto keep = [&arguments, key = name](const std::string& text) {
        arguments.options[key] = text;
      };
      if (value.empty()) {
        parser
            .add_flag_callback(
                "--" + name, [keep] { keep(""); }, help)
            ->disable_flag_override();
      } else {
        parser.add_option_function<std::string>("--" + name, keep, help)->type_name(value);
      }
    }
  }
  const auto& [name, value, help] = command.operand;
  if (value.ends_with("...")) {
    // Only for the help. CLI11 would cut a word in square brackets at its commas.
    parser.add_option(name, help)->expected(0, -1)->type_name("");
  } else if (!name.empty()) {
    const auto keep = [&arguments](const std::string& text) { arguments.operands = {text}; };
    parser.add_option_function<std::string>(name, keep, help)->type_name("");
  }
}

// CLI11's own message would not say what was probably meant.
void refuse_extras(const Command& command, const std::vector<std::string>& extras) {
  const auto extra =
      std::ranges::find_if(extras, [](const std::string& word) { return word != "--"; });
  if (extra == extras.end()) return;
  std::vector<std::string> known;
  for (const Options& group : command.options) {
    for (const Option& option : group) known.push_back(option.name);
  }
  std::string hint = extra->starts_with("--") ? suggestion(extra->substr(2), known) : "";
  if (hint.empty()) {
    hint = fmt::format("; see `saddle {} --help`", command.name);
  } else {
    hint.insert(hint.rfind(' ') + 1, "--");
  }
  throw InputError(fmt::format("{} does not take {}{}", command.name, quote(*extra), hint));
}

void dispatch(std::vector<std::string> words, const Console& console) {
  const std::vector<Command> commands = all_commands();
  CLI::App app("Bandit learners for zero-sum games, and rigorous checks of their regret bounds.",
               "saddle");
  app.allow_extras()->require_subcommand(0, 1)->set_version_flag("--version",
                                                                 "saddle " SADDLE_VERSION);
  app.get_formatter()->column_width(26);
  Arguments arguments;
  std::vector<std::string> names;
  std::string examples = "Examples:";
  for (const Command& command : commands) {
    declare(app, command, arguments);
    names.push_back(command.name);
    examples += "\n  " + command.example;
  }
  app.footer(examples + "\n\n`saddle help COMMAND` lists a command's options.");

  if (!words.empty() && words.front() == "help") {
    const bool is_general = words.size() == 1 || words[1] == "help" || words[1].starts_with('-');
    words = is_general ? std::vector<std::string>()
                       : std::vector{names[find_word("command", words[1], names)]};
    words.emplace_back("--help");
  }
  const std::string first = words.empty() ? "" : words.front();
  const auto named = std::ranges::find(commands, first, &Command::name);
  if (named != commands.end()) arguments.operands = screen_words(*named, words);
  std::ranges::reverse(words);  // as CLI11 wants them
  try {
    app.parse(words);
  } catch (const CLI::Success& request) {
    app.exit(request, console.out, console.err);
    return;
  } catch (const CLI::ParseError& error) {
    throw InputError(error.what());
  }
  if (first.empty()) throw InputError("a command is required; see `saddle help`");
  const Command& command = commands[find_word("command", first, names)];
  refuse_extras(command, app.remaining(true));
  run_command(command, arguments, console);
}

}  // namespace

std::vector<Command> all_commands() {
  return {solve_command(),       simulate_command(), check_command(),
          search_command(),      bounds_command(),   table_command(),
          lower_bound_command(), audit_command(),    reproduce_command()};
}

void run_command(const Command& command, const Arguments& arguments, const Console& console) {
  const auto work = [&] { command.run(arguments, console); };
  const std::optional<Count> threads = arguments.count("threads", max_threads);
  if (threads) return with_threads(static_cast<int>(*threads), work);
  work();
}

int run_program(std::vector<std::string> words, const Console& console) {
  const auto fail = [&](const std::exception& error, int status) {
    console.err << "saddle: " << printable(error.what()) << '\n';
    return status;
  };
  try {
    dispatch(std::move(words), console);
    if (!console.out.flush())
      throw std::runtime_error("cannot write the results to standard output");
  } catch (const InputError& error) {
    return fail(error, 2);
  } catch (const std::exception& error) {
    return fail(error, 1);
  }
  return 0;
}

int run_on_standard_streams(std::vector<std::string> words) {
  // A file-size limit should be a write error that we report, not a sudden end.
  std::signal(SIGXFSZ, SIG_IGN);
  const auto setting = [](const char* name) {
    const char* const value = std::getenv(name);
    return std::string_view(value == nullptr ? "" : value);
  };
  const bool capable = setting("TERM") != "dumb";
  return run_program(std::move(words), {.out = std::cout,
                                        .err = std::cerr,
                                        .colour = capable && isatty(STDOUT_FILENO) == 1 &&
                                                  setting("NO_COLOR").empty(),
                                        .shows_progress = capable && isatty(STDERR_FILENO) == 1});
}

}  // namespace saddle::cli

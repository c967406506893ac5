#include "saddle/cli/program.hpp"

#include <algorithm>
#include <csignal>
#include <cstdlib>
#include <iostream>

#include <CLI/CLI.hpp>
#include <fmt/format.h>
#include <unistd.h>

#include "saddle/cli/command.hpp"
#include "saddle/numeric/error.hpp"
#include "saddle/numeric/parse.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/options/suggestion.hpp"

namespace saddle::cli {
namespace {

using Words = std::vector<std::string>;

[[noreturn]] void refuse_word(const Command& command, const std::string& word) {
  Words known(command.options.size());
  std::ranges::transform(command.options, known.begin(), &OptionSpec::name);
  std::string hint = word.starts_with("--") ? suggestion(word.substr(2), known) : "";
  if (hint.empty()) {
    hint = fmt::format("; see `saddle {} --help`", command.name);
  } else {
    hint.insert(hint.rfind(' ') + 1, "--");
  }
  throw InputError(fmt::format("{} does not take {}{}", command.name, quote(word), hint));
}

// CLI11 takes whatever word follows an option as its value, even another option, and even after
// `--name=`. `words` tell those cases apart.
std::string only_value(const OptionSpec& option, const Words& values, const Words& words) {
  const std::string joined = "--" + option.name + "=";
  const std::string& value = values.front();
  if (value.empty() || std::ranges::count(words, joined) > 0 ||
      (value.starts_with("--") && std::ranges::count(words, joined + value) == 0)) {
    throw InputError(fmt::format("--{} needs a value, {}", option.name, option.placeholder));
  }
  if (values.size() == 1) return value;
  throw InputError(fmt::format("--{} is given twice, as {} and as {}; give it once", option.name,
                               quote(value), quote(values[1])));
}

// The operands are left over, since CLI11 would cut a positional `[a,b]` at its commas.
Words operands_in(const Command& command, const Words& left_over) {
  const bool takes_many = command.operand.placeholder.ends_with("...");
  Words operands;
  bool has_options = true;
  for (const std::string& word : left_over) {
    if (word == "--" && std::exchange(has_options, false)) continue;
    const bool is_option =
        has_options && word.size() > 1 && word[0] == '-' && !try_parse_number(word);
    const bool has_room = takes_many || (operands.empty() && !command.operand.name.empty());
    if (is_option || !has_room) refuse_word(command, word);
    operands.push_back(word);
  }
  return operands;
}

// Only for the help: Python has taken it out of the words by now.
void list_learner_option(CLI::App& app) {
  app.add_option("--learner",
                 "Your own, from a Python file or module, to use under NAME. It may be repeated, "
                 "and needs `python -m saddle`")
      ->type_name("NAME=FILE.py:OBJECT");
}

void refuse_learner_option(const Words& words) {
  const auto is_it = [](auto& word) {
    return word == "--learner" || word.starts_with("--learner=");
  };
  if (std::none_of(words.begin(), std::ranges::find(words, "--"), is_it)) return;
  throw InputError(
      "--learner loads Python code, which this program cannot run; install the Python package, "
      "and type `python -m saddle` in place of `saddle`");
}

void parse_and_run(const Command& command, const Words& words, const Console& console,
                   const InMemory* given) {
  CLI::App app(command.summary, "saddle " + command.name);
  app.allow_extras()->get_formatter()->column_width(26);
  for (const OptionSpec& option : command.options) {
    if (option.kind == OptionSpec::Kind::flag) {
      app.add_flag("--" + option.name, option.help)->disable_flag_override();
    } else {
      app.add_option("--" + option.name, option.help)->type_name(option.placeholder)->take_all();
    }
  }
  const auto options_end = std::ranges::find(words, "--");
  if (std::any_of(words.begin(), options_end,
                  [](auto& word) { return word == "--help" || word == "-h"; })) {
    if (!command.operand.name.empty())
      app.add_option(command.operand.placeholder, command.operand.help)->type_name("");
    const auto names_learners = [](auto& each) {
      return each.name == "opponent" || each.name == "paper";
    };
    if (std::ranges::any_of(command.options, names_learners)) list_learner_option(app);
    // Not as CLI11's footer, which its newer releases fill as a paragraph.
    console.out << app.help() << "Example:\n  " << command.example << '\n';
    return;
  }
  try {
    app.parse(Words(words.rbegin(), words.rend()));
  } catch (const CLI::ParseError& error) {
    const auto is_last = [&](const OptionSpec& option) {
      return words.back() == "--" + option.name || words.back() == "--" + option.name + "=";
    };
    const auto last = std::ranges::find_if(command.options, is_last);
    if (last != command.options.end() && !last->placeholder.empty()) only_value(*last, {""}, words);
    throw InputError(error.what());
  }
  Arguments arguments;
  if (given != nullptr) arguments.in_memory = *given;
  for (const OptionSpec& option : command.options) {
    const Words& values = app.get_option("--" + option.name)->results();
    if (!values.empty())
      arguments.options[option.name] =
          option.placeholder.empty() ? "" : only_value(option, values, words);
  }
  arguments.operands = operands_in(command, app.remaining());
  command.run(arguments, console);
}

std::string general_help(const std::vector<Command>& commands) {
  CLI::App app("Bandit learners for zero-sum games, and rigorous checks of their regret bounds.",
               "saddle");
  app.set_version_flag("--version", SADDLE_VERSION);
  list_learner_option(app);
  std::string examples = "Examples:";
  for (const Command& command : commands) {
    app.add_subcommand(command.name, command.summary);
    examples += "\n  " + command.example;
  }
  app.get_formatter()->column_width(26);
  return app.help() + examples + "\n\n`saddle help COMMAND` lists a command's options.\n";
}

void dispatch(Words words, const Console& console, const InMemory* given) {
  refuse_learner_option(words);
  if (words.empty()) throw InputError("a command is required; see `saddle help`");
  const std::vector<Command> commands = all_commands();
  if (words[0] == "help" && words.size() > 1 && words[1] != "help" && !words[1].starts_with('-'))
    words = {words[1], "--help"};
  if (words[0] == "--version") {
    console.out << "saddle " SADDLE_VERSION "\n";
  } else if (words[0] == "help" || words[0] == "--help" || words[0] == "-h") {
    console.out << general_help(commands);
  } else {
    Words names(commands.size());
    std::ranges::transform(commands, names.begin(), &Command::name);
    parse_and_run(commands[find_word("command", words[0], names)], {words.begin() + 1, words.end()},
                  console, given);
  }
}

}  // namespace

std::vector<Command> all_commands() {
  return {solve_command(),       simulate_command(), check_command(),
          search_command(),      bounds_command(),   table_command(),
          lower_bound_command(), audit_command(),    reproduce_command()};
}

int run_program(std::vector<std::string> words, const Console& console, const InMemory* given) {
  const auto fail = [&](const std::exception& error, int status) {
    console.err << "saddle: " << printable(error.what()) << '\n';
    return status;
  };
  try {
    dispatch(std::move(words), console, given);
    if (!console.out.flush())
      throw std::runtime_error("cannot write the results to standard output");
  } catch (const InputError& error) {
    return fail(error, 2);
  } catch (const UnexpectedVerdict& error) {
    console.out.flush();
    return fail(error, 3);
  } catch (const std::exception& error) {
    return fail(error, 1);
  }
  return 0;
}

int run_on_standard_streams(std::vector<std::string> words, const InMemory* given) {
  // A file-size limit should be a write error that we report, not a sudden end.
  std::signal(SIGXFSZ, SIG_IGN);
  const auto setting = [](const char* name) {
    const char* const value = std::getenv(name);
    return std::string_view(value == nullptr ? "" : value);
  };
  const bool capable = setting("TERM") != "dumb";
  return run_program(
      std::move(words),
      {.out = std::cout,
       .err = std::cerr,
       .colour = capable && isatty(STDOUT_FILENO) == 1 && setting("NO_COLOR").empty(),
       .shows_progress = capable && isatty(STDERR_FILENO) == 1,
       .is_whole_program = true},
      given);
}

}  // namespace saddle::cli

// What a user asks of a command, with every option read. Each command takes some of these options,
// and may derive from Request to add its own.
#pragma once

#include <map>

#include "saddle/cli/program.hpp"
#include "saddle/theory/claims/inquiry.hpp"

namespace saddle::cli {

// What a caller that is itself a program can pass beside text.
struct InMemory {
  std::map<std::size_t, Game> games;  // by the position of the operand, which is then only a name
  std::vector<Learner> learners;      // which --algorithm and --opponent may name
  detail::Executor* executor = nullptr;
};

// The seed and the executor of its `check` serve every command.
struct Request : Inquiry {
  std::vector<std::string> operands;
  std::map<std::size_t, Game> games_in_memory;
  std::optional<int> threads;
  std::string format = "text";

  bool wants_json() const { return format == "json"; }
  void refuse_game_beside_payoff() const;
  // Reads that operand, and warns of any other way to read it.
  Game game(const Console& console, std::size_t operand = 0) const;
  // With the game of --payoff, or else of the first operand.
  Setting setting(const Console& console, const Statement& statement) const;
};

OptionSpec game_operand();
Options<Inquiry> game_options();    // how to read a game, and --payoff in its place
Options<Request> stream_options();  // --seed and --threads
Options<Request> format_option(std::vector<std::string> formats = {"text", "json"});

}  // namespace saddle::cli

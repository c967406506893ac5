// What a user asks of a command, with every option read. Each command takes some of these options,
// and may derive from Request to add its own.
#pragma once

#include <map>
#include <set>

#include "saddle/cli/program.hpp"
#include "saddle/formats/read_game.hpp"
#include "saddle/simulation/conditions.hpp"
#include "saddle/theory/evidence/replay.hpp"

namespace saddle::cli {

// What a caller that is itself a program can pass beside text.
struct InMemory {
  std::map<std::size_t, Game> games;  // by the position of the operand, which is then only a name
  std::vector<Learner> learners;      // which --algorithm and --opponent may name
  detail::Executor* executor = nullptr;
};

struct Request {
  std::vector<std::string> operands;
  std::set<std::string> given;  // the names of the options
  InMemory in_memory;

  ReadOptions reading;
  BoundChoice bound;
  Conditions conditions;
  CheckOptions check;  // its seed and its executor serve every command
  std::optional<int> threads;
  std::string format = "text";

  bool has(const std::string& name) const { return given.contains(name); }
  bool wants_json() const { return format == "json"; }
  void require(const std::string& name) const;
  // Refuses the option if it was given and does not apply to `subject`.
  void allow_if(bool applies, const std::string& name, const std::string& subject) const;
  // Refuses each option about running a learner that none of these has a use for.
  void allow_for(const std::vector<Learner>& learners) const;

  // Reads that operand, and warns of any other way to read it.
  Game game(const Console& console, std::size_t operand = 0) const;
  Setting setting(const Console& console) const;
  Learner learner_named(const std::string& name) const;
  // `check`, with --runs raised to --min-runs if only that was given.
  CheckOptions verdict_options() const;
};

OptionSpec game_operand();
Options<Request> reading_options();
Options<Request> bound_options();
Options<Request> setting_options();
Options<Request> verdict_options();  // how much evidence to gather
Options<Request> stream_options();   // --seed and --threads
Options<Request> format_option(std::vector<std::string> formats = {"text", "json"});

std::vector<std::string> learner_names();

}  // namespace saddle::cli

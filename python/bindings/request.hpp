// A command of the program, with games and learners that are in memory.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

#include "saddle/cli/command.hpp"

namespace saddle::python {

using Texts = std::vector<std::string>;
// The payoffs, in rows of one length, and the labels of the rows and of the columns.
using Cells = std::tuple<std::vector<Texts>, Texts, Texts>;
// Whether it plays in batches, and for a player, its players::Sight.
using OwnLearner = std::tuple<bool, std::optional<int>>;

// One of the program's, or `read-game`.
cli::Command command_named(const std::string& name);

struct Invocation {
  std::string command;
  cli::Arguments arguments;
  std::map<std::size_t, Cells> games;          // by the position of the operand that names each
  std::map<std::string, OwnLearner> learners;  // by name

  // Only an executor can make the runs of those learners.
  void operator()(const cli::Console& console, detail::Executor* executor) const;
};

}  // namespace saddle::python

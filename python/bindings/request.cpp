#include "request.hpp"

#include <algorithm>
#include <stdexcept>

#include <fmt/format.h>

#include "saddle/cli/json.hpp"
#include "saddle/cli/layout.hpp"
#include "saddle/cli/request.hpp"
#include "saddle/numeric/interrupt.hpp"
#include "saddle/numeric/parse.hpp"
#include "saddle/players/player.hpp"

namespace saddle::python {
namespace {

Game game_of(const Cells& cells) {
  const std::vector<Texts>& rows = std::get<0>(cells);
  const Shape shape{rows.size(), rows.empty() ? 0 : rows.front().size()};
  require_valid(shape);
  const auto payoff = [&](Pair at) {
    stop_if_interrupted();
    try {
      return parse_number(rows[at.row].at(at.column));
    } catch (const InputError& error) {
      throw InputError(fmt::format("game[{}][{}]: {}", at.row, at.column, error.what()));
    }
  };
  return Game(tabulate(shape, payoff), {std::get<1>(cells), std::get<2>(cells)});
}

void run_read_game(const cli::Request& request, const cli::Console& console) {
  const Game game = request.game(console);
  answered_in_json(console, false, [&]() -> cli::Json {
    return {{"payoffs", cli::payoffs_json(game)},
            {"row_labels", game.labels().rows},
            {"column_labels", game.labels().columns}};
  });
  console.out << cli::game_text(game);
}

Learner stand_in_for(const std::string& name, const OwnLearner& own) {
  constexpr const char* misuse = "a learner in Python was run without it";
  const auto& [plays_in_batches, sight, source] = own;
  if (sight) {
    return players::make_player({name, static_cast<players::Sight>(*sight),
                                 [](const players::Seat&) -> std::unique_ptr<players::Player> {
                                   throw std::logic_error(misuse);
                                 }});
  }
  Learner learner = make_learner(name, [](Bandit&) -> Outcome { throw std::logic_error(misuse); });
  learner.traits.plays_in_batches = plays_in_batches;
  return learner;
}

}  // namespace

std::vector<Learner> stand_ins_for(const OwnLearners& learners) {
  std::vector<Learner> all;
  for (const auto& [name, own] : learners)
    all.emplace_back(stand_in_for(name, own)).sources = {name + "=" + std::get<std::string>(own)};
  return all;
}

cli::Command command_named(const std::string& name) {
  std::vector<cli::Command> commands = cli::all_commands();
  commands.push_back(cli::with_options({.name = "read-game"}, reading_options(), run_read_game));
  const auto found = std::ranges::find(commands, name, &cli::Command::name);
  if (found == commands.end()) throw std::logic_error("there is no command " + name);
  return *found;
}

void Invocation::operator()(const cli::Console& console, detail::Executor* executor) const {
  cli::InMemory given{.learners = stand_ins_for(learners), .executor = executor};
  for (const auto& [operand, cells] : games) given.games.emplace(operand, game_of(cells));
  cli::Arguments all = arguments;
  all.in_memory = std::move(given);
  command_named(command).run(all, console);
}

}  // namespace saddle::python

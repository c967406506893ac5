#include "saddle/players/opponents.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>

#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/options/option.hpp"
#include "saddle/solver/solve.hpp"

namespace saddle::players {
namespace {

class FixedStrategy final : public Player {
 public:
  explicit FixedStrategy(std::vector<double> probabilities)
      : probabilities_(std::move(probabilities)) {}

  void choose(Choice& choice) override { choice.probabilities = probabilities_; }

 private:
  std::vector<double> probabilities_;
};

// The first action of greatest true expected payoff. A lead within the rounding error is a tie.
class BestResponse final : public Player {
 public:
  explicit BestResponse(const Seat& seat) : payoffs_(*seat.payoffs) {}

  void foresee(std::span<const double> other) override {
    const double rounding = static_cast<double>(other.size() + 2) * 0x1p-53;
    double best = -std::numeric_limits<double>::infinity();
    for (std::size_t action = 0; action < payoffs_.rows(); ++action) {
      double mean = 0;
      double error = 0;
      for (std::size_t reply = 0; reply < other.size(); ++reply) {
        const double term = other[reply] * payoffs_[{action, reply}];
        mean += term;
        error += rounding * std::abs(term);
      }
      if (mean - error <= best) continue;
      best = mean + error;
      action_ = action;
    }
  }

  void choose(Choice& choice) override { choice.action = action_; }

 private:
  const Matrix<double>& payoffs_;
  std::size_t action_ = 0;
};

std::shared_ptr<const Side> fixed_side(const std::string& name,
                                       const std::vector<double>& probabilities) {
  return make_player({name, Sight::payoff,
                      [=](const Seat&) { return std::make_unique<FixedStrategy>(probabilities); }})
      .player;
}

std::optional<std::size_t> column_in(std::string_view name) {
  constexpr std::string_view prefix = "column-";
  if (!name.starts_with(prefix) || name.substr(prefix.size()).starts_with('0')) return std::nullopt;
  std::size_t number = 0;
  const char* const last = name.data() + name.size();
  const auto [end, error] = std::from_chars(name.data() + prefix.size(), last, number);
  return error == std::errc() && end == last ? std::optional(number - 1) : std::nullopt;
}

std::vector<std::string> built_in_opponents(std::size_t columns) {
  std::vector<std::string> names{std::string(best_response_name), "equilibrium", "uniform"};
  for (std::size_t column = 1; column <= columns; ++column) {
    names.push_back(fmt::format("column-{}", column));
  }
  for (const Learner& learner : learners()) {
    if (learner.player) names.push_back(learner.name);
  }
  return names;
}

void require_known(const std::string& name, const Side& usual) {
  if (name == usual.name || is_built_in_opponent(name)) return;
  const auto found = std::ranges::find(learners(), name, &Learner::name);
  if (found != learners().end()) require_one_sided(*found);
  if (name.starts_with("column")) {
    throw InputError(fmt::format(
        "unknown opponent {}; columns count from 1, as in column-1 and column-2", quote(name)));
  }
  std::vector<std::string> known = built_in_opponents(1);
  known.emplace_back(any_opponent);
  find_word("opponent", name, known);
}

}  // namespace

std::vector<std::string> every_opponent(const Learner& match, std::size_t columns) {
  require_one_sided(match);
  std::vector<std::string> names = built_in_opponents(columns);
  if (!is_built_in_opponent(match.opponent->name)) names.push_back(match.opponent->name);
  return names;
}

std::optional<std::string> opponent_name(const Learner& learner, const Tuning& tuning) {
  if (!learner.player) return std::nullopt;
  return tuning.opponent.value_or(learner.opponent->name);
}

Learner against(const Learner& learner, const std::optional<std::string>& name,
                const std::vector<Learner>& own) {
  const auto found = std::ranges::find(own, name.value_or(""), &Learner::name);
  if (!learner.player || found == own.end() || is_built_in_opponent(found->name)) return learner;
  Learner paired = match(learner, *found);
  paired.traits = learner.traits;
  paired.options = learner.options;
  return paired;
}

bool is_built_in_opponent(const std::string& name) {
  return name == any_opponent || column_in(name) ||
         std::ranges::count(built_in_opponents(0), name) > 0;
}

std::optional<std::size_t> named_column(const Tuning& tuning) {
  return column_in(tuning.opponent.value_or(""));
}

std::optional<std::size_t> only_column(const Game& game, const Tuning& tuning) {
  if (tuning.opponent != "equilibrium") return named_column(tuning);
  const std::vector<Rational> strategy = solve(game).column_strategy;
  const auto certain = std::ranges::find(strategy, Rational(1));
  if (certain == strategy.end()) return std::nullopt;
  return certain - strategy.begin();
}

void require_one_sided(const Learner& learner) {
  if (learner.player) return;
  throw InputError(fmt::format("{} moves both sides, so it can neither have an opponent nor be one",
                               printable(learner.name)));
}

void require_opponent(const Learner& learner, const std::string& name) {
  require_one_sided(learner);
  require_known(name, *learner.opponent);
}

void require_column(const Tuning& tuning, std::size_t columns) {
  if (named_column(tuning).value_or(0) < columns) return;
  throw InputError(fmt::format("the opponent is {}, but the game has only {} column{}",
                               tuning.opponent.value_or(""), columns, columns == 1 ? "" : "s"));
}

const Game& true_game(const Task& task, const std::string& opponent) {
  if (task.truth != nullptr) return task.truth->setting.game;
  throw InputError(fmt::format("the opponent {} needs the true payoffs, which are unknown",
                               printable(opponent)));
}

std::shared_ptr<const Side> opponent_for(const Task& task,
                                         const std::shared_ptr<const Side>& usual) {
  if (!task.tuning.opponent) return usual;
  const std::string& name = *task.tuning.opponent;
  require_known(name, *usual);
  const std::size_t columns = task.shape.columns;
  std::vector<double> strategy(columns);
  if (name == any_opponent) {
    throw InputError("the opponent `any` is for check, search and table; name one to simulate");
  }
  if (name == best_response_name) {
    const auto make = [](const Seat& seat) { return std::make_unique<BestResponse>(seat); };
    return make_player({name, Sight::everything, make, /*gives_probabilities=*/false}).player;
  }
  if (name == "uniform") {
    std::ranges::fill(strategy, 1 / static_cast<double>(columns));
  } else if (name == "equilibrium") {
    std::ranges::transform(solve(true_game(task, name)).column_strategy, strategy.begin(),
                           [](const Rational& share) { return to_double(share); });
  } else if (const std::optional<std::size_t> column = column_in(name)) {
    require_column(task.tuning, columns);
    strategy[*column] = 1;
  } else {
    const auto found = std::ranges::find(learners(), name, &Learner::name);
    return found == learners().end() || !found->player ? usual : found->player;
  }
  return fixed_side(name, strategy);
}

}  // namespace saddle::players

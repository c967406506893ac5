// Gambit's strategic form, with a list of payoffs or of outcomes. The game must have two players
// whose payoffs have a constant sum; player 1 chooses the row, and that player's payoffs are kept.
#include <charconv>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <fmt/format.h>

#include "saddle/formats/scan.hpp"
#include "saddle/formats/syntax/syntax.hpp"

namespace saddle::formats {
namespace {

struct Strategies {
  Shape shape;
  std::vector<Cell> rows;
  std::vector<Cell> columns;
};

struct Outcome {
  std::string_view first = "0";  // the payoff to player 1
  std::string_view second = "0";
  bool checked = false;
};

// A profile's outcome, and the place that says so.
struct Profile {
  std::size_t outcome;
  std::string_view at;
};

std::size_t take_count(std::string_view& rest, std::string_view name, std::size_t least,
                       std::size_t most) {
  const std::string_view token = take_token(rest, name);
  const char* const end = token.data() + token.size();
  std::size_t count = 0;
  const auto [stop, error] = std::from_chars(token.data(), end, count);
  if (error != std::errc() || stop != end || count < least || count > most) {
    throw unexpected(token, fmt::format("{} from {} to {}", name, least, most));
  }
  return count;
}

std::vector<Cell> take_names(std::string_view& rest, Grid& grid) {
  std::vector<Cell> names;
  expect(rest, '{');
  while (!take_next(rest, '}')) {
    if (names.size() == max_entries) throw too_many_entries(rest);
    const std::string_view source = take_string(rest);
    std::string name;
    for (std::string_view text = source; !text.empty(); text.remove_prefix(1)) {
      if (text.starts_with("\\\"") || text.starts_with("\\\\")) text.remove_prefix(1);
      name += text.front();
    }
    names.push_back(grid.rewritten(source, std::move(name)));
  }
  return names;
}

void take_prologue(std::string_view& rest, Grid& grid) {
  if (rest.starts_with("EFG"))
    throw Flaw(rest, "this is an extensive-form game; export it as .nfg");
  take_token(rest, "NFG");
  const std::string_view version = take_token(rest, "the version");
  if (version != "1") throw unexpected(version, "version 1");
  const std::string_view numbers = take_token(rest, "R or D");
  if (numbers != "R" && numbers != "D") throw unexpected(numbers, "R or D");
  take_string(rest);
  skip_filler(rest);
  const std::string_view at = rest;
  const std::size_t players = take_names(rest, grid).size();
  if (players != 2) throw Flaw(at, fmt::format("a matrix game has 2 players, not {}", players));
}

Strategies take_strategies(std::string_view& rest, Grid& grid) {
  expect(rest, '{');
  skip_filler(rest);
  const std::string_view at = rest;
  Strategies strategies;
  Shape& shape = strategies.shape;
  if (rest.starts_with('{')) {
    strategies = {{}, take_names(rest, grid), take_names(rest, grid)};
    shape = {strategies.rows.size(), strategies.columns.size()};
  } else {
    const auto count = [&] { return take_count(rest, "a number of strategies", 1, max_entries); };
    shape = {count(), count()};
  }
  expect(rest, '}');
  if (shape.size() == 0) throw Flaw(at, "a player has no strategies");
  if (shape.size() > max_entries) throw too_many_entries(at);
  return strategies;
}

Outcome take_outcome(std::string_view& rest) {
  const auto payoff = [&] {
    const std::string_view token = take_token(rest, "a payoff");
    take_next(rest, ',');
    return token;
  };
  return {payoff(), payoff()};
}

// Outcome 0 pays nothing. A list of payoffs is read as one new outcome for each profile.
std::vector<Profile> take_body(std::string_view& rest, Shape shape,
                               std::vector<Outcome>& outcomes) {
  const bool listed = take_next(rest, '{');
  while (listed && !take_next(rest, '}')) {
    if (outcomes.size() > max_entries) throw too_many_entries(rest);
    expect(rest, '{');
    take_string(rest);
    outcomes.push_back(take_outcome(rest));
    expect(rest, '}');
  }
  std::vector<Profile> profiles(shape.size());
  for (Profile& profile : profiles) {
    skip_filler(rest);
    profile.at = rest;
    if (!listed) outcomes.push_back(take_outcome(rest));
    const std::size_t last = outcomes.size() - 1;
    profile.outcome = listed ? take_count(rest, "an outcome", 0, last) : last;
  }
  return profiles;
}

}  // namespace

bool is_gambit(std::string_view text) {
  if (!text.starts_with("NFG") && !text.starts_with("EFG")) return false;
  text.remove_prefix(3);
  const std::size_t length = text.size();
  skip_filler(text);
  return text.size() < length && !take_while(text, is_digit).empty();
}

Grid read_nfg(std::string_view text) {
  Grid grid;
  grid.account_for(text);
  take_prologue(text, grid);
  auto [shape, side, top] = take_strategies(text, grid);
  skip_filler(text);
  if (text.starts_with('"')) take_string(text);  // a comment
  std::vector<Outcome> outcomes(1);
  const std::vector<Profile> profiles = take_body(text, shape, outcomes);
  expect_end(text);

  grid.rows.resize(shape.rows);
  std::optional<Rational> constant;
  for (std::size_t index = 0; index < profiles.size(); ++index) {
    const Pair pair{index % shape.rows, index / shape.rows};  // player 1 changes fastest
    const auto [outcome, at] = profiles[index];
    auto& [first, second, checked] = outcomes[outcome];
    grid.rows[pair.row].cells.push_back(outcome == 0 ? grid.rewritten(at, "0") : Cell{first});
    if (std::exchange(checked, true)) continue;
    const Rational sum = number_at(first) + number_at(second);
    if (!constant) constant = sum;
    if (sum != *constant) throw not_constant_sum(at, {}, *constant, pair, sum);
  }
  grid.add_labels(side, std::move(top));
  grid.literal = true;
  return grid;
}

}  // namespace saddle::formats

#include "saddle/formats/nfg.hpp"

#include <charconv>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <fmt/format.h>

#include "saddle/formats/payoffs.hpp"
#include "saddle/formats/scan.hpp"
#include "saddle/numeric/text.hpp"

namespace saddle::formats {
namespace {

struct Outcome {
  std::string_view first = "0";  // the payoff to player 1
  std::string_view second = "0";
  std::optional<Pair> read_at;  // where it is already in the matrix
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

std::vector<std::string> take_names(std::string_view& rest) {
  std::vector<std::string> names;
  expect(rest, '{');
  while (!take_next(rest, '}')) {
    if (names.size() == max_entries) throw too_many_entries(rest);
    std::string& name = names.emplace_back();
    for (std::string_view text = take_string(rest); !text.empty(); text.remove_prefix(1)) {
      if (text.starts_with("\\\"") || text.starts_with("\\\\")) text.remove_prefix(1);
      name += text.front();
    }
  }
  return names;
}

void take_prologue(std::string_view& rest) {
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
  const std::size_t players = take_names(rest).size();
  if (players != 2) throw Flaw(at, fmt::format("a matrix game has 2 players, not {}", players));
}

std::pair<Shape, Labels> take_strategies(std::string_view& rest) {
  expect(rest, '{');
  skip_filler(rest);
  const std::string_view at = rest;
  Labels labels;
  Shape shape;
  if (rest.starts_with('{')) {
    labels = {take_names(rest), take_names(rest)};
    shape = {labels.rows.size(), labels.columns.size()};
  } else {
    const auto count = [&] { return take_count(rest, "a number of strategies", 1, max_entries); };
    shape = {count(), count()};
  }
  expect(rest, '}');
  if (shape.size() == 0) throw Flaw(at, "a player has no strategies");
  if (shape.size() > max_entries) throw too_many_entries(at);
  return {shape, std::move(labels)};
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

Game read_nfg(std::string_view text) {
  if (text.substr(3).starts_with("\u00a0")) {
    throw Flaw(text.substr(3), "this is a no-break space; replace them all with plain spaces");
  }
  take_prologue(text);
  auto [shape, labels] = take_strategies(text);
  skip_filler(text);
  if (text.starts_with('"')) take_string(text);  // a comment
  std::vector<Outcome> outcomes(1);
  const std::vector<Profile> profiles = take_body(text, shape, outcomes);
  expect_end(text);

  Payoffs payoffs(shape);
  std::optional<Rational> constant;
  for (std::size_t index = 0; index < profiles.size(); ++index) {
    const Pair pair{index % shape.rows, index / shape.rows};  // player 1 changes fastest
    const std::string_view at = profiles[index].at;
    auto& [first, second, read_at] = outcomes[profiles[index].outcome];
    payoffs.set(pair, read_at ? payoffs[*read_at] : number_at(first, first), at);
    if (std::exchange(read_at, pair)) continue;
    const Rational sum = payoffs[pair] + number_at(second, second);
    if (!constant) constant = sum;
    if (sum != *constant) {
      throw Flaw(at, fmt::format("the game is not constant-sum: the payoffs add up to {} at (1, 1) "
                                 "but to {} at ({}, {})",
                                 quote(exact_text(*constant)), quote(exact_text(sum)), pair.row + 1,
                                 pair.column + 1));
    }
  }
  return std::move(payoffs).into_game(std::move(labels));
}

}  // namespace saddle::formats

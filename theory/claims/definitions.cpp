// What the paper asserts along with its definitions, in exact arithmetic.
#include <algorithm>

#include <fmt/format.h>

#include "saddle/solver/solve.hpp"
#include "saddle/theory/claims/cases.hpp"
#include "saddle/theory/claims/lists.hpp"

namespace saddle {
namespace {

// No pure strategy does better against the other player's, and so no mixed one does.
bool is_equilibrium(const Game& game, const Solution& solution) {
  const ExternalRegret gains = external_regret(game, tabulate(game.pairs(), [&](Pair pair) {
                                                 return solution.row_strategy[pair.row] *
                                                        solution.column_strategy[pair.column];
                                               }));
  return gains.row == 0 && gains.column == 0;
}

Finding test_definition1(Seed seed) {
  Random random(derive_seed(seed, "any games"));
  Finding finding;
  while (finding.tried < 200) {
    const Game game = small_game(random);
    finding.add(is_equilibrium(game, solve(game)), [&] { return inline_text(game); });
  }
  return finding;
}

// Whether no other row guarantees as much as the pair's, and no other column concedes as little.
bool is_sole_maximin_and_minimax(const Game& game, Pair point) {
  bool sole = true;
  for (const auto [row, column] : game.pairs()) {
    sole &= row == point.row || game.row_minimum(row) < game.row_minimum(point.row);
    sole &=
        column == point.column || game.column_maximum(column) > game.column_maximum(point.column);
  }
  return sole;
}

Finding test_definition2(Seed seed) {
  Finding finding;
  for (const Game& game : games_with_one_saddle_point(seed)) {
    finding.add(is_sole_maximin_and_minimax(game, game.saddle_points()[0]),
                [&] { return inline_text(game); });
  }
  const Game mixed({{3, 0}, {1, 2}});
  if (is_sole_maximin_and_minimax(mixed, mixed.safest_pair()) && mixed.saddle_points().empty()) {
    finding.remarks.push_back(fmt::format(
        "The converse needs a saddle point to exist: in {} the pair {} is the maximin row and the "
        "minimax column, and there is no saddle point.",
        inline_text(mixed), mixed.pair_name(mixed.safest_pair())));
  }
  return finding;
}

Finding test_external_identity(Seed seed) {
  std::vector<Game> games = games_with_one_saddle_point(seed);
  games.insert(games.begin(), Game({{0, 1}, {-1, 2}}));
  Finding finding;
  Count bounded = 0;
  for (const Game& game : games) {
    const ExternalRegret defined = external_regret(game, Matrix<Rational>(game.pairs(), 1));
    ExternalRegret summed;
    for (const Pair pair : game.pairs()) {
      summed.row += game.row_gap(pair);
      summed.column += game.column_gap(pair);
    }
    finding.add(defined.row == summed.row && defined.column == summed.column, [&] {
      return fmt::format("{}, each pair once: Rmax = {} against {}, and Rmin = {} against {}",
                         inline_text(game), defined.row.str(), summed.row.str(),
                         defined.column.str(), summed.column.str());
    });
    bounded += defined.row <= summed.row && defined.column <= summed.column ? 1 : 0;
  }
  finding.remarks.push_back(fmt::format("With ≤ for =, it held in {} of them.", bounded));
  return finding;
}

// With ε = 2, and each estimate off by at most `error`.
bool passes_on_estimates(const Game& game, const Rational& error, Random& random) {
  const Game estimated(tabulate(game.pairs(), [&](Pair pair) {
    return game.payoffs()[pair] + error * (Rational(random.index(5)) / 2 - 1);
  }));
  const Pair point = game.safest_pair();
  return estimated.row_gap(point) <= 2 && estimated.column_gap(point) <= 2;
}

Finding test_definition5(Seed seed) {
  Random random(derive_seed(seed, "estimates"));
  Finding finding;
  Count rougher_fails = 0;
  for (const Game& game : games_with_one_saddle_point(seed)) {
    finding.add(passes_on_estimates(game, 1, random), [&] { return inline_text(game); });
    rougher_fails += passes_on_estimates(game, 2, random) ? 0 : 1;
  }
  finding.remarks.push_back(fmt::format(
      "This is only the triangle inequality. With errors of up to ε, it failed in {} of them.",
      rougher_fails));
  return finding;
}

}  // namespace

std::vector<Claim> definition_claims() {
  return {
      {"definition1", Group::steps, "Definition 1, Section 3.1",
       "Every game has an equilibrium in mixed strategies.",
       "Exact, on random games up to 4×4 with small whole entries.", "", test_definition1},
      {"definition2", Group::steps, "Definition 2, Section 3.1",
       "A game's one saddle point lies in its maximin row and its minimax column.", on_small_games,
       "", test_definition2, std::nullopt,
       "The game is taken to have a saddle point, as the paper assumes elsewhere. For all games, "
       "the definition's two conditions are not equivalent."},
      {"external-identity", Group::steps, "Definition 3, Section 3.4",
       "Each player's regret against the best fixed action equals that player's gaps summed over "
       "the expected plays.",
       std::string(on_small_games) + " Every pair is played once.",
       "The sum lets the best reply change from round to round, so it is only an upper bound. "
       "Harmless: a bound on the sum still bounds the regret.",
       test_external_identity},
      symmetry_claim(),
      {"definition5", Group::steps, "Definition 5, Section 5",
       "The saddle point is an ε-equilibrium of any estimates that are all within ε/2.",
       on_small_games, "", test_definition5, std::nullopt,
       "A definition asserts nothing. This is our statement of what the elimination test needs "
       "from it."},
  };
}

}  // namespace saddle

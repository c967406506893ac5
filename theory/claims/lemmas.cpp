// The paper's definitions and algebraic lemmas, in exact arithmetic.
#include <algorithm>

#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/theory/claims/lists.hpp"
#include "saddle/theory/search/draw.hpp"

namespace saddle {
namespace {

// Few different entries, so that ties are common.
std::vector<Game> games_with_one_saddle_point(Seed seed) {
  Random random(derive_seed(seed, "small games"));
  std::vector<Game> games;
  while (games.size() < 1000) {
    const Shape shape{1 + random.index(4), 1 + random.index(4)};
    Game game(tabulate(shape, [&](Pair) { return Rational(random.index(9)) - 4; }));
    if (game.saddle_points().size() == 1) games.push_back(std::move(game));
  }
  return games;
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

Finding test_lemma1(Seed seed) {
  Finding finding;
  Count stronger = 0;
  for (const Game& game : games_with_one_saddle_point(seed)) {
    const auto within_gap = [&](Regret regret) {
      return std::ranges::equal(regret_weights(game, regret, saddle_value(game)),
                                regret_weights(game, Regret::gap, 0), std::less_equal());
    };
    finding.add(within_gap(Regret::nash), [&] { return inline_text(game); });
    stronger += within_gap(Regret::absolute) ? 1 : 0;
  }
  finding.remarks.push_back(fmt::format("The stronger |Δ*| ≤ Δ held in {} of them.", stronger));
  return finding;
}

auto on_positive_numbers(bool (*holds)(const Rational&, const Rational&)) {
  return [holds](Seed seed) {
    Random random(derive_seed(seed, "squares"));
    Finding finding;
    while (finding.tried < 2000) {
      const Rational a = draw_magnitude(-6, 6, random);
      const Rational b = finding.tried % 10 == 0 ? a : draw_magnitude(-6, 6, random);
      finding.add(holds(a, b),
                  [&] { return fmt::format("a = {}, b = {}", exact_text(a), exact_text(b)); });
    }
    return finding;
  };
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

}  // namespace

std::vector<Claim> lemma_claims() {
  const std::string on_games =
      "Exact, on random games up to 4×4 with small whole entries and one saddle point.";
  const std::string on_numbers = "Exact, on numbers from 10⁻⁶ to 10⁶, some of them equal.";
  return {
      {"definition2", Group::steps, "Definition 2, Section 3.1",
       "A game's one saddle point lies in its maximin row and its minimax column.", on_games, "",
       test_definition2},
      {"lemma1", Group::steps, "Lemma 1, Section 3.3",
       "Δ* ≤ Δ for every pair, so Nash regret is at most gap regret.", on_games, "", test_lemma1},
      {"lemma2", Group::steps, "Lemma 2, Appendix A", "max{a², b²} ≥ (a² + b²)/2.", on_numbers, "",
       on_positive_numbers([](const Rational& a, const Rational& b) {
         return std::max(a * a, b * b) >= (a * a + b * b) / 2;
       })},
      {"lemma3", Group::steps, "Lemma 3, Appendix A", "a² + b² ≥ (a + b)²/2.", on_numbers, "",
       on_positive_numbers([](const Rational& a, const Rational& b) {
         return a * a + b * b >= (a + b) * (a + b) / 2;
       })},
      {"external-identity", Group::steps, "Section 3.4",
       "Each player's regret against the best fixed action equals that player's gaps summed over "
       "the expected plays.",
       on_games + " Every pair is played once.",
       "The sum lets the best reply change from round to round, so it is only an upper bound. "
       "Harmless: a bound on the sum still bounds the regret.",
       test_external_identity},
  };
}

}  // namespace saddle

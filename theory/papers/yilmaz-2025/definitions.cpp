// What the paper asserts along with its definitions, in exact arithmetic.
#include <algorithm>

#include <fmt/format.h>

#include "saddle/solver/solve.hpp"
#include "saddle/theory/papers/yilmaz-2025/tests.hpp"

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
  while (finding.cases.total() < 200) {
    const Game game = small_game(random);
    finding.add(is_equilibrium(game, solve(game)), [&] { return inline_text(game); });
  }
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

CodedTests definition_tests() {
  return {
      {"definition1", test_definition1},
      {"definition5", test_definition5},
      {"with-inequality",
       remark_on_fact("With ≤ for =",
                      "m*max(sum(payoff over columns) over rows) <= sum(column_max over pairs) and "
                      "l*min(sum(payoff over rows) over columns) >= sum(row_min over pairs)")}};
}

}  // namespace saddle

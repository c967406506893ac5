// The lower bounds against a general linear programme, and against bounds that are proved.
#include "saddle/theory/bounds/lower_bound.hpp"

#include <cmath>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include <glpk.h>
#include <gtest/gtest.h>

#include "generators.hpp"
#include "saddle/theory/bounds/two_games.hpp"

namespace saddle::properties {
namespace {

// What one play of each pair tells against the nearest game in which `rival` is a saddle point of
// value `level`, at σ = 1. Nothing, if that game differs at the true saddle point, where plays are
// free.
std::optional<Matrix<Rational>> information(const Game& game, Pair rival, const Rational& level) {
  Matrix<Rational> each = tabulate(game.pairs(), [&](Pair pair) -> Rational {
    const Rational excess = game.payoffs()[pair] - level;
    const bool moves = excess < 0 ? pair.row == rival.row : pair.column == rival.column;
    return moves ? excess * excess / 2 : 0;
  });
  if (each[game.safest_pair()] > 0) return std::nullopt;
  return each;
}

// Every other pair as a rival, at the level of every entry, between them and beyond them.
std::vector<Matrix<Rational>> rival_conditions(const Game& game) {
  std::set<Rational> levels;
  for (const Rational& payoff : game.payoffs()) {
    levels.insert({payoff, payoff - 1, payoff + 1, (payoff + saddle_value(game)) / 2});
  }
  std::vector<Matrix<Rational>> conditions;
  for (const Pair rival : game.pairs()) {
    if (rival == game.safest_pair()) continue;
    for (const Rational& level : levels) {
      if (const auto each = information(game, rival, level)) conditions.push_back(*each);
    }
  }
  return conditions;
}

// The least Σ Δ·plays that gathers a unit of information against each rival. GLPK is given the
// dual programme, which has only N rows.
double least_regret_by_glpk(const Game& game, const std::vector<Matrix<Rational>>& conditions) {
  const std::unique_ptr<glp_prob, void (*)(glp_prob*)> owner(glp_create_prob(), glp_delete_prob);
  glp_prob* const problem = owner.get();
  glp_set_obj_dir(problem, GLP_MAX);
  std::vector<int> rows{0};  // GLPK counts from 1
  for (const Pair pair : game.pairs()) {
    rows.push_back(glp_add_rows(problem, 1));
    glp_set_row_bnds(problem, rows.back(), GLP_UP, 0, to_double(game.gap(pair)));
  }
  for (const Matrix<Rational>& condition : conditions) {
    std::vector<double> entries{0};
    for (const Rational& entry : condition) entries.push_back(to_double(entry));
    const int column = glp_add_cols(problem, 1);
    glp_set_col_bnds(problem, column, GLP_LO, 0, 0);
    glp_set_obj_coef(problem, column, 1);
    glp_set_mat_col(problem, column, static_cast<int>(game.size()), rows.data(), entries.data());
  }
  // Entries span twelve orders of magnitude, which is too many for the floating-point simplex.
  glp_smcp parameters;
  glp_init_smcp(&parameters);
  parameters.msg_lev = GLP_MSG_OFF;
  RC_ASSERT(glp_exact(problem, &parameters) == 0);
  RC_ASSERT(glp_get_status(problem) == GLP_OPT);
  return glp_get_obj_val(problem);
}

TEST(LowerBounds, TheConstantSolvesTheProgrammeOverAllRivals) {
  for_all(200, [] {
    const Game game = *saddle_games({4, 4});
    const std::vector<Matrix<Rational>> conditions = rival_conditions(game);
    const LowerBound result = asymptotic_lower_bound(game, 1);
    const double constant = to_double(result.constant);
    RC_ASSERT(std::abs(least_regret_by_glpk(game, conditions) - constant) <= 1e-7 * constant);
    RC_ASSERT(weighted_sum(regret_weights(game, Regret::gap, 0), result.plays) == result.constant);
    for (const Matrix<Rational>& condition : conditions) {
      RC_ASSERT(weighted_sum(condition, result.plays) >= 1);
    }
  });
}

TEST(LowerBounds, TheConstantTreatsBothPlayersAlikeAndScalesWithTheGame) {
  for_all(200, [] {
    const Game game = *saddle_games({4, 4});
    const Rational unit = *magnitudes(2);
    const Game mirrored(tabulate({game.pairs().columns, game.pairs().rows}, [&](Pair pair) {
      return 1 - unit * game.payoffs()[{pair.column, pair.row}];
    }));
    RC_ASSERT(asymptotic_lower_bound(mirrored, unit).constant ==
              unit * asymptotic_lower_bound(game, 1).constant);
  });
}

// Some learner has these bounds, so an argument that ruled one out would be unsound.
TEST(SlowLowerBounds, TwoGamesNeverRuleOutAProvedBound) {
  for_all(100, [] {
    const Setting setting = *settings({.largest = {3, 3}, .horizon_digits = 12});
    for (const Bound& bound : {ae_repaired_bound(), optimistic_bound()}) {
      try {
        RC_ASSERT_FALSE(
            find_two_games(bound, setting.game, setting.sigma, {.horizon = setting.horizon})
                .rules_out());
      } catch (const InputError& error) {
        RC_ASSERT(std::string(error.what()).starts_with("no rival with one saddle point"));
        RC_DISCARD("ties left no rival with one saddle point");
      }
    }
  });
}

}  // namespace
}  // namespace saddle::properties

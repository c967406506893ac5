// The definition of each regret, from which all that computes, names or bounds one is derived.
#pragma once

#include <string_view>
#include <vector>

#include "saddle/game/regret.hpp"

namespace saddle {

// The regret of plays n is Σ weight(i,j)·n(i,j), plus the parts that the flags add.
struct RegretDefinition {
  std::string_view name;
  Rational (*weight)(const Game& game, const Rational& value, Pair pair);
  bool uses_value = false;       // whether the weight reads v, which may take solving the game
  bool has_best_row = false;     // + max over rows r of Σ A(r,j)·n(i,j)
  bool has_best_column = false;  // − min over columns c of Σ A(i,c)·n(i,j)

  bool is_linear() const { return !has_best_row && !has_best_column; }
  // Whether simulate() gives one. With both flags, it would take a meter for each pair of actions.
  bool has_standard_error() const { return !has_best_row || !has_best_column; }
};

// A Regret is a position in it.
const std::vector<RegretDefinition>& regret_table();
const RegretDefinition& definition_of(Regret regret);
std::vector<Regret> every_regret();

// A regret is the sum, over groups, of the greatest Σ weight·n among the group's terms.
struct RegretTerms {
  std::vector<Matrix<Rational>> weights;
  std::vector<std::size_t> groups;
};
RegretTerms regret_terms(const Game& game, Regret regret, const Rational& value);

// The best fixed row against the columns that were played, and the best column against the rows.
Pair best_fixed_actions(const Game& game, const Matrix<Rational>& plays);

// The sum of each group's greatest term at these plays. Its weighted sum with them is the regret.
Matrix<Rational> weights_at(const Game& game, Regret regret, const Rational& value,
                            const Matrix<Rational>& plays);

}  // namespace saddle

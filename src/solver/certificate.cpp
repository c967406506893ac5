#include "saddle/solver/certificate.hpp"

#include <algorithm>
#include <numeric>

#include "saddle/solver/solve.hpp"

namespace saddle {
namespace {

bool is_distribution(const std::vector<Rational>& strategy, std::size_t size) {
  return strategy.size() == size && std::ranges::min(strategy) >= 0 &&
         std::accumulate(strategy.begin(), strategy.end(), Rational(0)) == 1;
}

// What a strategy earns against each of the opponent's actions. The common denominator is taken
// out first, which spares a long gcd for each term.
template <class Payoff>
std::vector<Rational> earnings(const std::vector<Rational>& strategy, std::size_t replies,
                               const Payoff& payoff) {
  Integer common = 1;
  for (const Rational& chance : strategy) common = lcm(common, denominator(chance));
  std::vector<Rational> sums(replies);
  std::vector<Integer> wholes(replies);  // the terms of whole payoffs, which add up much faster
  for (std::size_t action = 0; action < strategy.size(); ++action) {
    if (strategy[action] == 0) continue;
    const Integer weight = numerator(strategy[action] * common);
    for (std::size_t reply = 0; reply < replies; ++reply) {
      mpq_srcptr entry = payoff(action, reply).backend().data();
      if (mpz_cmp_ui(mpq_denref(entry), 1) == 0) {
        mpz_addmul(wholes[reply].backend().data(), weight.backend().data(), mpq_numref(entry));
      } else {
        sums[reply] += weight * payoff(action, reply);
      }
    }
  }
  for (std::size_t reply = 0; reply < replies; ++reply) {
    sums[reply] = (sums[reply] + wholes[reply]) / common;
  }
  return sums;
}

std::vector<std::size_t> positions_of(const Rational& value, const std::vector<Rational>& list) {
  std::vector<std::size_t> positions;
  for (std::size_t index = 0; index < list.size(); ++index) {
    if (list[index] == value) positions.push_back(index);
  }
  return positions;
}

}  // namespace

std::optional<Replies> best_replies(const Game& game, const Solution& solution) {
  const Matrix<Rational>& payoffs = game.payoffs();
  const auto row_first = [&](std::size_t row, std::size_t column) -> const Rational& {
    return payoffs[{row, column}];
  };
  const auto column_first = [&](std::size_t column, std::size_t row) -> const Rational& {
    return payoffs[{row, column}];
  };
  const auto& [value, p, q] = solution;
  if (!is_distribution(p, payoffs.rows()) || !is_distribution(q, payoffs.columns())) return {};
  const std::vector<Rational> by_column = earnings(p, payoffs.columns(), row_first);
  if (std::ranges::min(by_column) != value) return {};
  const std::vector<Rational> by_row = earnings(q, payoffs.rows(), column_first);
  if (std::ranges::max(by_row) != value) return {};
  return Replies{positions_of(value, by_row), positions_of(value, by_column)};
}

bool certifies(const Game& game, const Solution& solution) {
  return best_replies(game, solution).has_value();
}

}  // namespace saddle

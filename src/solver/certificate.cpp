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

}  // namespace

bool certifies(const Game& game, const Solution& solution) {
  const Matrix<Rational>& payoffs = game.payoffs();
  const auto row_first = [&](std::size_t row, std::size_t column) -> const Rational& {
    return payoffs[{row, column}];
  };
  const auto column_first = [&](std::size_t column, std::size_t row) -> const Rational& {
    return payoffs[{row, column}];
  };
  const auto& [value, p, q] = solution;
  return is_distribution(p, payoffs.rows()) && is_distribution(q, payoffs.columns()) &&
         std::ranges::min(earnings(p, payoffs.columns(), row_first)) == value &&
         std::ranges::max(earnings(q, payoffs.rows(), column_first)) == value;
}

}  // namespace saddle
